package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * Merges small cells with those that they are most strongly tied to, by first-choice clustering.
 */
final class Coarsener {

  private static final int MAX_RATED_CELLS = 16;

  private final Cells cells;
  private final CellNets nets;
  private final float maxArea;
  private final int[] groupOf;
  private final float[] groupArea;
  private final float[] rating;
  private final IntList rated = new IntList();
  private int groups;

  /** Cells of a whole site, and those that are confined, stay alone. */
  Coarsener(Cells cells, CellNets nets, float maxArea, SplittableRandom random) {
    this.cells = cells;
    this.nets = nets;
    this.maxArea = maxArea;
    groupOf = new int[cells.count()];
    Arrays.fill(groupOf, -1);
    groupArea = new float[cells.count()];
    rating = new float[cells.count()];
    for (int i = 0, first = random.nextInt(cells.count()); i < cells.count(); i++) {
      int cell = (first + i) % cells.count();
      if (groupOf[cell] < 0) {
        join(cell, cells.area()[cell] < maxArea ? bestPartner(cell) : -1);
      }
    }
  }

  int[] groupOf() {
    return groupOf;
  }

  Cells coarse() {
    return cells.merged(groupOf, groups);
  }

  private void join(int cell, int partner) {
    int host = partner < 0 ? cell : partner;
    if (groupOf[host] < 0) {
      groupArea[groups] = cells.area()[host];
      groupOf[host] = groups++;
    }
    if (partner >= 0) {
      groupOf[cell] = groupOf[host];
      groupArea[groupOf[host]] += cells.area()[cell];
    }
  }

  private int bestPartner(int cell) {
    Rows own = nets.cellNets();
    Rows members = nets.netCells();
    for (int i = own.start(cell); i < own.end(cell); i++) {
      int net = own.item(i);
      for (int j = members.start(net);
          members.size(net) <= MAX_RATED_CELLS && j < members.end(net);
          j++) {
        rated.add(members.item(j));
        rating[members.item(j)] += 1f / (members.size(net) - 1);
      }
    }
    int best = -1;
    float bestRating = 0;
    while (!rated.isEmpty()) {
      int other = rated.removeLast();
      float area =
          cells.area()[cell]
              + (groupOf[other] < 0 ? cells.area()[other] : groupArea[groupOf[other]]);
      boolean suits =
          other != cell
              && area <= maxArea
              && cells.type()[other] == cells.type()[cell]
              && cells.bounds()[other] == cells.bounds()[cell];
      if (suits && rating[other] / area > bestRating) {
        best = other;
        bestRating = rating[other] / area;
      }
      rating[other] = 0;
    }
    return best;
  }
}
