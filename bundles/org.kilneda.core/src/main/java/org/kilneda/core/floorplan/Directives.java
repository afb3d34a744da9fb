package org.kilneda.core.floorplan;

import java.util.Collection;
import java.util.List;

/**
 * The user's placement directives for one circuit: fixed regions, floating regions, relative macros
 * and positions inside blocks.
 */
public record Directives(
    List<FixedRegion> fixed,
    List<FloatingRegion> floating,
    List<RelativeMacro> relative,
    List<Seating> seatings) {
  public static final Directives NONE = new Directives(List.of(), List.of(), List.of());

  public Directives {
    fixed = List.copyOf(fixed);
    floating = List.copyOf(floating);
    relative = List.copyOf(relative);
    seatings = List.copyOf(seatings);
  }

  public Directives(
      List<FixedRegion> fixed, List<FloatingRegion> floating, List<RelativeMacro> relative) {
    this(fixed, floating, relative, List.of());
  }

  /** Returns several sets of directives as one. */
  public static Directives joined(Collection<Directives> parts) {
    return new Directives(
        parts.stream().flatMap(part -> part.fixed.stream()).toList(),
        parts.stream().flatMap(part -> part.floating.stream()).toList(),
        parts.stream().flatMap(part -> part.relative.stream()).toList(),
        parts.stream().flatMap(part -> part.seatings.stream()).toList());
  }

  public boolean isEmpty() {
    return fixed.isEmpty() && floating.isEmpty() && relative.isEmpty() && seatings.isEmpty();
  }
}
