package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.timing.CheckedPaths.PathCheck;

/**
 * The passes in which a {@link StaticTimer} covers a plan: one forward, and one backward for each
 * capturing clock. Each has only the edges that lead to its checks.
 */
final class TimerPasses {
  /** A backward pass, from the checks of one clock or those with one fraction of no period. */
  record Backward(List<PathCheck> checks, LevelizedEdges edges) {}

  private final LevelizedEdges forward;
  private final List<Backward> backward = new ArrayList<>();
  private final int[] launchClocks;

  TimerPasses(CheckPlan plan) {
    CheckedPaths paths = plan.paths();
    TaggedGraph tagged = paths.graph();
    int[] all = new int[tagged.edgeCount()];
    Arrays.setAll(all, edge -> edge);
    forward =
        new LevelizedEdges(
            plan.graph(),
            tagged,
            leadingTo(paths, paths.checks(), all),
            edge -> tagged.nodeOf(tagged.to(edge)));

    Rows bySource =
        Rows.groupBy(Arrays.stream(all).map(tagged::from).toArray(), tagged.vertexCount());
    Arrays.setAll(all, i -> bySource.item(all.length - 1 - i));
    Map<Float, List<PathCheck>> byCapture = new LinkedHashMap<>();
    for (PathCheck check : paths.checks()) {
      Requirement asked = check.requirement();
      byCapture
          .computeIfAbsent(
              asked.isBinding() ? check.end().clock() : -asked.periods(), any -> new ArrayList<>())
          .add(check);
    }
    for (List<PathCheck> checks : byCapture.values()) {
      backward.add(
          new Backward(
              checks,
              new LevelizedEdges(
                  plan.graph(),
                  tagged,
                  leadingTo(paths, checks, all),
                  edge -> tagged.nodeOf(tagged.from(edge)))));
    }

    launchClocks = new int[tagged.vertexCount()];
    paths.departures().forEach(start -> launchClocks[start.vertex()] = start.start().clock());
    for (int edge = 0; edge < tagged.edgeCount(); edge++) {
      launchClocks[tagged.to(edge)] = launchClocks[tagged.from(edge)];
    }
  }

  private static int[] leadingTo(CheckedPaths paths, List<PathCheck> checks, int[] edges) {
    boolean[] leads = paths.leadingTo(checks);
    IntList kept = new IntList();
    for (int edge : edges) {
      if (leads[paths.graph().to(edge)]) {
        kept.add(edge);
      }
    }
    return kept.toArray();
  }

  LevelizedEdges forward() {
    return forward;
  }

  List<Backward> backward() {
    return backward;
  }

  /** Returns, by vertex, the clock that launches its data. */
  int[] launchClocks() {
    return launchClocks;
  }
}
