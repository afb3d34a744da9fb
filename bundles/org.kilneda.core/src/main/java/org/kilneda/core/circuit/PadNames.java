package org.kilneda.core.circuit;

import java.util.stream.Stream;

/**
 * The names of the pads of a bidirectional or tri-state port. BLIF has only inputs and outputs, so
 * port {@code p} is up to three pads: {@code p}, {@code p$out} and {@code p$oe}.
 */
public final class PadNames {
  /** Ends the name of the output that drives a port which is also read. */
  public static final String OUTPUT = "$out";

  /**
   * Ends the name of the output that enables the driver, where the pads have no enable of their
   * own.
   */
  public static final String ENABLE = "$oe";

  private PadNames() {}

  /** Returns the port that a pad is a part of, given the name of its net. */
  public static String portOf(String pad) {
    return Stream.of(OUTPUT, ENABLE)
        .filter(pad::endsWith)
        .findAny()
        .map(suffix -> pad.substring(0, pad.length() - suffix.length()))
        .orElse(pad);
  }
}
