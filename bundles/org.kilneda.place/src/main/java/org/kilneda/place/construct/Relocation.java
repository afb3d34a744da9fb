package org.kilneda.place.construct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.Occupancy;

/**
 * Moves a few blocks, as little as it can, until a routing graph has a path for every connection.
 *
 * <p>A placer takes any pin to reach any other. With a low Fc that is false: subset switch boxes
 * keep a signal on its track, and so do the corners of a very small device, so two pins that share
 * no track cannot be joined. Which pairs those are changes with the channel width.
 *
 * <p>The search is by minimum conflicts (Minton, Johnston, Philips and Laird, 1992). A block of a
 * broken net goes to the nearest site that leaves fewer connections without a path. If there is no
 * such site, it goes to one at random.
 */
public final class Relocation {
  /** The search gives up after so many moves that did not help, or tests for a path. */
  private static final int MAX_BLIND_MOVES = 200;

  private static final long MAX_TESTS = 5_000_000;
  private static final int NEARBY_SITES = 64;

  private final BlockNetlist netlist;
  private final RoutingGraph graph;
  private final PinReachability paths;
  private final Occupancy occupancy;
  private final Sites sites;
  private final Incidence incidence;
  private final SplittableRandom random;

  /** By block: the sites within the present box of its floating group, or {@code null}. */
  private final BitSet[] floatingBox;

  private final BitSet brokenNets = new BitSet();
  private final Move move = new Move();
  private long tests;

  /** Starts from a placement that obeys its constraints. */
  public Relocation(
      Placement placement, PlacementConstraints constraints, RoutingGraph graph, long seed) {
    random = new SplittableRandom(seed);
    this.graph = graph;
    netlist = placement.netlist();
    paths = new PinReachability(graph);
    occupancy = Occupancy.of(placement, constraints);
    sites = occupancy.sites();
    incidence = Incidence.of(netlist);

    floatingBox = new BitSet[netlist.blockCount()];
    for (FloatingGroup group : constraints.floating()) {
      Region.Rectangle box = sites.around(Arrays.stream(group.blocks()).map(occupancy::siteOf));
      BitSet inside = sites.within(new Region(List.of(box)));
      Arrays.stream(group.blocks()).forEach(block -> floatingBox[block] = inside);
    }
    review(IntStream.range(0, netlist.netCount()).toArray());
  }

  /**
   * Returns a legal placement in which every connection has a path, if it finds one. It first moves
   * a block of one of some congested nets a little, at random, so that the block meets other wires.
   */
  public Optional<Placement> relieve(int[] congestedNets) {
    if (congestedNets.length > 0) {
      shake(congestedNets[random.nextInt(congestedNets.length)]);
    } else if (brokenNets.isEmpty()) {
      return Optional.empty();
    }
    return mend() ? Optional.of(occupancy.toPlacement()) : Optional.empty();
  }

  /** Moves one of a net's blocks to a site nearby, whatever that breaks. */
  private void shake(int net) {
    int[] blocks = incidence.netBlocks().row(net);
    int block = blocks[random.nextInt(blocks.length)];
    List<Integer> choices = nearestFirst(block);
    if (propose(block, choices.get(random.nextInt(Math.min(NEARBY_SITES, choices.size()))))) {
      occupancy.apply(move);
      review(movedNets());
    }
  }

  private boolean mend() {
    int blindMoves = 0;
    while (!brokenNets.isEmpty() && blindMoves < MAX_BLIND_MOVES && tests < MAX_TESTS) {
      int net = anyOf(brokenNets);
      if (!improveAny(incidence.netBlocks().row(net))) {
        blindMoves++;
        shake(net);
      }
    }
    return brokenNets.isEmpty();
  }

  private int anyOf(BitSet some) {
    return some.stream().skip(random.nextInt(some.cardinality())).findFirst().orElseThrow();
  }

