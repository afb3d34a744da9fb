package org.kilneda.explore.patterns;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.fabric.Junction;
import org.kilneda.core.option.Shares;

/**
 * Allocates junctions one by one, so that at any time each kind is as near to its quota as it can
 * be.
 */
final class QuotaAllocator {
  private final Map<Junction, Double> shares = new EnumMap<>(Junction.class);
  private final int[] dealt = new int[Junction.values().length];
  private int total;

  /** The ways in which a shape can face share its part equally. */
  QuotaAllocator(Shares mix) {
    for (Shape shape : Shape.values()) {
      shape
          .junctions()
          .forEach(
              junction -> shares.put(junction, mix.of(shape.word()) / shape.junctions().size()));
    }
    shares.values().removeIf(share -> share == 0);
  }

  /** Returns the junctions, that which is furthest behind first. */
  List<Junction> byNeed() {
    return shares.keySet().stream()
        .sorted(
            Comparator.comparingDouble(
                junction -> dealt[junction.ordinal()] - (total + 1) * shares.get(junction)))
        .toList();
  }

  Junction take(Junction junction) {
    dealt[junction.ordinal()]++;
    total++;
    return junction;
  }
}
