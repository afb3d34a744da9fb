package org.kilneda.core.constraint;

/** The edges of a signal that a constraint applies to: rising, falling, or both. */
public enum Transition {
  ANY,
  RISE,
  FALL;

  public static Transition of(boolean falls) {
    return falls ? FALL : RISE;
  }

  public boolean includes(boolean falls) {
    return this == ANY || this == of(falls);
  }
}
