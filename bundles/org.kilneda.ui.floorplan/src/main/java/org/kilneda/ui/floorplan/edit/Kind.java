package org.kilneda.ui.floorplan.edit;

import java.util.List;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.GlobalSignal;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.Reservation;
import org.kilneda.model.floorplan.SectionKind;

/** The kinds of directive, as users know them. */
public enum Kind {
  FIXED("fixed region", SectionKind.FIXED),
  FLOATING("floating region", SectionKind.FLOATING),
  RESERVED("reserved region", SectionKind.RESERVED),
  EXACT("exact location", SectionKind.FIXED),
  RELATIVE("relative group", SectionKind.RELATIVE),
  PINNED_CHAIN("pinned chain", SectionKind.FIXED),

  /** A carry chain that the placer is free to move, which is no directive yet. */
  CHAIN("carry chain", SectionKind.FIXED);

  private final String noun;
  private final SectionKind section;

  Kind(String noun, SectionKind section) {
    this.noun = noun;
    this.section = section;
  }

  public String noun() {
    return noun;
  }

  public boolean isRegion() {
    return this == FIXED || this == FLOATING || this == RESERVED;
  }

  SectionKind section() {
    return section;
  }

  /** Returns the kind of any directive but a {@link GlobalSignal}. */
  public static Kind of(Directive directive) {
    if (directive instanceof Reservation) {
      return RESERVED;
    }
    if (!(directive instanceof Partition)) {
      return directive instanceof FloatingBox ? FLOATING : RELATIVE;
    }
    List<Area> areas = Parts.areas(directive);
    if (areas.size() != 1
        || Tiles.width(Tiles.of(areas.get(0))) * Tiles.height(Tiles.of(areas.get(0))) != 1) {
      return FIXED;
    }
    return Parts.selectors(directive).stream()
            .anyMatch(selector -> selector.getExtent() == Extent.HEAD)
        ? PINNED_CHAIN
        : EXACT;
  }
}
