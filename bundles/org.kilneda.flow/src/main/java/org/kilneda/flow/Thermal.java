package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.heat.Die;
import org.kilneda.explore.heat.ThermalOptions;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.formats.figures.HotSpotFiles;
import org.kilneda.formats.results.Csv;

/** Finds temperatures, and writes them to a folder. */
public final class Thermal {
  public static final String STEADY = "steady.csv";
  public static final String TRANSIENT = "transient.csv";
  public static final String TILES = "tiles.csv";
  public static final String VARIATION = "heat.variation";

  /** Delays are stated at this temperature, and grow by a share for each degree above it. */
  private static final double NOMINAL_CELSIUS = 25;

  private static final double SLOWDOWN_PER_KELVIN = 0.001;

  /** A speed map holds no more. */
  private static final double MOST_SLOWDOWN = 0.9;

  private Thermal() {}

  /** Returns the options that only a power trace has. */
  public static List<Option<?>> traceOptions() {
    return ThermalOptions.OF_TRACE;
  }

  public static boolean isFloorplan(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.flp(\\.gz)?");
  }

  /**
   * Follows a HotSpot floorplan through a power trace.
   *
   * @throws InputException if a file is wrong, or cannot be written
   * @throws InfeasibleException if the temperature runs away
   */
  public static void ofTrace(
      Path floorplan,
      Path powerTrace,
      Options options,
      Path folder,
      Progress progress,
      DiagnosticSink diagnostics,
      SummaryLines lines) {
    FileSet files = new FileSet(folder, List.of(STEADY, TRANSIENT), List.of(floorplan, powerTrace));
    List<HotSpotFiles.Block> blocks = HotSpotFiles.readFloorplan(floorplan, diagnostics);
    List<double[]> trace = HotSpotFiles.readTrace(powerTrace, blocks);
    List<String> names = blocks.stream().map(HotSpotFiles.Block::name).toList();
    reportIdle(options, blocks.size(), diagnostics);
    progress.begin("simulate");
    Die die = new Die(blocks, options);
    double[] watts = die.meanOf(trace);
    double[] steady = die.steady(watts);
    List<double[]> history = die.follow(trace, progress);
    Csv settled = tableOf(names, watts, steady);
    Csv overTime = new Csv().row(Stream.concat(Stream.of("seconds"), names.stream()).toList());
    IntFunction<String> endOf =
        interval -> Decimals.upTo((interval + 1) * options.get(ThermalOptions.INTERVAL), 12);
    IntStream.range(0, history.size())
        .forEach(
            i ->
                overTime.row(
                    Stream.concat(
                            Stream.of(endOf.apply(i)),
                            Arrays.stream(history.get(i))
                                .mapToObj(celsius -> Decimals.of(celsius, 3)))
                        .toList()));
    files.replace(
        List.of(Map.entry(STEADY, settled::writeTo), Map.entry(TRANSIENT, overTime::writeTo)),
        List.of(VARIATION, TILES));
    int worst = greatestOf(history.stream().mapToDouble(all -> all[greatestOf(all)]).toArray());
    int hottest = greatestOf(history.get(worst));
    lines.line(
        "trace",
        blocks.size()
            + " blocks, "
            + trace.size()
            + " intervals, "
            + Decimals.of(Arrays.stream(watts).sum(), 2)
            + " W on average");
    lines.line(
        "peak",
        Decimals.of(history.get(worst)[hottest], 2)
            + " C in "
            + names.get(hottest)
            + ", after "
            + endOf.apply(worst)
            + " s");
    lines.line(
        "steady peak",
        Decimals.of(steady[greatestOf(steady)], 2)
            + " C in "
            + names.get(greatestOf(steady))
            + ", under the mean power");
    lines.line("results", folder.resolve(TRANSIENT) + ", " + folder.resolve(STEADY));
  }

  private static Csv tableOf(List<String> names, double[] watts, double[] celsius) {
    Csv table = new Csv().row(List.of("block", "watts", "celsius"));
    for (int block = 0; block < watts.length; block++) {
      table.row(
          List.of(
              names.get(block), Decimals.upTo(watts[block], 9), Decimals.of(celsius[block], 3)));
    }
    return table;
  }

  private static void reportIdle(Options options, int blocks, DiagnosticSink diagnostics) {
    RunPlan plan = RunPlan.of(options);
    plan.idleAmong(ThermalOptions.OF_TRACE).forEach(diagnostics::report);
    if (ThermalOptions.NEIGHBOURS.condition().holds(plan)
        && options.find(ThermalOptions.NEIGHBOURS).orElse(0) >= blocks - 1) {
      new IdleReason("the floorplan has only " + blocks + " blocks", "Give fewer")
          .report(options, diagnostics, ThermalOptions.NEIGHBOURS);
    }
  }

  /**
   * Finds the steady temperatures of a design, and writes them as a speed map too.
   *
   * @param stored a request that takes every stage from its file
   * @throws InputException if a file is wrong, or the design has no routing
   */
  public static void ofDesign(
      RunRequest stored,
      Path folder,
      Progress progress,
      DiagnosticSink diagnostics,
      SummaryLines lines) {
    if (stored.input(InputRole.ROUTING).isEmpty()) {
      throw new InputException(
          "thermal.no-routing",
          Location.NONE,
          "power needs a routed design",
          "Run it to the end first.");
    }
    FileSet files = new FileSet(folder, List.of(TILES, VARIATION), stored.inputFiles());
    RunResult result = new Runner(progress, diagnostics).run(stored.with(PowerOptions.POWER, true));
    PowerResult power = result.power().orElseThrow();
    double[] celsius = power.celsiusByTile();
    int height = result.device().height();
    Csv tiles = new Csv().row(List.of("x", "y", "milliwatts", "celsius", "slowdown"));
    for (int tile = 0; tile < celsius.length; tile++) {
      tiles.row(
          List.of(
              tile / height,
              tile % height,
              Decimals.of(1e3 * power.wattsByTile()[tile], 6),
              Decimals.of(celsius[tile], 4),
              Decimals.of(
                  Math.min(MOST_SLOWDOWN, SLOWDOWN_PER_KELVIN * (celsius[tile] - NOMINAL_CELSIUS)),
                  7)));
    }
    String model =
        "version = 1\n\n"
            + "# No random variation. Add your own sources, or copy the last section to your"
            + " model.\n"
            + "[source none]\n\n"
            + "[speed-map]\n"
            + "file = "
            + TILES
            + "\n";
    files.replace(
        List.of(
            Map.entry(TILES, tiles::writeTo),
            Map.entry(VARIATION, out -> out.write(model.getBytes(StandardCharsets.UTF_8)))),
        List.of(TRANSIENT, STEADY));
    int hottest = greatestOf(celsius);
    lines.line("power", Decimals.of(1e3 * Arrays.stream(power.wattsByTile()).sum(), 3) + " mW");
    lines.line(
        "temperature",
        Decimals.of(Arrays.stream(celsius).min().orElseThrow(), 3)
            + " to "
            + Decimals.of(celsius[hottest], 3)
            + " C, the hottest at "
            + hottest / height
            + ","
            + hottest % height);
    lines.line("results", folder.resolve(TILES).toString());
    lines.line("speed map", "time the design with --variation " + folder.resolve(VARIATION));
  }

  private static int greatestOf(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((best, next) -> values[next] > values[best] ? next : best)
        .orElseThrow();
  }
}
