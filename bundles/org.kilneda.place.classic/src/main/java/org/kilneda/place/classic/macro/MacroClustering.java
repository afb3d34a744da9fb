package org.kilneda.place.classic.macro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.kernel.Incidence;

/**
 * Merges the pair of clusters with the best score, for as long as any two fit into a bin together.
 */
final class MacroClustering {
  private MacroClustering() {}

  /** Returns a score that favours small clusters of like size with many nets between them. */
  static double score(int allBlocks, int oneSize, int otherSize, int sharedNets) {
    return (double) allBlocks
        / (oneSize + otherSize)
        * Math.min(oneSize, otherSize)
        / Math.max(oneSize, otherSize)
        * sharedNets;
  }

  /** Takes the nets among the parts. Clusters that share none are merged last. */
  static List<List<FloorplanMacro>> cluster(
      List<FloorplanMacro> parts, Connectivity nets, Predicate<List<FloorplanMacro>> fits) {
    Rows netsOf = Incidence.of(nets).blockNets();
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      BitSet own = new BitSet();
      Arrays.stream(netsOf.row(i)).forEach(own::set);
      groups.add(new Group(List.of(parts.get(i)), own));
    }
    int allBlocks = FloorplanMacro.sizeOf(parts);
    Queue<Pair> pairs = new PriorityQueue<>(Comparator.comparingDouble(pair -> -pair.score));
    BitSet merged = new BitSet();
    for (int next = 0; next < groups.size() || !pairs.isEmpty(); ) {
      if (next < groups.size()) {
        for (int other = merged.nextClearBit(0);
            other < next;
            other = merged.nextClearBit(other + 1)) {
          if (fits.test(groups.get(next).partsWith(groups.get(other)))) {
            pairs.add(
                new Pair(next, other, groups.get(next).scoreWith(groups.get(other), allBlocks)));
          }
        }
        next++;
        continue;
      }
      Pair best = pairs.poll();
      if (!merged.get(best.one) && !merged.get(best.other)) {
        merged.set(best.one);
        merged.set(best.other);
        groups.add(groups.get(best.one).with(groups.get(best.other)));
      }
    }
    return IntStream.range(0, groups.size())
        .filter(i -> !merged.get(i))
        .mapToObj(i -> groups.get(i).parts)
        .toList();
  }

  private record Pair(int one, int other, double score) {}

  private record Group(List<FloorplanMacro> parts, BitSet nets) {
    List<FloorplanMacro> partsWith(Group other) {
      return Stream.concat(parts.stream(), other.parts.stream()).toList();
    }

    double scoreWith(Group other, int allBlocks) {
      BitSet shared = (BitSet) nets.clone();
      shared.and(other.nets);
      return score(
          allBlocks,
          FloorplanMacro.sizeOf(parts),
          FloorplanMacro.sizeOf(other.parts),
          shared.cardinality());
    }

    Group with(Group other) {
      BitSet both = (BitSet) nets.clone();
      both.or(other.nets);
      return new Group(partsWith(other), both);
    }
  }
}
