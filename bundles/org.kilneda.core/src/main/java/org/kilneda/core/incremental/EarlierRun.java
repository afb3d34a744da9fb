package org.kilneda.core.incremental;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;

/**
 * The result of an earlier run, as far as it still applies to a circuit that may have been edited.
 * Atoms, pins and nets are numbered as in today's circuit.
 *
 * @param atoms where each atom was; negative for one that is new
 * @param intact the clusters that no edit has touched, in their old order, with where each was
 * @param primitivePins by pin of the circuit, for the atoms of those clusters
 * @param channelWidth 0 if there are no routes, or they were on a graph from a file
 * @param routes by net of the circuit; empty for one that had none
 * @param seats by atom; empty for one that is new
 */
public record EarlierRun(
    Sketch atoms,
    Map<Cluster, Site> intact,
    int[] primitivePins,
    int channelWidth,
    List<RouteTree> routes,
    List<Optional<Seat>> seats) {
  /** Makes a run that does not say which primitives its atoms were on. */
  public EarlierRun(
      Sketch atoms,
      Map<Cluster, Site> intact,
      int[] primitivePins,
      int channelWidth,
      List<RouteTree> routes) {
    this(
        atoms,
        intact,
        primitivePins,
        channelWidth,
        routes,
        Collections.nCopies(atoms.x().length, Optional.empty()));
  }

  /** Where a block was. */
  public record Site(int x, int y, int slot) {}

  /**
   * The primitive that an atom was on, as a node of its block's type.
   *
   * @param isRewired whether it has other nets now
   */
  public record Seat(Site site, BlockType type, int node, boolean isRewired) {}

  public Optional<Seat> seatOf(int atom) {
    return seats.get(atom);
  }

  /** Returns the site that most of some atoms were on. */
  public Optional<Site> homeOf(int[] members) {
    return Arrays.stream(members)
        .mapToObj(seats::get)
        .flatMap(Optional::stream)
        .collect(Collectors.groupingBy(Seat::site, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  public boolean knows(int atom) {
    return atoms.x()[atom] >= 0;
  }

  public boolean wasOn(Device device) {
    return atoms.width() == device.width() && atoms.height() == device.height();
  }

  /** Returns whether a block is an intact cluster on its old site. */
  public boolean stays(Placement placement, int block) {
    return new Site(placement.x(block), placement.y(block), placement.slot(block))
        .equals(intact.get(placement.netlist().packing().cluster(block)));
  }
}
