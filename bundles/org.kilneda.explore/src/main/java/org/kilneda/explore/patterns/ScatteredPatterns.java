package org.kilneda.explore.patterns;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.fabric.HardWiring;
import org.kilneda.core.fabric.Junction;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.option.Shares;

/**
 * Scatters junctions over the tracks, box by box and row by row. Up to a half, they lie on each
 * track as the black squares of a chessboard do, and no two touch. More go on white squares,
 * wherever that closes no loop and leaves a switch after three junctions at most.
 *
 * @param share of the points
 */
public record ScatteredPatterns(double share, Shares mix) implements HardWiring {
  private static final int LONGEST_RUN = 3;

  @Override
  public Junction[] choose(List<Point> points) {
    Junction[] chosen = new Junction[points.size()];
    Arrays.fill(chosen, Junction.FLEXIBLE);
    int wires =
        points.stream().flatMapToInt(point -> Arrays.stream(point.wires())).max().orElse(0) + 1;
    DisjointSets groups = new DisjointSets(wires);
    int[] runs = new int[wires];
    QuotaAllocator quotas = new QuotaAllocator(mix);
    for (int colour = 0; colour < 2; colour++) {
      double owed = 0;
      for (int i = 0; i < chosen.length; i++) {
        Point point = points.get(i);
        if (((point.x() + point.y()) / point.length() + point.track() / point.length()) % 2
            != colour) {
          continue;
        }
        owed += Math.min(1, 2 * share - colour);
        if (owed >= 1) {
          chosen[i] =
              quotas.byNeed().stream()
                  .filter(junction -> fits(junction, point, groups, runs))
                  .findFirst()
                  .map(quotas::take)
                  .orElse(Junction.FLEXIBLE);
          owed -= chosen[i] == Junction.FLEXIBLE ? 0 : 1;
          join(chosen[i], point, groups, runs);
        }
      }
    }
    return chosen;
  }

  private static int[] groupsOf(List<Side> sides, Point point, DisjointSets groups) {
    return sides.stream().mapToInt(side -> groups.find(point.wires()[side.ordinal()])).toArray();
  }

  private static boolean fits(Junction junction, Point point, DisjointSets groups, int[] runs) {
    int[] all = groupsOf(junction.groups().stream().flatMap(List::stream).toList(), point, groups);
    return Arrays.stream(all).distinct().count() == all.length
        && junction.groups().stream()
            .allMatch(
                sides ->
                    Arrays.stream(groupsOf(sides, point, groups)).map(group -> runs[group]).sum()
                        < LONGEST_RUN);
  }

  private static void join(Junction junction, Point point, DisjointSets groups, int[] runs) {
    for (List<Side> sides : junction.groups()) {
      int[] joined = groupsOf(sides, point, groups);
      int run = 1 + Arrays.stream(joined).map(group -> runs[group]).sum();
      Arrays.stream(joined).forEach(group -> groups.union(joined[0], group));
      runs[groups.find(joined[0])] = run;
    }
  }
}
