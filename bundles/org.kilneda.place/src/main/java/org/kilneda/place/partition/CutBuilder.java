package org.kilneda.place.partition;

import java.util.BitSet;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Macro;
import org.kilneda.partition.BisectionProblem;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.Occupancy;

/**
 * States the halving of one {@link CutRegion} as a {@link BisectionProblem}.
 *
 * <p>Each rigid group is a vertex, and each block type a resource. Two more vertices, fixed on the
 * two sides, stand for all that is outside the cell (terminal propagation). Nets count for
 * wirelength, and each critical connection is also a net of two pins. One whose other end lies
 * beside the cell, in the rows or columns of one half, is an <em>alignment</em>: in that half, one
 * straight wire can serve it. A block follows only its most critical alignment.
 */
final class CutBuilder {
  private static final int NET_WEIGHT = 16;
  private static final int CRITICAL_WEIGHT = 200;
  private static final int ALIGNMENT_WEIGHT = 400;
  private static final int NEITHER = -1;

  private final BlockNetlist netlist;
  private final Occupancy occupancy;
  private final CutRegion[] cellOf;
  private final CutTiming timing;
  private final boolean aligns;
  private final BitSet[] usable;
  private final int types;
  private final int[] vertexOf;
  private final CutRegion[] netSeenIn;

  // The problem in hand.
  private CutRegion cell;
  private int groups;
  private HypergraphBuilder builder;
  private float[] alignmentWeights;
  private int[] alignmentSides;

  CutBuilder(PlacementProblem problem, Occupancy occupancy, CutRegion[] cellOf, CutTiming timing) {
    this.occupancy = occupancy;
    this.cellOf = cellOf;
    this.timing = timing;
    netlist = problem.netlist();
    aligns = problem.options().get(PlaceOptions.ALIGNMENT);
    usable = occupancy.usableSites();
    types = usable.length;
    vertexOf = new int[cellOf.length];
    netSeenIn = new CutRegion[netlist.netCount()];
  }

  /** The groups of some leaders are the first vertices, in their order. */
  BisectionProblem problemOf(CutRegion next, int[] leaders) {
    cell = next;
    groups = leaders.length;
    builder = new HypergraphBuilder(groups + 2, types);
    alignmentWeights = new float[groups];
    alignmentSides = new int[groups];
    IntList blocks = new IntList();
    for (int vertex = 0; vertex < groups; vertex++) {
      for (Macro.Member member : occupancy.rigidGroupOf(leaders[vertex])) {
        vertexOf[member.block()] = vertex;
        builder.addWeight(vertex, occupancy.typeOf(member.block()), 1);
        blocks.add(member.block());
      }
    }
    Rows terminals = netlist.blockTerminals();
    for (int block : blocks.toArray()) {
      for (int at = terminals.start(block); at < terminals.end(block); at++) {
        addOnce(netlist.netOf(terminals.item(at)));
      }
    }
    for (int vertex = 0; vertex < groups; vertex++) {
      addEdge(vertex, groups + alignmentSides[vertex], ALIGNMENT_WEIGHT * alignmentWeights[vertex]);
    }
    Hypergraph graph = builder.build();
    BitSet[] sites = {
      occupancy.sites().within(cell.half(0).region()),
      occupancy.sites().within(cell.half(1).region())
    };
    return new BisectionProblem(graph, fixedSides(leaders, sites), capacities(graph, sites));
  }

  private void addOnce(int net) {
    if (netSeenIn[net] == cell || netlist.isGlobal(net)) {
      return;
    }
    netSeenIn[net] = cell;
    int driver = netlist.driver(net);
    int pulls = 0;
    for (int terminal = driver; terminal < netlist.endTerminal(net); terminal++) {
      int vertex = vertexFor(netlist.blockOf(terminal));
      if (vertex != NEITHER && !netlist.isIdeal(terminal)) {
        builder.addPin(vertex);
        pulls |= vertex >= groups ? 1 << vertex - groups : 0;
      }
    }
    // A net with pins outside on both sides is cut in any case.
    if (builder.pendingPins() < 2 || pulls == 0b11) {
      builder.dropNet();
    } else {
      builder.endNet((int) (NET_WEIGHT * netlist.costFactor(net)));
    }
    for (int sink = driver + 1; sink < netlist.endTerminal(net); sink++) {
      if (!netlist.isIdeal(sink)) {
        addConnection(netlist.blockOf(driver), netlist.blockOf(sink), timing.weightOf(sink));
      }
    }
  }

  /** A block outside stands for the half that is nearer to it along the axis of the cut. */
  private int vertexFor(int block) {
    CutRegion other = cellOf[block];
    if (other == cell) {
      return vertexOf[block];
    }
    boolean inX = cell.isWide();
    int lastOfFirstHalf = (cell.low(inX) + cell.high(inX)) / 2;
    return other.high(inX) <= lastOfFirstHalf
        ? groups
        : other.low(inX) > lastOfFirstHalf ? groups + 1 : NEITHER;
  }

  private void addConnection(int from, int to, float weight) {
    int inside = cellOf[from] == cell ? from : to;
    int other = from + to - inside;
    if (cellOf[inside] != cell || vertexFor(other) == NEITHER) {
      return;
    }
    int vertex = vertexOf[inside];
    if (cellOf[other] == cell || cell.gap(cellOf[other], cell.isWide()) > 0) {
      addEdge(vertex, vertexFor(other), CRITICAL_WEIGHT * weight);
    } else if (aligns && weight > alignmentWeights[vertex]) {
      alignmentWeights[vertex] = weight;
      alignmentSides[vertex] = vertexFor(other) - groups;
    }
  }

  private void addEdge(int one, int other, float weight) {
    if (weight >= 2 && one != other) {
      builder.addPin(one);
      builder.addPin(other);
      builder.endNet((int) weight);
    }
  }

  /** A group that is allowed in one half only is fixed there. */
  private byte[] fixedSides(int[] leaders, BitSet[] sites) {
    byte[] fixed = new byte[groups + 2];
    for (int vertex = 0; vertex < groups; vertex++) {
      List<Macro.Member> group = occupancy.rigidGroupOf(leaders[vertex]);
      int middle = group.get(group.size() / 2).block();
      boolean inFirst = occupancy.allowsAny(middle, sites[0]);
      boolean inSecond = occupancy.allowsAny(middle, sites[1]);
      fixed[vertex] = inFirst == inSecond ? BisectionProblem.FREE : (byte) (inFirst ? 0 : 1);
    }
    fixed[groups + 1] = 1;
    return fixed;
  }

  /** Each half may be filled. If the cell is overfull, the halves share that. */
  private long[] capacities(Hypergraph graph, BitSet[] sites) {
    long[] capacities = new long[2 * types];
    for (int type = 0; type < types; type++) {
      long demand = graph.totalWeight(type);
      for (int side = 0; side < 2 && demand > 0; side++) {
        capacities[side * types + type] = sites[side].stream().filter(usable[type]::get).count();
      }
      long supply = capacities[type] + capacities[types + type];
      for (int store = type; store < capacities.length && demand > supply; store += types) {
        capacities[store] =
            supply == 0 ? demand : (capacities[store] * demand + supply - 1) / supply;
      }
    }
    return capacities;
  }
}
