package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.MinHeap;

/**
 * Hybrid best-choice clustering within control sets, after Chen (master's thesis, National Taiwan
 * University, 2014). The pair of groups with the greatest affinity merges, again and again. A group
 * that is over half full goes on merging at once, lest all stall at half. At first only groups with
 * the same clock merge; then those with none may join any.
 *
 * <p>Affinity is the shared nets, those of two pins counted twice, and it falls with distance. The
 * groups are sized by estimate, so they are only what the filling of blocks starts from.
 */
final class BestChoiceClustering {

  private static final int MAX_RATED_SINKS = 16;
  private static final int NO_CLOCK = -1;

  /** Says how much two molecules belong together, besides their nets. */
  @FunctionalInterface
  interface Kinship {
    float of(int one, int other);
  }

  private final Circuit circuit;
  private final MoleculePool pool;
  private final Kinship kinship;

  // By molecule. A group goes by one of its members, and its other entries are under that one.
  private final int[] groupOf;
  private final IntList[] members;
  private final float[] area;
  private final int[] clock;
  private final float[] affinity;

  private final IntList rated = new IntList();
  private final int[] ratedIn;
  private int rating;
  private float bestAffinity;
  private boolean mixesControlSets;

  /** Groups the molecules that are not packed, given the share of a block that each takes. */
  BestChoiceClustering(Circuit circuit, MoleculePool pool, float[] shares, Kinship kinship) {
    this.circuit = circuit;
    this.pool = pool;
    this.kinship = kinship;
    groupOf = IntStream.range(0, pool.size()).toArray();
    members = new IntList[pool.size()];
    area = shares.clone();
    clock = IntStream.range(0, pool.size()).map(this::clockOf).toArray();
    affinity = new float[pool.size()];
    ratedIn = new int[circuit.netCount()];
    for (int id = 0; id < members.length; id++) {
      members[id] = new IntList(4);
      members[id].add(id);
    }
    mergeAll();
    mixesControlSets = true;
    mergeAll();
  }

  /** Returns the molecules in the group of a given molecule. */
  int[] groupWith(int molecule) {
    return members[groupOf[molecule]].toArray();
  }

  private int clockOf(int id) {
    return Arrays.stream(pool.get(id).atoms())
        .flatMap(atom -> IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)))
        .filter(pin -> circuit.kindOf(pin) == PortKind.CLOCK)
        .map(circuit::netOf)
        .findFirst()
        .orElse(NO_CLOCK);
  }

  /** An entry of the heap may be out of date, so a group is rated again when it comes up. */
  private void mergeAll() {
    MinHeap heap = new MinHeap();
    for (int group = 0; group < groupOf.length; group++) {
      if (groupOf[group] == group && !pool.isPacked(group) && bestPartner(group) >= 0) {
        heap.push(1 / bestAffinity, group);
      }
    }
    while (!heap.isEmpty()) {
      int group = heap.pop();
      int partner = groupOf[group] == group ? bestPartner(group) : -1;
      while (partner >= 0
          && (area[group] > 0.5f || heap.isEmpty() || 1 / bestAffinity <= heap.minKey())) {
        merge(group, partner);
        partner = bestPartner(group);
      }
      if (partner >= 0) {
        heap.push(1 / bestAffinity, group);
      }
    }
  }

  private void merge(int group, int other) {
    for (int id : members[other].toArray()) {
      groupOf[id] = group;
      members[group].add(id);
    }
    area[group] += area[other];
    clock[group] = Math.max(clock[group], clock[other]);
  }

  private int bestPartner(int group) {
    rating++;
    for (int i = 0; i < members[group].size(); i++) {
      for (int atom : pool.get(members[group].get(i)).atoms()) {
        for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
          rate(circuit.netOf(pin));
        }
      }
    }
    int best = -1;
    bestAffinity = 0;
    while (!rated.isEmpty()) {
      int other = rated.removeLast();
      float value = affinity[other] * kinship.of(group, other);
      affinity[other] = 0;
      if (value > bestAffinity && mayMerge(group, other)) {
        best = other;
        bestAffinity = value;
      }
    }
    return best;
  }

  private void rate(int net) {
    int sinks = circuit.sinkCount(net);
    if (sinks > MAX_RATED_SINKS || ratedIn[net] == rating) {
      return;
    }
    ratedIn[net] = rating;
    for (int i = -1, first = rated.size(); i < sinks; i++) {
      int other = groupOf[pool.moleculeAt(i < 0 ? circuit.driver(net) : circuit.sink(net, i))];
      boolean isNew = true;
      for (int at = first; at < rated.size(); at++) {
        isNew &= rated.get(at) != other;
      }
      if (isNew) {
        rated.add(other);
        affinity[other] += sinks == 1 ? 2 : 1;
      }
    }
  }

  private boolean mayMerge(int group, int other) {
    boolean agree =
        clock[group] == clock[other]
            || mixesControlSets && Math.min(clock[group], clock[other]) == NO_CLOCK;
    return other != group && !pool.isPacked(other) && agree && area[group] + area[other] <= 1.001f;
  }
}
