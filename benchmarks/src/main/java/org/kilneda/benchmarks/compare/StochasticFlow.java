package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.flow.RunRequest;

/** The stochastic flow against the default one, and apart from that against the textbook one. */
final class StochasticFlow {
  private static final String STOCHASTIC = "flow=stochastic";

  /** The stochastic flow's effort without its statistics, which shows what they add. */
  private static final String CONTROL = STOCHASTIC + " place.weights=slack route.weights=slack";

  private static final double CUT_OFF_SIGMAS = 2.5;

  private StochasticFlow() {}

  /** Takes sets of options to compare with the default flow in place of the usual ones, or none. */
  static void measure(List<RunRequest> circuits, String options, int seeds) {
    List<String> variants =
        options.isBlank() ? List.of(STOCHASTIC, CONTROL) : List.of(options.split(";"));
    List<String> labels =
        options.isBlank()
            ? List.of("stochastic", "slack only")
            : IntStream.rangeClosed(1, variants.size()).mapToObj(Integer::toString).toList();
    MeanTable table = new MeanTable("mean+3sigma", "wire", "time");
    Map<RunRequest, double[]> losses = new LinkedHashMap<>();
    for (RunRequest circuit : circuits) {
      for (int seed = 1; seed <= seeds; seed++) {
        Judged usual = Judged.of(Judged.variant(circuit, "", seed));
        List<Judged> others = new ArrayList<>();
        for (String variant : variants) {
          others.add(Judged.of(Judged.variant(circuit, variant, seed)));
          table.add(
              circuit.name(),
              labels.get(others.size() - 1),
              Tool.ratios(figuresOf(others.get(others.size() - 1)), figuresOf(usual)));
        }
        if (seed == 1 && options.isBlank()) {
          Judged textbook = Judged.of(Judged.variant(circuit, "flow=textbook", seed));
          losses.put(
              circuit,
              Stream.of(textbook, usual, others.get(0))
                  .mapToDouble(flow -> flow.lossAt(textbook.atNs(CUT_OFF_SIGMAS)))
                  .toArray());
        }
      }
    }
    table.finish();
    if (!losses.isEmpty()) {
      System.out.println(
          "\nChips lost of 10,000 at the textbook flow's mean + 2.5 sigma, as powers of ten:");
      Tool.print("circuit", "", List.of("textbook", "default", "stochastic"));
      losses.forEach((circuit, row) -> Tool.print(circuit.name(), "", powersOf(row)));
      Tool.print("geometric mean", "", powersOf(Tool.geometricMeans(List.copyOf(losses.values()))));
    }
  }

  private static double[] powersOf(double[] losses) {
    return Arrays.stream(losses).map(Math::log10).toArray();
  }

  private static double[] figuresOf(Judged run) {
    return new double[] {run.atNs(3), run.wire(), Judged.secondsOf(run.result())};
  }
}
