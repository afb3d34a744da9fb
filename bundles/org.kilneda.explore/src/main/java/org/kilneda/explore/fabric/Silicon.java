package org.kilneda.explore.fabric;

/**
 * The silicon cost of some circuitry: its area and its configuration bits.
 *
 * @param area in transistors of minimum width
 * @param bits of configuration
 */
public record Silicon(double area, double bits) {
  public static final Silicon NONE = new Silicon(0, 0);
  static final Silicon BIT = new Silicon(6, 1);
  static final Silicon FLIP_FLOP = new Silicon(24, 0);

  /** The inverters that restore the output of a multiplexer, or drive an input of a LUT. */
  static final Silicon RESTORER = new Silicon(4, 0);

  /** Returns the bits of a multiplexer of two one-hot levels. */
  public static int bitsOfMultiplexer(double inputs) {
    return (int) (Math.ceil(Math.sqrt(inputs)) + Math.floor(Math.sqrt(inputs)));
  }

  static Silicon multiplexer(double inputs) {
    return inputs <= 1
        ? NONE
        : BIT.times(inputs <= 2 ? 1 : bitsOfMultiplexer(inputs))
            .plus(transistors(inputs + Math.ceil(Math.sqrt(inputs))))
            .plus(RESTORER);
  }

  static Silicon lut(int inputs) {
    return BIT.plus(transistors(2)).times(1 << inputs).plus(RESTORER.times(inputs + 1));
  }

  static Silicon transistors(double count) {
    return new Silicon(count, 0);
  }

  public Silicon plus(Silicon other) {
    return new Silicon(area + other.area, bits + other.bits);
  }

  public Silicon times(double factor) {
    return new Silicon(factor * area, factor * bits);
  }
}
