package org.kilneda.benchmarks.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One tool's least slack in each check: over all, and between each pair of clocks. */
final class Slacks {
  private static final double TOLERANCE_NS = 0.001;

  /** VPR's log has six digits, which for a long period is coarser than the tolerance. */
  private static final double LOG_PRECISION = 5e-6;

  private static final Pattern VPR_PAIR =
      Pattern.compile("(\\S+) to (\\S+) worst (setup|hold) slack: (\\S+) ns");
  private static final Pattern VPR_PATH = Pattern.compile("slack \\(\\w+\\) +(\\S+)");

  private final Map<String, Double> worstByCheck = new TreeMap<>();
  private final Map<String, Double> byPair = new TreeMap<>();

  private Slacks() {}

  /** Reads a {@code summary.json}. Without a period, slack is the critical path negated. */
  static Slacks ofKiln(String summary) throws IOException {
    Map<String, Map<String, String>> objects = new TreeMap<>();
    try (JsonParser parser = new JsonFactory().createParser(summary)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          String owner = parser.getParsingContext().pathAsPointer().head().toString();
          objects
              .computeIfAbsent(owner, unused -> new HashMap<>())
              .put(parser.currentName(), parser.getText());
        }
      }
    }
    objects.keySet().removeIf(owner -> !owner.startsWith("/clock_pairs/"));
    Slacks slacks = new Slacks();
    for (Map<String, String> pair : objects.values()) {
      if (pair.containsKey("setup_slack_ns")) {
        slacks.add("setup", pair, Double.parseDouble(pair.get("setup_slack_ns")));
      } else if (pair.containsKey("critical_path_ns")) {
        slacks.add("setup", pair, -Double.parseDouble(pair.get("critical_path_ns")));
      }
      for (String key : List.of("hold_slack_ns", "hold_margin_ns")) {
        if (pair.containsKey(key)) {
          slacks.add("hold", pair, Double.parseDouble(pair.get(key)));
        }
      }
    }
    return slacks;
  }

  private void add(String check, Map<String, String> pair, double slackNs) {
    worstByCheck.merge(check, slackNs, Math::min);
    byPair.merge(key(check, pair.get("launch"), pair.get("capture")), slackNs, Math::min);
  }

  /** Reads VPR's log and its two reports, whose first paths are the worst. */
  static Slacks ofVpr(String log, String setupReport, String holdReport) throws BenchmarkFailure {
    Slacks slacks = new Slacks();
    for (Matcher pair = VPR_PAIR.matcher(log); pair.find(); ) {
      slacks.byPair.put(
          key(pair.group(3), pair.group(1), pair.group(2)), Double.valueOf(pair.group(4)));
    }
    Map.of("setup", setupReport, "hold", holdReport)
        .forEach(
            (check, report) -> {
              Matcher path = VPR_PATH.matcher(report);
              if (path.find()) {
                slacks.worstByCheck.put(check, Double.valueOf(path.group(1)));
              }
            });
    if (slacks.worstByCheck.isEmpty()) {
      throw new BenchmarkFailure("VPR reports no slack");
    }
    return slacks;
  }

  private static String key(String check, String launch, String capture) {
    return check + " from " + launch + " to " + capture;
  }

  /** Returns NaN if no path has this check. */
  double worstNs(String check) {
    return worstByCheck.getOrDefault(check, Double.NaN);
  }

  /** Returns how many checks between pairs of clocks there are. */
  int size() {
    return byPair.size();
  }

  /** Returns a line for each slack that differs from VPR's, or that only one tool has. */
  List<String> differencesFrom(Slacks vpr) {
    List<String> lines = differences(worstByCheck, vpr.worstByCheck, 0);
    lines.addAll(differences(byPair, vpr.byPair, LOG_PRECISION));
    return lines;
  }

  private static List<String> differences(
      Map<String, Double> ours, Map<String, Double> theirs, double precision) {
    Set<String> keys = new TreeSet<>(ours.keySet());
    keys.addAll(theirs.keySet());
    List<String> lines = new ArrayList<>();
    for (String key : keys) {
      double ourNs = ours.getOrDefault(key, Double.NaN);
      double theirNs = theirs.getOrDefault(key, Double.NaN);
      boolean agree =
          Math.abs(ourNs - theirNs) <= Math.max(TOLERANCE_NS, precision * Math.abs(theirNs));
      if (!agree) {
        lines.add(key + " is " + ourNs + " in Kiln and " + theirNs + " in VPR");
      }
    }
    return lines;
  }
}
