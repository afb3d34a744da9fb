package org.kilneda.explore.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.fabric.HardWiring;
import org.kilneda.core.fabric.Junction;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.option.Shares;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/**
 * Junctions that repeat in blocks of two by two switch boxes, so that four layouts make the chip. A
 * 0-1 program gives each box and track a junction: it meets the quotas exactly, and minimises the
 * most switches that any box keeps.
 *
 * <p>Of any three boxes one is flexible on each track, which rules out loops. Two neighbours may
 * not both pass straight through towards each other, which would chain across the chip. The program
 * is solved for a few tracks at a time, with the boxes' counts carried over: tracks are
 * interchangeable, and a clause solver cannot count over many.
 *
 * @param share of the points, up to a half
 */
public record TiledPatterns(double share, Shares mix) implements HardWiring {
  /** The boxes of a block. Bit 0 of a box's number is its column, and bit 1 its row. */
  public static final int BOXES = 4;

  private static final int TRACKS_AT_ONCE = 3;
  private static final List<Junction> KINDS = List.of(Junction.values());

  @Override
  public Junction[] choose(List<Point> points) {
    List<Integer> tracks = points.stream().map(Point::track).distinct().sorted().toList();
    List<Junction[]> block = block(tracks.size());
    return points.stream()
        .map(
            point ->
                block
                    .get(Collections.binarySearch(tracks, point.track()))[
                    point.x() / point.length() % 2 + 2 * (point.y() / point.length() % 2)])
        .toArray(Junction[]::new);
  }

  /** Returns the junction of each track and box. */
  public List<Junction[]> block(int tracks) {
    List<Junction[]> block = new ArrayList<>();
    QuotaAllocator quotas = new QuotaAllocator(mix);
    int[] flexible = new int[BOXES];
    int dealt = 0;
    while (block.size() < tracks) {
      int count = Math.min(TRACKS_AT_ONCE, tracks - block.size());
      int[] wanted = new int[KINDS.size()];
      wanted[Junction.FLEXIBLE.ordinal()] = BOXES * count;
      for (; dealt < Math.round(share * BOXES * (block.size() + count)); dealt++) {
        wanted[quotas.take(quotas.byNeed().get(0)).ordinal()]++;
        wanted[Junction.FLEXIBLE.ordinal()]--;
      }
      double even = block.size() + count - (double) dealt / BOXES;
      List<Junction[]> rows =
          IntStream.rangeClosed(0, tracks)
              .mapToObj(
                  slack ->
                      solve(
                          count,
                          wanted,
                          flexible,
                          (int) Math.floor(even) - slack,
                          (int) Math.ceil(even) + slack))
              .flatMap(Optional::stream)
              .findFirst()
              .orElseThrow();
      rows.forEach(
          row ->
              Arrays.setAll(
                  flexible, box -> flexible[box] + (row[box] == Junction.FLEXIBLE ? 1 : 0)));
      block.addAll(rows);
    }
    return block;
  }

  private static int variable(int track, int box, Junction junction) {
    return 1 + (track * BOXES + box) * KINDS.size() + junction.ordinal();
  }

  private static VecInt vector(IntStream literals) {
    return new VecInt(literals.toArray());
  }

  /**
   * Each box is to end with between a least and a most of flexible points, those that it has
   * included.
   */
  private static Optional<List<Junction[]>> solve(
      int tracks, int[] wanted, int[] flexible, int least, int most) {
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(tracks * BOXES * KINDS.size());
    try {
      for (int track = 0; track < tracks; track++) {
        constrain(solver, track);
      }
      for (Junction junction : KINDS) {
        solver.addExactly(
            vector(
                IntStream.range(0, tracks * BOXES)
                    .map(at -> variable(at / BOXES, at % BOXES, junction))),
            wanted[junction.ordinal()]);
      }
      for (int box : IntStream.range(0, BOXES).toArray()) {
        int[] own =
            IntStream.range(0, tracks)
                .map(track -> variable(track, box, Junction.FLEXIBLE))
                .toArray();
        solver.addAtMost(new VecInt(own.clone()), Math.min(tracks, most - flexible[box]));
        solver.addAtLeast(new VecInt(own), Math.max(0, least - flexible[box]));
      }
      return !solver.isSatisfiable()
          ? Optional.empty()
          : Optional.of(
              IntStream.range(0, tracks)
                  .mapToObj(
                      track ->
                          IntStream.range(0, BOXES)
                              .mapToObj(
                                  box ->
                                      KINDS.stream()
                                          .filter(
                                              junction ->
                                                  solver.model(variable(track, box, junction)))
                                          .findFirst()
                                          .orElseThrow())
                              .toArray(Junction[]::new))
                  .toList());
    } catch (ContradictionException | org.sat4j.specs.TimeoutException impossible) {
      return Optional.empty();
    }
  }

  private static void constrain(ISolver solver, int track) throws ContradictionException {
    solver.addAtLeast(
        vector(IntStream.range(0, BOXES).map(box -> variable(track, box, Junction.FLEXIBLE))), 2);
    for (int box : IntStream.range(0, BOXES).toArray()) {
      solver.addExactly(
          vector(KINDS.stream().mapToInt(junction -> variable(track, box, junction))), 1);
      for (Junction here : KINDS) {
        for (Junction there : KINDS) {
          if (here.joins(Side.LEFT, Side.RIGHT) && there.joins(Side.LEFT, Side.RIGHT)) {
            solver.addClause(
                vector(
                    IntStream.of(-variable(track, box, here), -variable(track, box ^ 1, there))));
          }
          if (here.joins(Side.TOP, Side.BOTTOM) && there.joins(Side.TOP, Side.BOTTOM)) {
            solver.addClause(
                vector(
                    IntStream.of(-variable(track, box, here), -variable(track, box ^ 2, there))));
          }
        }
      }
    }
  }
}
