package org.kilneda.core.lowering.floorplan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.RegularExpression;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.floorplan.Directives;
import org.kilneda.core.floorplan.FixedRegion;
import org.kilneda.core.floorplan.FloatingRegion;
import org.kilneda.core.floorplan.Origin;
import org.kilneda.core.floorplan.RelativeMacro;
import org.kilneda.core.floorplan.Seating;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.BlockSelector;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Entry;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.GlobalSignal;
import org.kilneda.model.floorplan.Item;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.model.floorplan.Reservation;
import org.kilneda.model.floorplan.Section;
import org.kilneda.model.floorplan.Selector;

/** Lowers floorplans to {@link Directives}, and checks each directive by itself. */
public final class FloorplanLowering {
  private final AtomFinder finder;
  private final DiagnosticSink diagnostics;
  private final List<FixedRegion> fixed = new ArrayList<>();
  private final List<FloatingRegion> floating = new ArrayList<>();
  private final List<RelativeMacro> relative = new ArrayList<>();
  private final List<Seating> seatings = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final String file;

  private FloorplanLowering(Floorplan floorplan, AtomFinder finder, DiagnosticSink diagnostics) {
    file = Objects.requireNonNullElse(floorplan.getFileName(), "");
    this.finder = finder;
    this.diagnostics = diagnostics;
  }

  /**
   * Returns the directives of a floorplan. Those that select no atom are left out, unless they
   * reserve a region.
   *
   * @throws InputException with every directive that is malformed
   */
  public static Directives lower(
      Floorplan floorplan, AtomFinder finder, DiagnosticSink diagnostics) {
    FloorplanLowering lowering = new FloorplanLowering(floorplan, finder, diagnostics);
    for (Section section : floorplan.getSections()) {
      section.getDirectives().forEach(lowering::lower);
    }
    return lowering.result();
  }

  /** Lowers and checks a single directive of a floorplan. */
  public static Directives lower(
      Floorplan floorplan, Directive directive, AtomFinder finder, DiagnosticSink diagnostics) {
    FloorplanLowering lowering = new FloorplanLowering(floorplan, finder, diagnostics);
    lowering.lower(directive);
    return lowering.result();
  }

  private Directives result() {
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return new Directives(fixed, floating, relative, seatings);
  }

  private void lower(Directive directive) {
    try {
      if (directive instanceof Partition partition) {
        lowerPartition(partition);
      } else if (directive instanceof FloatingBox box) {
        lowerFloating(box);
      } else if (directive instanceof RelativePlacement macro) {
        lowerRelative(macro);
      } else if (directive instanceof GlobalSignal signal) {
        review(signal);
      }
    } catch (InputException e) {
      errors.addAll(e.diagnostics());
    }
  }

  private void review(GlobalSignal signal) {
    Clocking.Rule rule = GlobalSignalLowering.lower(signal, locationOf(signal));
    int[] nets = finder.nets(rule);
    if (nets.length == 0) {
      warn(
          signal,
          "directive.no-match",
          '"' + signal.getName() + "\" matches no net",
          "Give the net's name, or a regular expression for all of it, such as clk.*.");
    }
    finder
        .dataNetAmong(nets)
        .filter(net -> rule.model() == ClockModel.IDEAL)
        .ifPresent(
            net ->
                warn(
                    signal,
                    "directive.ideal-data",
                    "this leaves net \"" + net + "\", which is no clock, without wires or delay",
                    "Narrow the name, unless the chip has a global network for that net."));
  }

  private void lowerPartition(Partition partition) {
    boolean reserved = partition instanceof Reservation;
    Origin origin = originOf(reserved ? "reserved region" : "region", partition);
    List<Selector> selectors = new ArrayList<>();
    List<BlockSelector> blocks = new ArrayList<>();
    List<Region.Rectangle> rectangles = new ArrayList<>();
    for (Entry entry : partition.getEntries()) {
      if (entry instanceof Area area) {
        rectangles.add(rectangle(area));
      } else if (entry instanceof BlockSelector block) {
        blocks.add(block);
      } else {
        selectors.add((Selector) entry);
      }
    }
    if (rectangles.isEmpty()) {
      throw malformed(partition, origin + " has no rectangle", "Add an <add_region> to it.");
    }
    int[] atoms = reserved ? select(selectors) : select(selectors, partition, origin);
    if (!blocks.isEmpty()) {
      seatings.add(seatingIn(blocks, atoms));
    }
    if (reserved || atoms.length > 0) {
      fixed.add(new FixedRegion(origin, atoms, new Region(rectangles), reserved));
    }
  }

