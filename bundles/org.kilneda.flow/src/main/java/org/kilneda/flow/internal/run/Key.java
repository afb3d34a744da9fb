package org.kilneda.flow.internal.run;

/**
 * Names one value of a {@link RunState}. Each key is distinct from every other.
 *
 * @param <T> the type of the value
 */
public final class Key<T> {
  private final String name;

  public Key(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}