  /** Blocks with few nets go first, since moving them costs the least wire. */
  private boolean improveAny(int[] blocks) {
    return Arrays.stream(blocks)
        .boxed()
        .sorted(Comparator.comparingInt(incidence.blockNets()::size))
        .anyMatch(this::improve);
  }

  private boolean improve(int block) {
    if (tests >= MAX_TESTS) {
      return false;
    }
    for (int site : nearestFirst(block)) {
      if (tests++ < MAX_TESTS && propose(block, site) && keepIfBetter()) {
        return true;
      }
    }
    return false;
  }

  private List<Integer> nearestFirst(int block) {
    int home = occupancy.siteOf(block);
    return occupancy.allowedSites(block).stream()
        .boxed()
        .sorted(Comparator.comparingInt(site -> distance(home, site)))
        .toList();
  }

  private int distance(int one, int other) {
    return Math.abs(sites.x(one) - sites.x(other)) + Math.abs(sites.y(one) - sites.y(other));
  }

  /**
   * Fills the move that takes a block to a site, with its macro, and returns whether that is legal.
   * Single blocks that are in the way take the sites that are left.
   */
  private boolean propose(int block, int site) {
    List<Macro.Member> group = occupancy.rigidGroupOf(block);
    int home = occupancy.siteOf(block);
    int dx = sites.x(site) - sites.x(home);
    int dy = sites.y(site) - sites.y(home);
    int slotOffset = sites.slot(site) - sites.slot(home);
    move.clear();
    for (Macro.Member member : group) {
      int from = occupancy.siteOf(member.block());
      int to = sites.shifted(from, dx, dy, slotOffset);
      if (!allows(member.block(), to)) {
        return false;
      }
      move.add(member.block(), from, to);
      int other = occupancy.blockAt(to);
      if (other != Occupancy.NONE) {
        if (other == block || occupancy.isInMacro(other) || !allows(other, from)) {
          return false;
        }
        move.add(other, to, from);
      }
    }
    return true;
  }

  private boolean allows(int block, int site) {
    return occupancy.allows(block, site)
        && (floatingBox[block] == null || floatingBox[block].get(site));
  }

  private boolean keepIfBetter() {
    int[] nets = movedNets();
    int before = Arrays.stream(nets).filter(brokenNets::get).map(this::sinksWithoutPath).sum();
    occupancy.apply(move);
    if (Arrays.stream(nets).map(this::sinksWithoutPath).sum() < before) {
      review(nets);
      return true;
    }
    Move back = new Move();
    IntStream.range(0, move.size()).forEach(i -> back.add(move.block(i), move.to(i), move.from(i)));
    occupancy.apply(back);
    return false;
  }

  private int[] movedNets() {
    return IntStream.range(0, move.size())
        .flatMap(i -> Arrays.stream(incidence.blockNets().row(move.block(i))))
        .distinct()
        .toArray();
  }

  private void review(int[] nets) {
    for (int net : nets) {
      brokenNets.set(net, sinksWithoutPath(net) > 0);
    }
  }

  /** A net leaves its block by one pin, so this counts for the best of them. */
  private int sinksWithoutPath(int net) {
    int source = nodeOf(netlist.driver(net));
    int fewest = netlist.routedSinkCount(net);
    if (source < 0) {
      return fewest;
    }
    for (int edge = graph.firstEdge(source); edge < graph.endEdge(source) && fewest > 0; edge++) {
      int missed = 0;
      for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
        tests++;
        if (!netlist.isIdeal(sink)) {
          int node = nodeOf(sink);
          missed += node >= 0 && paths.joins(graph.target(edge), node) ? 0 : 1;
        }
      }
      fewest = Math.min(fewest, missed);
    }
    return fewest;
  }

  private int nodeOf(int terminal) {
    int block = netlist.blockOf(terminal);
    int x = occupancy.x(block);
    int y = occupancy.y(block);
    int slot = sites.slot(occupancy.siteOf(block));
    return graph.classNode(
        x,
        y,
        sites.device().tileAt(x, y).classOf(slot, netlist.typeOf(block), netlist.pinOf(terminal)));
  }
}
