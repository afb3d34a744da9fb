package org.kilneda.benchmarks.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.PostRouteFiles;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.EndpointSlack;

/** Has OpenSTA time the post-route files of a run, and holds Kiln's slacks against its own. */
final class OpenSta {
  static final double TOLERANCE_NS = 0.003;

  private static final String PROGRAM = "sta";
  private static final Pattern SLACK = Pattern.compile("slack (SETUP|HOLD) (\\S+) (\\S+)");

  /**
   * Warnings that leave the slacks as they are: of an exception to a pin inside a hard block, which
   * applies all the same, and of case analysis that overrules a constant.
   */
  private static final Pattern IDLE_WARNING =
      Pattern.compile(
          "Warning: (.* 'hard_\\w+/\\w+_d' is not a valid endpoint\\.|propagated logic value .*)");

  private static final String READ =
      """
      read_liberty {%1$s.post_route.lib}
      read_verilog {%1$s.post_route.v}
      link_design {%2$s}
      read_sdf {%1$s.post_route.sdf}
      read_sdc {%1$s.post_route.sdc}
      """;

  private static final String REPORT =
      """
      foreach end [find_timing_paths -path_delay %s -group_count 10000000 -endpoint_count 1] {
        puts "slack %s [get_full_name [[$end vertex] pin]] [expr {[$end slack] * 1e9}]"
      }
      """;

  private OpenSta() {}

  /** The slacks at an endpoint, of which one is NaN if only the other timer has the check. */
  record Pair(Check check, String endpoint, double kilnNs, double openStaNs) {
    double differenceNs() {
      double ns = Math.abs(kilnNs - openStaNs);
      return Double.isNaN(ns) ? Double.POSITIVE_INFINITY : ns;
    }

    boolean differs() {
      return differenceNs() > TOLERANCE_NS;
    }
  }

  static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, PROGRAM)));
  }

  /**
   * Stores a run's results in a folder, and returns the slacks at each endpoint of either timer.
   *
   * @throws BenchmarkFailure if OpenSTA has anything to say against the files
   */
  static List<Pair> judge(RunResult result, Path folder)
      throws IOException, InterruptedException, BenchmarkFailure {
    ResultFolder.prepare(folder, result.request()).write(result);
    Files.writeString(folder.resolve("slacks.tcl"), script(result));
    new Stopwatch(Optional.empty())
        .run(List.of(PROGRAM, "-no_init", "-no_splash", "-exit", "slacks.tcl"), folder);
    List<Matcher> slacks = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(Stopwatch.LOG))) {
      Matcher slack = SLACK.matcher(line);
      if (slack.matches()) {
        slacks.add(slack);
      } else if (!IDLE_WARNING.matcher(line).matches()) {
        throw new BenchmarkFailure("in " + folder + ", OpenSTA says: " + line);
      }
    }
    return Stream.of(Check.values()).flatMap(check -> pairs(check, result, slacks)).toList();
  }

  private static String script(RunResult result) {
    String name = result.request().name();
    StringBuilder script = new StringBuilder(READ.formatted(name, result.circuit().name()));
    for (Check check : Check.values()) {
      String corner = check == Check.SETUP ? "max" : "min";

      script.append(REPORT.formatted(corner, check));
    }
    return script.toString();
  }

  /** OpenSTA lists an endpoint once for each clock that captures there. */
  private static Stream<Pair> pairs(Check check, RunResult result, List<Matcher> slacks) {
    PostRouteFiles files = result.postRoute().orElseThrow();
    Map<String, Double> ours =
        result.timing(check).endpoints().stream()
            .collect(Collectors.toMap(files::nameOf, EndpointSlack::slackNs, Math::min));
    Map<String, Double> theirs =
        slacks.stream()
            .filter(slack -> slack.group(1).equals(check.name()))
            .collect(
                Collectors.toMap(
                    slack -> slack.group(2), slack -> Double.valueOf(slack.group(3)), Math::min));
    return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
        .distinct()
        .sorted()
        .map(
            end ->
                new Pair(
                    check,
                    end,
                    ours.getOrDefault(end, Double.NaN),
                    theirs.getOrDefault(end, Double.NaN)));
  }
}
