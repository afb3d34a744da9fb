package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.device.Sites;
import org.kilneda.core.placement.FloatingGroup;

/**
 * Tracks the columns and rows that the blocks of each {@link FloatingGroup} span. A floating region
 * has no position of its own: it is wherever its blocks are, so it drifts with every move at its
 * edge.
 */
final class FloatingSpans {
  /** Counts a group's blocks by column or by row. */
  static final class Axis {
    private final int limit;
    private final int[] count;

    // No block lies outside these two. They are drawn in only when asked for.
    private int low;
    private int high;

    Axis(int limit, int length) {
      this.limit = Math.min(limit, length);
      count = new int[length];
      high = length - 1;
    }

    private void add(int position, int blocks) {
      count[position] += blocks;
      low = Math.min(low, position);
      high = Math.max(high, position);
    }

    int limit() {
      return limit;
    }

    int low() {
      while (count[low] == 0) {
        low++;
      }
      return low;
    }

    /** Returns by how much the blocks could spread further; negative if they are too spread. */
    int slack() {
      while (count[high] == 0) {
        high--;
      }
      return limit - (high - low() + 1);
    }
  }

  private final Sites sites;
  private final List<FloatingGroup> groups;
  private final int[] blockGroup;
  private final Axis[] columns;
  private final Axis[] rows;

  FloatingSpans(Sites sites, int blockCount, List<FloatingGroup> groups) {
    this.sites = sites;
    this.groups = groups;
    blockGroup = new int[blockCount];
    Arrays.fill(blockGroup, Occupancy.NONE);
    columns = new Axis[groups.size()];
    rows = new Axis[groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      columns[group] = new Axis(groups.get(group).width(), sites.device().width());
      rows[group] = new Axis(groups.get(group).height(), sites.device().height());
      for (int block : groups.get(group).blocks()) {
        blockGroup[block] = group;
      }
    }
  }

  /** Returns a block's group, or {@link Occupancy#NONE}. */
  int groupOf(int block) {
    return blockGroup[block];
  }

  int[] blocksOf(int group) {
    return groups.get(group).blocks();
  }

  Axis columns(int group) {
    return columns[group];
  }

  Axis rows(int group) {
    return rows[group];
  }

  /** Takes note that a block comes to a site, for a change of 1, or leaves it, for -1. */
  void count(int block, int site, int change) {
    if (blockGroup[block] != Occupancy.NONE) {
      columns[blockGroup[block]].add(sites.x(site), change);
      rows[blockGroup[block]].add(sites.y(site), change);
    }
  }

  /** Returns whether every group would still fit its box after a move. */
  boolean survive(Move move) {
    count(move, 1);
    boolean fits = true;
    for (int i = 0; fits && i < move.size(); i++) {
      int group = blockGroup[move.block(i)];
      fits = group == Occupancy.NONE || columns[group].slack() >= 0 && rows[group].slack() >= 0;
    }
    count(move, -1);
    return fits;
  }

  private void count(Move move, int direction) {
    for (int i = 0; i < move.size(); i++) {
      count(move.block(i), move.from(i), -direction);
      count(move.block(i), move.to(i), direction);
    }
  }
}
