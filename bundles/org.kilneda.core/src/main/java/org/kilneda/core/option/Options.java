package org.kilneda.core.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;

/**
 * An immutable set of values for {@link Option}s. An option that is not set has the value from the
 * {@link FlowPreset} of the flow, or else its default.
 */
public final class Options {
  public static final Options DEFAULTS = new Options(Map.of());

  private final Map<String, Object> values;

  private Options(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * Returns these options with one of them set.
   *
   * @throws InputException if the value is out of bounds
   */
  public <T> Options with(Option<T> option, T value) {
    return withText(option, option.type().format(value), Location.NONE);
  }

  /**
   * Returns these options with one of them set from a user's text.
   *
   * @throws InputException if the text is not a value of the option
   */
  public Options withText(Option<?> option, String text, Location where) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.put(option.key(), option.parse(text, where));
    return new Options(changed);
  }

  /**
   * Returns these options with the one that has a key set from a user's text.
   *
   * @throws InputException if there is none, or the text is not a value of it
   */
  public Options withText(List<Option<?>> known, String key, String text, Location where) {
    List<String> keys = new ArrayList<>();
    for (Option<?> option : known) {
      if (option.key().equals(key)) {
        return withText(option, text, where);
      }
      keys.add(option.key());
    }
    throw new InputException(
        "option.unknown",
        where,
        "there is no option \"" + key + "\"",
        Spelling.hint(key, keys) + "The options are: " + String.join(", ", keys) + ".");
  }

  /** Returns these options with all that is set in {@code overrides} taken from there. */
  public Options overriddenBy(Options overrides) {
    Map<String, Object> merged = new HashMap<>(values);
    merged.putAll(overrides.values);
    return new Options(merged);
  }

  /** Returns whether an option has been given a value, as against having its default. */
  public boolean isSet(Option<?> option) {
    return values.containsKey(option.key());
  }

  /** Returns the value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** Returns whether an option is set to a value that differs from its default or its preset. */
  public boolean isChanged(Option<?> option) {
    return isSet(option)
        && !(find(option).equals(option.defaultValue()) && find(option).equals(unset(option)));
  }

  /** Returns an option's value, if it is set, preset or has a default. */
  @SuppressWarnings("unchecked") // Every value was parsed by the option with its key.
  public <T> Optional<T> find(Option<T> option) {
    T value = (T) values.get(option.key());
    return value == null ? unset(option) : Optional.of(value);
  }

  /** Returns the values that the flow gives to the options that are not set, by key. */
  public Map<String, String> preset() {
    Map<String, String> preset = new TreeMap<>(presetOfFlow());
    preset.keySet().removeAll(values.keySet());
    return preset;
  }

  private <T> Optional<T> unset(Option<T> option) {
    String preset = presetOfFlow().get(option.key());
    return preset == null ? option.defaultValue() : option.type().parse(preset);
  }

  private Map<String, String> presetOfFlow() {
    return values.get(CommonOptions.FLOW.key()) instanceof CommonOptions.Flow flow
        ? FlowPreset.of(flow)
        : Map.of();
  }
}
