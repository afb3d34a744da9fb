package org.kilneda.explore.fabric;

/**
 * The electrical figures of a generated architecture: round ones for a process of 45 nm, which grow
 * with the size of each multiplexer and with the tile. The file must hold for any channel width, so
 * they are those of a typical one.
 */
public record IslandDelays(Island island) {
  /** The silicon that a transistor of minimum width takes, with its share of the wiring. */
  public static final double SQUARE_MICRONS_PER_TRANSISTOR = 0.12;

  static final double DRIVER_OHMS = 600;
  static final double DRIVER_FARADS = 2e-15;
  static final double TAP_FARADS = 0.5e-15;
  static final double SETUP_NS = 0.05;
  static final double CLOCK_TO_OUTPUT_NS = 0.08;
  private static final double OHMS_PER_MICRON = 1.5;
  private static final double FARADS_PER_MICRON = 0.2e-15;

  private static double multiplexerNs(double inputs) {
    return 0.025 + 0.008 * Math.sqrt(inputs);
  }

  private double typicalWidth() {
    return 16 + 1.5 * island.i();
  }

  public double lutNs() {
    return 0.06 + 0.03 * island.k();
  }

  /** A line of the crossbar is loaded by every input of every LUT. */
  public double crossbarNs() {
    return island.n() == 1
        ? 0
        : multiplexerNs(island.i() + island.n()) + 0.0004 * island.n() * island.k();
  }

  public double inputNs() {
    return multiplexerNs(island.fcIn() * typicalWidth());
  }

  double driverNs() {
    return multiplexerNs(island.isBidirectional() ? 1 : driverInputs());
  }

  private double driverInputs() {
    return island.fs() + island.n() * island.fcOut() * island.meanWireLength() / 2;
  }

  private double tileMicrons() {
    Silicon element =
        Silicon.lut(island.k())
            .plus(Silicon.FLIP_FLOP)
            .plus(Silicon.multiplexer(island.i() + island.n()).times(island.k()));
    Silicon drivers =
        Silicon.multiplexer(driverInputs())
            .plus(FabricArea.bufferOf(DRIVER_OHMS))
            .times(2 * typicalWidth() / island.meanWireLength());
    Silicon tile =
        element
            .times(island.n())
            .plus(drivers)
            .plus(Silicon.multiplexer(island.fcIn() * typicalWidth()).times(island.i()));
    return Math.sqrt(SQUARE_MICRONS_PER_TRANSISTOR * tile.area());
  }

  double ohmsPerTile() {
    return OHMS_PER_MICRON * tileMicrons();
  }

  double faradsPerTile() {
    return FARADS_PER_MICRON * tileMicrons();
  }

  /** Returns the Elmore delay of one wire of the mean length, with its driver and its taps. */
  public double wireNs() {
    double length = island.meanWireLength();
    double farads =
        DRIVER_FARADS
            + length * (faradsPerTile() + TAP_FARADS * (1 + island.i() * island.fcIn() / 2));
    return driverNs() + (DRIVER_OHMS + length * ohmsPerTile() / 2) * farads * 1e9;
  }
}
