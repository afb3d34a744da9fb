package org.kilneda.core.floorplan;

import java.util.List;

/** All that the user demands of where the atoms of one circuit go. */
public record Directives(
    List<FixedRegion> fixed, List<FloatingRegion> floating, List<RelativeMacro> relative) {
  public static final Directives NONE = new Directives(List.of(), List.of(), List.of());

  public Directives {
    fixed = List.copyOf(fixed);
    floating = List.copyOf(floating);
    relative = List.copyOf(relative);
  }

  public boolean isEmpty() {
    return fixed.isEmpty() && floating.isEmpty() && relative.isEmpty();
  }
}
