package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.RunRequest;

/** Runs the suite-wide tests of the published placers, and says which of their claims hold. */
public final class PlacerStudies {
  private static final String USAGE =
"""
Usage: benchmarks/run placers --data DIR --measure NAME [OPTIONS]

  --data DIR         Holds data/arch, data/mcnc4, data/mcnc6 and data/hard.
  --measure NAME     calibration  the textbook anneal against its published costs
                     challenge    the tracks that 20 circuits need on the classic architecture
                     congestion   what the congestion cost does to those tracks
                     quadratic    QPF and its timing-driven variant
                     gordian      the placer after GORDIAN, estimated and routed
                     force        FieldPlacer
                     morphing     its slack morphing against plain repetition
                     macro        Frontier and its predictor
                     heuristics   the greedy and multilevel anneals, constructions and searches
  bookshelf    both flows on data/ispd2016
                               peer         VPR routes each placer's placement of diffeq1
        --vpr PATH         For peer.
        --circuits A,B     Instead of the measure's own.
  --seeds N          Default: 1.
""";

  private static final String SMALL = "tseng,ex5p,apex4,dsip,misex3,diffeq,alu4,des,bigkey,seq";
  private static final String ALL =
      SMALL + ",apex2,s298,frisc,elliptic,spla,pdc,ex1010,s38417,s38584.1,clma";

  private PlacerStudies() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("placers", USAGE, args, PlacerStudies::run);
  }

  /** Returns the nearest that there is to the sources' architectures. */
  private static String architectureOf(Suite suite, Path data) {
    return switch (suite) {
      case MCNC4 -> "classic";
      case MCNC6 -> data.resolve("data/arch/k6_N10_40nm.xml").toString();
      case HARD -> suite.architectureIn(data).toString();
    };
  }

  private static void run(Map<String, String> flags)
      throws BenchmarkFailure, IOException, InterruptedException {
    Path data = Path.of(Tool.required(flags, "--data"));
    Path scratch = Tool.scratch("placers");
    int seeds = Tool.seedsOf(flags, 1);
    BiFunction<Suite, String, Study> on =
        (suite, usual) ->
            new Study(
                Arrays.stream(flags.getOrDefault("--circuits", usual).split(","))
                    .map(
                        name ->
                            RunRequest.of(suite.circuitIn(data, name), DiagnosticSink.IGNORE)
                                .withArchitecture(architectureOf(suite, data)))
                    .toList(),
                seeds,
                scratch);
    switch (Tool.required(flags, "--measure")) {
      case "calibration" ->
          ClassicFabricStudies.calibration(on.apply(Suite.MCNC4, "tseng,ex5p,alu4,seq,clma"));
      case "challenge" -> ClassicFabricStudies.challenge(on.apply(Suite.MCNC4, ALL));
      case "congestion" -> ClassicFabricStudies.congestion(on.apply(Suite.MCNC4, SMALL));
      case "quadratic" -> AnalyticStudies.quadratic(on.apply(Suite.MCNC4, SMALL));
      case "gordian" -> AnalyticStudies.gordian(on.apply(Suite.MCNC6, ALL));
      case "force" ->
          AnalyticStudies.force(
              on.apply(
                  Suite.HARD,
                  "diffeq1,mkPktMerge,sha,raygentop,or1200,blob_merge,stereovision0,stereovision1,LU8PEEng,stereovision2,bgm"));
      case "morphing" ->
          AnalyticStudies.morphing(on.apply(Suite.HARD, "diffeq1,sha,raygentop,or1200"));
      case "macro" -> ClassicFabricStudies.macro(on.apply(Suite.MCNC4, SMALL));
      case "heuristics" ->
          HeuristicStudies.run(
              on.apply(Suite.MCNC4, "tseng,ex5p,alu4,seq,frisc,spla,ex1010,s38584.1,clma"));
      case "bookshelf" -> PeerStudies.bookshelf(data.resolve("data/ispd2016/design.aux"), seeds);
      case "peer" ->
          PeerStudies.routeByVpr(
              on.apply(Suite.HARD, "diffeq1").circuits(),
              Flags.program(Tool.required(flags, "--vpr")),
              scratch);
      default ->
          throw new BenchmarkFailure("there is no measure \"" + flags.get("--measure") + "\"");
    }
  }
}
