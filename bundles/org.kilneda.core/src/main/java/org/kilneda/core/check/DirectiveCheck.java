package org.kilneda.core.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.floorplan.Directives;
import org.kilneda.core.floorplan.FixedRegion;
import org.kilneda.core.floorplan.FloatingRegion;
import org.kilneda.core.floorplan.RelativeMacro;
import org.kilneda.core.floorplan.Seating;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;

/**
 * Checks results against the directives as they were written, atom by atom. It shares nothing with
 * the code that turns them into constraints for the packer and the placer.
 */
public final class DirectiveCheck {
  private final Packing packing;
  private final CheckErrors findings = new CheckErrors("directive");

  private DirectiveCheck(Packing packing) {
    this.packing = packing;
  }

  /** Returns the errors of a legal packing that no placement could mend. */
  public static List<Diagnostic> check(Packing packing, Directives directives) {
    DirectiveCheck check = new DirectiveCheck(packing);
    directives.relative().forEach(check::checkGroups);
    check.checkSharedBlocks(directives.fixed());
    directives.seatings().forEach(check::checkSeats);
    return check.findings.toList();
  }

  /** Returns the errors of an otherwise legal placement; none if it obeys every directive. */
  public static List<Diagnostic> check(Placement placement, Directives directives) {
    DirectiveCheck check = new DirectiveCheck(placement.netlist().packing());
    directives.fixed().forEach(fixed -> check.checkFixed(placement, fixed));
    directives.floating().forEach(floating -> check.checkFloating(placement, floating));
    directives.relative().forEach(macro -> check.checkOffsets(placement, macro));
    return check.findings.toList();
  }

  private void checkGroups(RelativeMacro macro) {
    for (RelativeMacro.Group group : macro.groups()) {
      int first = group.atoms()[0];
      for (int atom : group.atoms()) {
        if (packing.blockOf(atom) != packing.blockOf(first)) {
          report(
              "group-split",
              group.location(),
              atom,
              "is not in one block with " + name(first) + ", as " + macro.origin() + " demands");
        }
      }
    }
  }

  private void checkSeats(Seating seating) {
    for (int atom : seating.atoms()) {
      Cluster cluster = packing.cluster(packing.blockOf(atom));
      int position = Arrays.stream(cluster.atoms()).boxed().toList().indexOf(atom);
      if (!seating
          .allows()
          .test(cluster.type(), cluster.type().node(cluster.atomNodes()[position]))) {
        report("wrong-seat", seating.origin().location(), atom, "is not in " + seating.origin());
      }
    }
  }

  private void checkSharedBlocks(List<FixedRegion> regions) {
    Region[] common = new Region[packing.blockCount()];
    Arrays.fill(common, Region.EVERYWHERE);
    for (FixedRegion fixed : regions) {
      BitSet seen = new BitSet();
      for (int atom : fixed.atoms()) {
        int block = packing.blockOf(atom);
        if (!seen.get(block) && !common[block].isEmpty()) {
          seen.set(block);
          common[block] = common[block].intersection(fixed.region());
          if (common[block].isEmpty()) {
            report(
                "shared-block",
                fixed.origin().location(),
                atom,
                "of " + fixed.origin() + " shares a block with atoms that must lie elsewhere");
          }
        }
      }
    }
  }

  private void checkFixed(Placement placement, FixedRegion fixed) {
    BitSet members = new BitSet();
    for (int atom : fixed.atoms()) {
      members.set(atom);
      if (!isInside(placement, atom, fixed.region())) {
        report(
            "outside-region",
            fixed.origin().location(),
            atom,
            at(placement, atom) + " is outside " + fixed.origin());
      }
    }
    for (int atom = 0; fixed.reserved() && atom < packing.circuit().atomCount(); atom++) {
      if (!members.get(atom) && isInside(placement, atom, fixed.region())) {
        report(
            "in-reserved",
            fixed.origin().location(),
            atom,
            at(placement, atom) + " intrudes on " + fixed.origin());
      }
    }
  }

  private boolean isInside(Placement placement, int atom, Region region) {
    int block = packing.blockOf(atom);
    return region.contains(placement.x(block), placement.y(block), placement.slot(block));
  }

  private void checkFloating(Placement placement, FloatingRegion floating) {
    int width = span(floating.atoms(), placement::x);
    int height = span(floating.atoms(), placement::y);
    if (width > floating.width() || height > floating.height()) {
      findings.add(
          "too-spread",
          floating.origin().location(),
          floating.origin().name(),
          "the atoms of "
              + floating.origin()
              + " span "
              + width
              + "x"
              + height
              + " tiles, not "
              + floating.width()
              + "x"
              + floating.height(),
          "");
    }
  }

  private int span(int[] atoms, IntUnaryOperator coordinate) {
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int atom : atoms) {
      low = Math.min(low, coordinate.applyAsInt(packing.blockOf(atom)));
      high = Math.max(high, coordinate.applyAsInt(packing.blockOf(atom)));
    }
    return high - low + 1;
  }

  private void checkOffsets(Placement placement, RelativeMacro macro) {
    int reference = packing.blockOf(macro.groups().get(0).atoms()[0]);
    for (RelativeMacro.Group group : macro.groups()) {
      int x = placement.x(reference) + group.dx();
      int y = placement.y(reference) + group.dy();
      int slot = placement.slot(reference) + group.slotOffset();
      for (int atom : group.atoms()) {
        int block = packing.blockOf(atom);
        if (placement.x(block) != x || placement.y(block) != y || placement.slot(block) != slot) {
          report(
              "wrong-offset",
              group.location(),
              atom,
              at(placement, atom) + " belongs at " + site(x, y, slot) + " in " + macro.origin());
        }
      }
    }
  }

  private String at(Placement placement, int atom) {
    int block = packing.blockOf(atom);
    return "at " + site(placement.x(block), placement.y(block), placement.slot(block));
  }

  private static String site(int x, int y, int slot) {
    return "(" + x + "," + y + ") sub-tile " + slot;
  }

  private String name(int atom) {
    return CheckErrors.quote(packing.circuit().atomName(atom));
  }

  private void report(String kind, Location location, int atom, String predicate) {
    findings.add(
        kind,
        location,
        packing.circuit().atomName(atom),
        "atom " + name(atom) + " " + predicate,
        "");
  }
}
