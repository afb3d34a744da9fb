package org.kilneda.core.fabric;

import java.util.List;

/** How four wires of one track meet in a subset switch box: by switches, or by fixed metal. */
public enum Junction {
  FLEXIBLE,
  STRAIGHTS(List.of(Side.LEFT, Side.RIGHT), List.of(Side.TOP, Side.BOTTOM)),
  RISING_CORNERS(List.of(Side.LEFT, Side.TOP), List.of(Side.RIGHT, Side.BOTTOM)),
  FALLING_CORNERS(List.of(Side.LEFT, Side.BOTTOM), List.of(Side.RIGHT, Side.TOP)),
  TEE_UP(List.of(Side.LEFT, Side.RIGHT, Side.TOP), List.of()),
  TEE_RIGHT(List.of(Side.TOP, Side.BOTTOM, Side.RIGHT), List.of()),
  TEE_DOWN(List.of(Side.LEFT, Side.RIGHT, Side.BOTTOM), List.of()),
  TEE_LEFT(List.of(Side.TOP, Side.BOTTOM, Side.LEFT), List.of());

  private final List<List<Side>> groups;

  Junction() {
    groups = List.of();
  }

  Junction(List<Side> first, List<Side> second) {
    groups = second.isEmpty() ? List.of(first) : List.of(first, second);
  }

  /** Returns the sides that each piece of metal joins. */
  public List<List<Side>> groups() {
    return groups;
  }

  public boolean joins(Side one, Side other) {
    return groups.stream().anyMatch(group -> group.contains(one) && group.contains(other));
  }
}
