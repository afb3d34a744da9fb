package org.kilneda.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.option.Option;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.run.RunRecord;
import org.kilneda.timing.EndpointSlack;

/**
 * How a run differs from another, its base.
 *
 * @param moves the blocks of the run that lie elsewhere in the base
 * @param slacks the endpoints of either run, the greatest change first
 * @param differences the options and the files that differ
 */
public record RunComparison(
    RunRecord base,
    RunRecord run,
    List<Move> moves,
    List<SlackChange> slacks,
    List<Difference> differences) {
  private static final String ABSENT = "none";

  /** A block, and the tile on which most of its atoms lie in the base. Atoms go by name. */
  public record Move(int block, int fromX, int fromY) {}

  /** An endpoint in both runs. One in which it is absent or not checked has no slack. */
  public record SlackChange(
      Check check, String endpoint, Optional<Double> baseNs, Optional<EndpointSlack> now) {
    public Optional<Double> nowNs() {
      return now.map(EndpointSlack::slackNs);
    }

    /** Returns by how much the slack has grown. */
    public Optional<Double> gainNs() {
      return baseNs.flatMap(before -> nowNs().map(after -> after - before));
    }
  }

  /** An option or a file, and what it is in each run. */
  public record Difference(String subject, String base, String now) {}

  /** Compares two runs that are kept. */
  public static RunComparison of(RunRecord base, RunResult before, RunRecord run, RunResult after) {
    return new RunComparison(
        base,
        run,
        before
            .placement()
            .flatMap(from -> after.placement().map(to -> movesBetween(from, to)))
            .orElse(List.of()),
        slacksOf(before, after),
        differencesOf(base.copy().request(), run.copy().request()));
  }

  private static List<Move> movesBetween(Placement from, Placement to) {
    Packing old = from.netlist().packing();
    Map<String, Integer> oldBlocks = new HashMap<>();
    for (int atom = 0; atom < old.circuit().atomCount(); atom++) {
      oldBlocks.put(old.circuit().atomName(atom), old.blockOf(atom));
    }
    Packing packing = to.netlist().packing();
    List<Move> moves = new ArrayList<>();
    for (int block = 0; block < packing.blockCount(); block++) {
      Map<Integer, Integer> votes = new TreeMap<>();
      Arrays.stream(packing.cluster(block).atoms())
          .mapToObj(atom -> oldBlocks.get(packing.circuit().atomName(atom)))
          .filter(Objects::nonNull)
          .forEach(oldBlock -> votes.merge(oldBlock, 1, Integer::sum));
      if (!votes.isEmpty()) {
        int was = Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
        if (from.x(was) != to.x(block) || from.y(was) != to.y(block)) {
          moves.add(new Move(block, from.x(was), from.y(was)));
        }
      }
    }
    return List.copyOf(moves);
  }

  private static List<SlackChange> slacksOf(RunResult before, RunResult after) {
    List<SlackChange> changes = new ArrayList<>();
    for (Check check : Check.values()) {
      Map<String, Double> old = new LinkedHashMap<>();
      before.timing(check).endpoints().forEach(end -> old.put(end.end().name(), end.slackNs()));
      for (EndpointSlack end : after.timing(check).endpoints()) {
        String name = end.end().name();
        changes.add(
            new SlackChange(check, name, Optional.ofNullable(old.remove(name)), Optional.of(end)));
      }
      old.forEach(
          (name, ns) ->
              changes.add(new SlackChange(check, name, Optional.of(ns), Optional.empty())));
    }
    changes.sort(Comparator.comparingDouble(change -> -Math.abs(change.gainNs().orElse(0.0))));
    return List.copyOf(changes);
  }

  private static List<Difference> differencesOf(RunRequest before, RunRequest after) {
    List<Difference> all = new ArrayList<>();
    all.add(new Difference("architecture", architectureOf(before), architectureOf(after)));
    for (Option<?> option : FlowOptions.all()) {
      all.add(new Difference(option.key(), textOf(option, before), textOf(option, after)));
    }
    Map<String, Path> old = filesOf(before);
    filesOf(after).forEach((name, file) -> all.add(differenceOf(name, old.remove(name), file)));
    old.keySet().forEach(name -> all.add(new Difference(name, "read", ABSENT)));
    return all.stream().filter(one -> !one.base().equals(one.now())).toList();
  }

  private static String architectureOf(RunRequest request) {
    return Path.of(request.architecture()).getFileName().toString();
  }

  private static <T> String textOf(Option<T> option, RunRequest request) {
    return request.options().find(option).map(option.type()::format).orElse(ABSENT);
  }

  /** Returns the inputs by their paths from the design, which itself shows in the options. */
  private static Map<String, Path> filesOf(RunRequest request) {
    Path folder = request.designFile().orElse(request.circuits().get(0)).getParent();
    Map<String, Path> files = new TreeMap<>();
    request.inputFiles().stream()
        .filter(file -> !request.designFile().equals(Optional.of(file)))
        .forEach(file -> files.put(folder.relativize(file).normalize().toString(), file));
    return files;
  }

  private static Difference differenceOf(String name, Path old, Path file) {
    try {
      return old == null
          ? new Difference(name, ABSENT, "read")
          : new Difference(name, "read", Files.mismatch(old, file) < 0 ? "read" : "edited");
    } catch (IOException gone) {
      return new Difference(name, "unknown", "unreadable");
    }
  }
}
