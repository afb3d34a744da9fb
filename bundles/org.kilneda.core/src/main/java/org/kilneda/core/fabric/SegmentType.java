package org.kilneda.core.fabric;

/**
 * A kind of wire. Switches are positions in {@link Fabric#switches()}.
 *
 * @param name as in the file, or {@code unnamed_segment_N}
 * @param frequency its share of the tracks, relative to the other kinds
 * @param length in tiles, or {@link #LONG_LINE}
 * @param resistance per tile
 * @param capacitance per tile
 * @param wireSwitch drives it from another wire; a unidirectional wire's multiplexer
 * @param pinSwitch its {@code opin_switch}, which the graph passes over as VPR's does
 * @param decreasingSwitch takes the place of both on unidirectional wires that run left or down
 * @param switchBoxPattern which of its {@code length + 1} switch boxes it connects to
 * @param pinPattern which of its {@code length} tiles it connects to
 */
public record SegmentType(
    String name,
    double frequency,
    int length,
    boolean unidirectional,
    float resistance,
    float capacitance,
    int wireSwitch,
    int pinSwitch,
    int decreasingSwitch,
    boolean[] switchBoxPattern,
    boolean[] pinPattern,
    Use use) {

  /** Where wires of a kind run. */
  public enum Use {
    BOTH_AXES,
    HORIZONTAL,
    VERTICAL,
    /** In a clock network. */
    CLOCK
  }

  /** Makes a kind of wire for both axes. */
  public SegmentType(
      String name,
      double frequency,
      int length,
      boolean unidirectional,
      float resistance,
      float capacitance,
      int wireSwitch,
      int pinSwitch,
      int decreasingSwitch,
      boolean[] switchBoxPattern,
      boolean[] pinPattern) {
    this(
        name,
        frequency,
        length,
        unidirectional,
        resistance,
        capacitance,
        wireSwitch,
        pinSwitch,
        decreasingSwitch,
        switchBoxPattern,
        pinPattern,
        Use.BOTH_AXES);
  }

  /** The length of a wire that spans the device and connects everywhere; it has no patterns. */
  public static final int LONG_LINE = 0;

  /** Returns its {@link #frequency} in the channels of one axis. */
  public double frequencyAlong(boolean horizontal) {
    return use == (horizontal ? Use.VERTICAL : Use.HORIZONTAL) ? 0 : frequency;
  }
}
