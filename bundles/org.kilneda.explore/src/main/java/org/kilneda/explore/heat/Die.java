package org.kilneda.explore.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.fabric.IslandDelays;
import org.kilneda.formats.figures.HotSpotFiles;

/**
 * A floorplan in its package, as some {@link ThermalOptions} describe it. Temperatures are in
 * degrees Celsius.
 */
public final class Die {
  private static final double FAN_COOLED = 0.1;
  private static final double IN_STILL_AIR = 20;

  /** A device is cut into at most this many blocks each way. */
  private static final int MOST_ACROSS = 12;

  private static final int FEWEST_STEPS = 50;
  private static final int MOST_STEPS = 10_000;

  private final List<HotSpotFiles.Block> blocks;
  private final Options options;
  private final ThermalNetwork network;
  private final Leakage leakage;

  public Die(List<HotSpotFiles.Block> blocks, Options options) {
    this.blocks = blocks;
    this.options = options;
    network =
        ChipPackage.around(blocks, options.find(ThermalOptions.CONVECTION).orElse(FAN_COOLED));
    leakage =
        new Leakage(
            blocks.stream()
                .mapToDouble(block -> 1e6 * block.area() * options.get(ThermalOptions.LEAKAGE))
                .toArray(),
            options.get(ThermalOptions.AMBIENT));
  }

  /**
   * Returns the steady temperature of each tile of a device.
   *
   * @param watts by {@link Device#index}, as is the result
   * @param transistors the device's area
   */
  public static double[] steadyOf(
      Device device, double[] watts, double transistors, Options options) {
    int tiles = (Math.max(device.width(), device.height()) + MOST_ACROSS - 1) / MOST_ACROSS;
    int rows = (device.height() + tiles - 1) / tiles;
    double pitch =
        1e-6
            * Math.max(
                10,
                Math.sqrt(IslandDelays.SQUARE_MICRONS_PER_TRANSISTOR * transistors / watts.length));
    List<HotSpotFiles.Block> blocks = new ArrayList<>();
    for (int x = 0; x < device.width(); x += tiles) {
      for (int y = 0; y < device.height(); y += tiles) {
        blocks.add(
            new HotSpotFiles.Block(
                x + "," + y,
                pitch * Math.min(tiles, device.width() - x),
                pitch * Math.min(tiles, device.height() - y),
                pitch * x,
                pitch * y));
      }
    }
    IntUnaryOperator blockOf =
        tile -> tile / device.height() / tiles * rows + tile % device.height() / tiles;
    double[] summed = new double[blocks.size()];
    IntStream.range(0, watts.length)
        .forEach(tile -> summed[blockOf.applyAsInt(tile)] += watts[tile]);
    double[] celsius =
        new Die(
                blocks,
                Options.DEFAULTS
                    .with(ThermalOptions.CONVECTION, IN_STILL_AIR)
                    .overriddenBy(options))
            .steady(summed);
    return IntStream.range(0, watts.length)
        .mapToDouble(tile -> celsius[blockOf.applyAsInt(tile)])
        .toArray();
  }

  public double[] steady(double[] watts) {
    return celsiusOf(network.steadyRise(watts, leakage));
  }

  /** Returns the mean watts of each block over a trace. */
  public double[] meanOf(List<double[]> trace) {
    return IntStream.range(0, blocks.size())
        .mapToDouble(block -> trace.stream().mapToDouble(watts -> watts[block]).average().orElse(0))
        .toArray();
  }

  /** Returns the temperatures at the end of each interval of a trace, starting from the ambient. */
  public List<double[]> follow(List<double[]> trace, Progress progress) {
    double interval = options.get(ThermalOptions.INTERVAL);
    Simulator simulator =
        options.get(ThermalOptions.METHOD) == ThermalOptions.Method.BACKWARD_EULER
            ? new BackwardEuler(network, leakage, interval, stepOf(interval))
            : new MomentSimulator(
                network,
                leakage,
                interval,
                options.get(ThermalOptions.POLES),
                options.find(ThermalOptions.NEIGHBOURS).orElse(blocks.size()),
                meanOf(trace));
    List<double[]> temperatures = new ArrayList<>();
    for (double[] watts : trace) {
      progress.checkpoint((double) temperatures.size() / trace.size(), "");
      temperatures.add(celsiusOf(simulator.advance(watts)));
    }
    return temperatures;
  }

  /** The usual step is too coarse for a short interval, and would take hours over a long one. */
  private double stepOf(double interval) {
    double step = options.get(ThermalOptions.STEP);
    return options.isSet(ThermalOptions.STEP)
        ? step
        : Math.max(interval / MOST_STEPS, Math.min(step, interval / FEWEST_STEPS));
  }

  private double[] celsiusOf(double[] rise) {
    double ambient = options.get(ThermalOptions.AMBIENT);
    return Arrays.stream(rise).map(kelvin -> ambient + kelvin).toArray();
  }
}
