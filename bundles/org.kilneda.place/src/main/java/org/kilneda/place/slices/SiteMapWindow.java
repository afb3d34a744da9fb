package org.kilneda.place.slices;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.Sketch;

/**
 * The part of a Bookshelf site map that placement is restricted to: a box around the design's fixed
 * cells, with a few times the sites that the design needs. The contest has one map for all designs,
 * and global placement pays for every tile.
 *
 * @param sites those within the box, with its lower left at (0, 0)
 * @param usable by type
 */
record SiteMapWindow(Region.Rectangle box, Sites sites, BitSet[] usable) {
  private static final int ROOM = 6;

  /** Takes the sites that each type may use, and how many of them are needed. */
  static SiteMapWindow of(Sites all, BitSet[] usable, double[] needed, IntStream fixedSites) {
    Device map = all.device();
    int[] fixed = fixedSites.toArray();
    Region.Rectangle core =
        fixed.length > 0
            ? all.around(Arrays.stream(fixed))
            : new Region.Rectangle(
                map.width() / 2,
                map.height() / 2,
                map.width() / 2,
                map.height() / 2,
                Region.Rectangle.ANY_SLOT);
    for (int margin = 2 + (int) Math.sqrt(Arrays.stream(needed).sum());
        ;
        margin += 1 + margin / 4) {
      Region.Rectangle box =
          new Region.Rectangle(
              Math.max(0, core.lowX() - margin),
              Math.max(0, core.lowY() - margin),
              Math.min(map.width() - 1, core.highX() + margin),
              Math.min(map.height() - 1, core.highY() + margin),
              Region.Rectangle.ANY_SLOT);
      SiteMapWindow window = cut(all, usable, box);
      if (window.sites.count() == all.count()
          || IntStream.range(0, usable.length)
              .allMatch(type -> window.usable[type].cardinality() >= ROOM * needed[type])) {
        return window;
      }
    }
  }

  /** The sites keep their order, so they are numbered as they are met. */
  private static SiteMapWindow cut(Sites all, BitSet[] usable, Region.Rectangle box) {
    int[] inside = all.within(new Region(List.of(box))).stream().toArray();
    Device device = Device.bare(box.highX() - box.lowX() + 1, box.highY() - box.lowY() + 1);
    int[] counts = new int[device.width() * device.height()];
    Arrays.stream(inside)
        .forEach(
            site -> counts[device.index(all.x(site) - box.lowX(), all.y(site) - box.lowY())]++);
    return new SiteMapWindow(
        box,
        Sites.within(device, counts),
        Arrays.stream(usable)
            .map(
                whole -> {
                  BitSet part = new BitSet();
                  IntStream.range(0, inside.length)
                      .filter(i -> whole.get(inside[i]))
                      .forEach(part::set);
                  return part;
                })
            .toArray(BitSet[]::new));
  }

  /** Returns the tile of a slot, as this window numbers it. */
  Region.Rectangle tileOf(Slot slot) {
    int x = slot.x() - box.lowX();
    int y = slot.y() - box.lowY();
    return new Region.Rectangle(x, y, x, y, Region.Rectangle.ANY_SLOT);
  }

  /** Returns positions in this window as positions on a map. */
  Sketch on(Device map, Sketch within) {
    Sketch whole = new Sketch(map.width(), map.height(), within.x().clone(), within.y().clone());
    for (int i = 0; i < whole.x().length; i++) {
      whole.x()[i] += box.lowX();
      whole.y()[i] += box.lowY();
    }
    return whole;
  }
}
