package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.kilneda.core.device.Sites;

/** Finds, without packing, a carry chain or a relative macro whose shape fits nowhere. */
final class ShapeCheck {
  private final Zoning zoning;
  private final SiteDemand demand;
  private final Sites sites;
  private final BitSet[] zoneSites;

  /** Takes the sites of each zone. */
  ShapeCheck(Zoning zoning, SiteDemand demand, Sites sites, BitSet[] zoneSites) {
    this.zoning = zoning;
    this.demand = demand;
    this.sites = sites;
    this.zoneSites = zoneSites;
  }

  void require(RigidBody rigid) {
    List<RelativeMacro.Group> body = rigid.groups();
    List<BitSet> allowed = body.stream().map(group -> allowedFor(group.atoms())).toList();
    if (rigid.reachable(sites, allowed).get(0).isEmpty() || !fitsFloatingRegions(body)) {
      int[] atoms = body.stream().flatMapToInt(group -> Arrays.stream(group.atoms())).toArray();
      String shape =
          span(body, RelativeMacro.Group::dx) + "x" + span(body, RelativeMacro.Group::dy);
      String need =
          rigid.description()
              + " need "
              + Wording.count(body.size(), "site")
              + " in a fixed shape, "
              + shape
              + " tiles in all";
      throw Wording.tooSmall(zoning.originsOf(atoms), "no suitable position", need, sites.device());
    }
  }

  private BitSet allowedFor(int[] atoms) {
    BitSet area = (BitSet) zoneSites[zoning.zoneOf(atoms[0]).index()].clone();
    for (int atom : atoms) {
      area.and(zoneSites[zoning.zoneOf(atom).index()]);
    }
    BitSet allowed = new BitSet();
    demand.hostsOf(atoms).stream().forEach(type -> allowed.or(sites.accepting(type, area)));
    return allowed;
  }

  private boolean fitsFloatingRegions(List<RelativeMacro.Group> body) {
    Map<Integer, List<RelativeMacro.Group>> inside = new HashMap<>();
    for (RelativeMacro.Group group : body) {
      for (int atom : group.atoms()) {
        inside.computeIfAbsent(zoning.zoneOf(atom).floating(), key -> new ArrayList<>()).add(group);
      }
    }
    inside.remove(Zoning.NOT_FLOATING);
    for (Map.Entry<Integer, List<RelativeMacro.Group>> part : inside.entrySet()) {
      FloatingRegion box = zoning.directives().floating().get(part.getKey());
      if (span(part.getValue(), RelativeMacro.Group::dx) > box.width()
          || span(part.getValue(), RelativeMacro.Group::dy) > box.height()) {
        return false;
      }
    }
    return true;
  }

  private static int span(
      List<RelativeMacro.Group> groups, ToIntFunction<RelativeMacro.Group> offset) {
    IntSummaryStatistics range = groups.stream().mapToInt(offset).summaryStatistics();
    return range.getMax() - range.getMin() + 1;
  }
}
