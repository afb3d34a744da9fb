package org.kilneda.core.placement;

import java.util.List;

/**
 * A placement macro: blocks that keep fixed offsets from each other, such as the clusters of a
 * carry chain.
 */
public record Macro(List<Member> members) {

  /** A block and its offset from the first member, whose own offset is zero. */
  public record Member(int block, int dx, int dy, int slotOffset) {}

  public Macro {
    members = List.copyOf(members);
  }
}
