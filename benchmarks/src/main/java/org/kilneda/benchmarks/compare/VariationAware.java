package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.formats.variation.Variations;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.variation.SpeedBins;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.VariationField;

/** The placers of Perez (MIT, 2007), and placing for one chip, which he did not measure. */
final class VariationAware {
  /**
   * The sides of the thesis's small and large grids. Its ninth circuit, e64, is not in the suite.
   */
  private static final Map<String, List<Integer>> SIDES =
      Map.of(
          "alu4",
          List.of(44, 73),
          "apex2",
          List.of(49, 80),
          "apex4",
          List.of(41, 67),
          "ex5p",
          List.of(38, 62),
          "misex3",
          List.of(43, 70),
          "seq",
          List.of(48, 78),
          "diffeq",
          List.of(44, 72),
          "tseng",
          List.of(37, 61));

  private static final String MAP = "[speed-map]\nslowdown = 0.1\n";
  private static final List<String> COSTS = List.of("correlation", "bins");

  private VariationAware() {}

  /**
   * As in the thesis, these are estimates after placement. Each is over the placement without the
   * cost.
   */
  static void measureCosts(List<RunRequest> circuits, int seeds, Path scratch) throws IOException {
    MeanTable table = new MeanTable("spread", "delay", "on the map");
    Map<String, int[]> blocksByBin = new TreeMap<>();
    for (RunRequest circuit : circuits) {
      for (int side : SIDES.getOrDefault(circuit.name(), List.of())) {
        String size = side == SIDES.get(circuit.name()).get(0) ? "small " : "large ";
        Path model =
            Files.writeString(
                scratch.resolve("thesis.variation"),
                Variations.textOf("perez")
                    .orElseThrow()
                    .replace("length = 20", "length = " + side / 2.0));
        RunRequest request =
            circuit
                .withArchitecture("classic")
                .withInput(InputRole.VARIATION, model)
                .with(FlowOptions.GRID, new GridSize(side, side));
        for (int seed = 1; seed <= seeds; seed++) {
          RunResult plain = place(request, "none", seed);
          blocksByBin.merge(size + "none", binsOf(plain), VariationAware::sum);
          for (String cost : COSTS) {
            RunResult aware = place(request, cost, seed);
            blocksByBin.merge(size + cost, binsOf(aware), VariationAware::sum);
            table.add(
                circuit.name(), size + cost, Tool.ratios(estimatesOf(aware), estimatesOf(plain)));
          }
        }
      }
    }
    table.finish();
    Tool.print("logic blocks", "", List.of("fast", "middle", "slow"));
    blocksByBin.forEach(
        (label, blocks) ->
            Tool.print(
                "for each seed",
                label,
                Arrays.stream(blocks).mapToDouble(count -> (double) count / seeds).toArray()));
  }

  private static int[] sum(int[] one, int[] other) {
    return IntStream.range(0, one.length).map(bin -> one[bin] + other[bin]).toArray();
  }

  private static RunResult place(RunRequest request, String cost, int seed) {
    return Judged.run(
        Judged.variant(
            request,
            "flow=textbook stop-after=place ssta.criticality=tightness place.variation-cost="
                + cost,
            seed));
  }

  private static double[] estimatesOf(RunResult result) {
    YieldResult found = result.statistics().orElseThrow();
    return new double[] {
      found.spreadNs().orElseThrow(), found.nominalNs(), found.criticalDelay().meanNs()
    };
  }

  private static int[] binsOf(RunResult result) {
    return new SpeedBins(
            result.statistics().orElseThrow().model().speedMap(),
            result.device().width(),
            result.device().height(),
            PlaceOptions.SPEED_BINS.defaultValue().orElseThrow())
        .occupancy(result.placement().orElseThrow());
  }

  /** The chips are the thesis's profile, and one that is drawn from the default model. */
  static void measureChip(List<RunRequest> circuits, int seeds, Path scratch) throws IOException {
    MeanTable table = new MeanTable("delay", "wire");
    Path profile = Files.writeString(scratch.resolve("profile.variation"), MAP);
    Path drawn =
        Files.writeString(scratch.resolve("drawn.variation"), "[speed-map]\nfile = drawn.csv\n");
    Path flat = Files.writeString(scratch.resolve("flat.variation"), "[speed-map]\nslowdown = 0\n");
    for (RunRequest circuit : circuits) {
      for (int seed = 1; seed <= seeds; seed++) {
        // The control has the same anneal, for a chip that is alike all over.
        RunRequest request = Judged.variant(circuit, "place.variation-cost=chip", seed);
        RunResult blind = Judged.run(request.withInput(InputRole.VARIATION, flat));
        RunRequest stored = Judged.placedAs(blind, scratch);
        Files.writeString(
            scratch.resolve("drawn.csv"),
            drawnMap(blind.device(), circuits.indexOf(circuit) * seeds + seed));
        for (Path chip : List.of(profile, drawn)) {
          RunResult without =
              Judged.run(
                  stored
                      .withInput(
                          InputRole.ROUTING, ResultFolder.fileOf(scratch, request, Stage.ROUTE))
                      .withInput(InputRole.VARIATION, chip));
          RunResult with =
              Judged.run(
                  stored.withoutInput(InputRole.PLACEMENT).withInput(InputRole.VARIATION, chip));
          table.add(
              circuit.name(), RunRequest.nameOf(chip), Tool.ratios(onChip(with), onChip(without)));
        }
      }
    }
    table.finish();
  }

  private static String drawnMap(Device device, int chip) {
    VariationField field =
        VariationField.over(
            Variations.builtIn(Variations.DEFAULT),
            device.width(),
            device.height(),
            DiagnosticSink.IGNORE);
    IntToDoubleFunction slowdown =
        new MonteCarlo(1, 1, MonteCarlo.Draws.GAUSSIAN, Workers.ALONE)
            .slowdownsOf(field, ElementKind.SWITCH, chip);
    return IntStream.range(0, device.width() * device.height())
        .mapToObj(
            tile ->
                tile / device.height()
                    + ","
                    + tile % device.height()
                    + ","
                    + Decimals.of(slowdown.applyAsDouble(tile), 4))
        .collect(Collectors.joining("\n"));
  }

  /** Nothing varies at random, so the mean is the exact delay on that chip. */
  private static double[] onChip(RunResult result) {
    return new double[] {
      result.statistics().orElseThrow().criticalDelay().meanNs(),
      result.routing().orElseThrow().wirelength()
    };
  }
}