  private Seating seatingIn(List<BlockSelector> blocks, int[] atoms) {
    List<Predicate<String>> names = blocks.stream().map(this::namesOf).toList();
    String patterns =
        blocks.stream().map(BlockSelector::getPattern).collect(Collectors.joining(", "));
    return new Seating(
        new Origin("block type", patterns, locationOf(blocks.get(0))),
        atoms,
        (type, primitive) -> names.stream().anyMatch(name -> name.test(type.name())));
  }

  private Predicate<String> namesOf(BlockSelector block) {
    try {
      return block.isRegex()
          ? new RegularExpression(block.getPattern())::isFoundIn
          : block.getPattern()::equals;
    } catch (IllegalArgumentException e) {
      throw malformed(
          block,
          "the pattern is not a usable regular expression: " + e.getMessage(),
          "Use RE2's syntax.");
    }
  }

  private Region.Rectangle rectangle(Area area) {
    if (Math.min(area.getLowX(), area.getLowY()) < 0
        || area.getSubTile() < Region.Rectangle.ANY_SLOT) {
      throw malformed(area, "a position or a sub-tile is negative", "Count them from 0.");
    }
    if (area.getLowX() > area.getHighX() || area.getLowY() > area.getHighY()) {
      throw malformed(
          area,
          "the low corner of this rectangle lies beyond its high corner",
          "Give the lower left corner as x_low and y_low.");
    }
    return new Region.Rectangle(
        area.getLowX(), area.getLowY(), area.getHighX(), area.getHighY(), area.getSubTile());
  }

  private void lowerFloating(FloatingBox box) {
    Origin origin = originOf("floating region", box);
    if (Math.min(box.getWidth(), box.getHeight()) < 1) {
      throw malformed(box, origin + " has no area", "Give a width and a height of 1 or more.");
    }
    int[] atoms = select(box.getSelectors(), box, origin);
    if (atoms.length > 0) {
      floating.add(new FloatingRegion(origin, atoms, box.getWidth(), box.getHeight()));
    }
  }

  /** If the reference group is empty, the first group that is not takes its place. */
  private void lowerRelative(RelativePlacement macro) {
    Origin origin = originOf("relative macro", macro);
    List<RelativeMacro.Group> groups = new ArrayList<>();
    RelativeGroup base = null;
    for (RelativeGroup group : macro.getGroups()) {
      if (IntStream.of(group.getOffsetX(), group.getOffsetY(), group.getOffsetSubTile())
          .anyMatch(offset -> Math.abs((long) offset) > Layout.MAX_SIDE)) {
        throw malformed(group, "this offset is larger than any device", "Correct it.");
      }
      int[] atoms = select(group.getSelectors(), group, "a group of " + origin);
      if (atoms.length > 0) {
        base = base == null ? group : base;
        groups.add(
            new RelativeMacro.Group(
                locationOf(group),
                atoms,
                group.getOffsetX() - base.getOffsetX(),
                group.getOffsetY() - base.getOffsetY(),
                group.getOffsetSubTile() - base.getOffsetSubTile()));
      }
    }
    if (!groups.isEmpty()) {
      relative.add(new RelativeMacro(origin, groups));
    }
  }

  private int[] select(List<Selector> selectors, Item owner, Object description) {
    if (selectors.isEmpty()) {
      warn(
          owner,
          "directive.no-atoms",
          description + " names no atoms",
          "Add an <add_atom> to it, or remove it.");
    }
    return select(selectors);
  }

  /** Returns the atoms of some selectors, and records the positions that these give them. */
  private int[] select(List<Selector> selectors) {
    for (Selector selector : selectors) {
      if (selector.getLocation() != null && !selector.getLocation().isBlank()) {
        Origin origin = new Origin("position", selector.getLocation(), locationOf(selector));
        seatings.add(
            new Seating(
                origin,
                finder.select(List.of(selector), file, DiagnosticSink.IGNORE),
                BlockPath.parse(origin.name(), origin.location())::contains));
      }
    }
    return finder.select(selectors, file, diagnostics);
  }

  private Origin originOf(String kind, Directive directive) {
    return new Origin(
        kind, Objects.requireNonNullElse(directive.getName(), ""), locationOf(directive));
  }

  private Location locationOf(Item item) {
    return new Location(file, item.getLine());
  }

  private void warn(Item item, String code, String cause, String remedy) {
    diagnostics.report(Diagnostic.warning(code, locationOf(item), cause, remedy));
  }

  private InputException malformed(Item item, String cause, String remedy) {
    return new InputException("directive.malformed", locationOf(item), cause, remedy);
  }
}
