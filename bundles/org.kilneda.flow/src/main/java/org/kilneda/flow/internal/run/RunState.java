package org.kilneda.flow.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kilneda.core.option.Options;

/** The values that a run has found so far, by key, and its options. It is immutable. */
public final class RunState {
  private final Options options;
  private final Map<Key<?>, Object> values;
  private final Predicate<Key<?>> isReadable;

  /** Makes a state without values. */
  public RunState(Options options) {
    this(options, Map.of(), key -> true);
  }

  private RunState(Options options, Map<Key<?>, Object> values, Predicate<Key<?>> isReadable) {
    this.options = options;
    this.values = values;
    this.isReadable = isReadable;
  }

  public Options options() {
    return options;
  }

  /** Returns a value that an earlier step is sure to have given. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> new IllegalStateException("no step has given the " + key));
  }

  @SuppressWarnings("unchecked") // Only with() puts a value, and that has its key's type.
  public <T> Optional<T> find(Key<T> key) {
    if (!isReadable.test(key)) {
      throw new IllegalStateException("a step reads the " + key + ", but does not say so");
    }
    return Optional.ofNullable((T) values.get(key));
  }

  /** Returns the values that are of some class, in the order in which they were given. */
  public <T> List<T> all(Class<T> type) {
    return values.values().stream().filter(type::isInstance).map(type::cast).toList();
  }

  public <T> RunState with(Key<T> key, T value) {
    return changed(copy -> copy.put(key, Objects.requireNonNull(value)));
  }

  /** Returns this state with a value, if there is one. */
  public <T> RunState withAny(Key<T> key, Optional<T> value) {
    return value.map(present -> with(key, present)).orElse(this);
  }

  boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  RunState without(Key<?> key) {
    return changed(copy -> copy.remove(key));
  }

  /** Returns this state as a step sees it, which may read only some keys. */
  RunState showing(Set<Key<?>> readable) {
    return new RunState(options, values, readable::contains);
  }

  /** Returns the keys whose values are new or replaced since an earlier state. */
  List<Key<?>> changesSince(RunState earlier) {
    return values.keySet().stream()
        .filter(key -> values.get(key) != earlier.values.get(key))
        .toList();
  }

  /** Returns this state with some values of another. */
  RunState taking(List<Key<?>> keys, RunState other) {
    return changed(copy -> keys.forEach(key -> copy.put(key, other.values.get(key))));
  }

  private RunState changed(Consumer<Map<Key<?>, Object>> change) {
    Map<Key<?>, Object> copy = new LinkedHashMap<>(values);
    change.accept(copy);
    return new RunState(options, copy, isReadable);
  }
}
