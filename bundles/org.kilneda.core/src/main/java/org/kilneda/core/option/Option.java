package org.kilneda.core.option;

import java.util.Optional;
import java.util.function.Predicate;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;

/**
 * The declaration of one setting.
 *
 * @param <T> the type of its values
 * @param key such as {@code seed} or {@code place.timing-tradeoff}
 * @param defaultValue empty if the option has no value unless one is given
 * @param help one or two sentences
 * @param condition what must hold for it to have an effect; a run warns if it is changed in vain
 * @param label what a form calls it, among the options whose keys start alike
 */
public record Option<T>(
    String key,
    OptionType<T> type,
    Optional<T> defaultValue,
    String help,
    Condition condition,
    String label) {
  /** Declares an option whose label is the last part of its key, in words. */
  public Option(
      String key, OptionType<T> type, Optional<T> defaultValue, String help, Condition condition) {
    this(key, type, defaultValue, help, condition, wordsOf(key));
  }

  /** Declares an option that always has an effect. */
  public Option(String key, OptionType<T> type, Optional<T> defaultValue, String help) {
    this(key, type, defaultValue, help, Condition.ALWAYS);
  }

  public static <T> Option<T> of(String key, OptionType<T> type, T defaultValue, String help) {
    return new Option<>(key, type, Optional.of(defaultValue), help);
  }

  public static <T> Option<T> optional(String key, OptionType<T> type, String help) {
    return new Option<>(key, type, Optional.empty(), help);
  }

  /** Returns this option with one more condition for having an effect. */
  public Option<T> onlyWith(Condition further) {
    return new Option<>(key, type, defaultValue, help, condition.and(further), label);
  }

  /** Returns this option with a label that says more than its key does. */
  public Option<T> labelled(String words) {
    return new Option<>(key, type, defaultValue, help, condition, words);
  }

  private static String wordsOf(String key) {
    String words = key.substring(key.lastIndexOf('.') + 1).replace('-', ' ');
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Returns the condition that this option has an effect, and a value that passes a test. */
  public Condition takesEffectAs(Predicate<T> test) {
    return condition.and(
        Condition.when(
            options -> options.find(this).filter(test).isPresent(),
            key + " has another value",
            "Set " + key));
  }

  /**
   * Reads a value.
   *
   * @param where the place to blame
   * @throws InputException if the text is not a value of this option
   */
  public T parse(String text, Location where) {
    Optional<T> value = type.parse(text.strip());
    if (value.isEmpty()) {
      String cause = "\"" + text + "\" is not a value of option " + key;
      String hint =
          type instanceof OptionType.Choice<?> choice ? Spelling.hint(text, choice.words()) : "";
      throw new InputException(
          Diagnostic.error("option.bad-value", where, cause, hint + "Give " + type.describe() + ".")
              .about(key));
    }
    return value.get();
  }
}
