package org.kilneda.place.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.core.placement.PlacementConstraints;

/**
 * Keeps each block off the sites where the pins that it uses have no wires. Those sites become
 * holes in the block's region, which every placer obeys.
 */
public final class WiredSites {
  private final BlockNetlist netlist;
  private final Sites sites;

  /** By block, for the blocks that have any: the sites of its type that do not serve it. */
  private final Map<Integer, BitSet> unwired = new TreeMap<>();

  /**
   * Sites that are wired alike.
   *
   * @param wiredPins by class of the tile: how many of its pins have a switch
   */
  private record Wiring(int tileType, int slot, List<Integer> wiredPins) {}

  /** Starts by leaving out the sites from which a chain's dedicated link is not built. */
  public WiredSites(BlockNetlist netlist, Device device) {
    this.netlist = netlist;
    sites = new Sites(device);
    Map<List<Object>, BitSet> known = new HashMap<>();
    for (DirectConnection link : DirectConnection.of(netlist)) {
      int driver = netlist.driver(netlist.netOf(link.terminal()));
      BlockType from = netlist.typeOf(netlist.blockOf(driver));
      BlockType to = netlist.typeOf(netlist.blockOf(link.terminal()));
      List<Object> kind =
          List.of(
              from.index(),
              netlist.pinOf(driver),
              to.index(),
              netlist.pinOf(link.terminal()),
              link.step(),
              link.link().slotOffset());
      exclude(netlist.blockOf(driver), known.computeIfAbsent(kind, any -> without(link, from, to)));
    }
  }

  /** Where the sink's block would have no site, its macro keeps the driver's away already. */
  private BitSet without(DirectConnection link, BlockType from, BlockType to) {
    DirectWire.Step step = link.step();
    BitSet found = new BitSet();
    for (int site : sites.accepting(from.index())) {
      int far = sites.shifted(site, step.dx(), step.dy(), link.link().slotOffset());
      if (far >= 0
          && sites.accepts(far, to.index())
          && !link.isWiredFrom(sites.device(), sites.x(site), sites.y(site), sites.slot(site))) {
        found.set(site);
      }
    }
    return found;
  }

  private void exclude(int block, BitSet some) {
    if (!some.isEmpty()) {
      unwired.computeIfAbsent(block, any -> new BitSet()).or(some);
    }
  }

  /**
   * Excludes the sites where a graph of the device has too few pins with a switch. A block that no
   * site serves keeps them all: the fault is then with the channel, not with the site.
   */
  public void consult(RoutingGraph graph) {
    Map<Wiring, BitSet> kinds = sitesByWiring(graph);
    for (int block = 0; block < netlist.blockCount(); block++) {
      BitSet lacking = new BitSet();
      boolean isServed = false;
      for (Map.Entry<Wiring, BitSet> kind : kinds.entrySet()) {
        if (!sites.accepts(kind.getValue().nextSetBit(0), netlist.typeOf(block).index())) {
          continue;
        }
        if (serves(kind.getKey(), block)) {
          isServed = true;
        } else {
          lacking.or(kind.getValue());
        }
      }
      if (isServed) {
        exclude(block, lacking);
      }
    }
  }

  private Map<Wiring, BitSet> sitesByWiring(RoutingGraph graph) {
    BitSet[] wired = wiredPinsByTile(graph);
    Map<Wiring, BitSet> alike = new LinkedHashMap<>();
    for (int site = 0; site < sites.count(); site++) {
      TileType tile = sites.device().tileAt(sites.x(site), sites.y(site));
      BitSet pins = wired[sites.device().index(sites.x(site), sites.y(site))];
      List<Integer> counts =
          tile.classes().stream()
              .map(pinClass -> (int) Arrays.stream(pinClass.pins()).filter(pins::get).count())
              .toList();
      alike
          .computeIfAbsent(new Wiring(tile.index(), sites.slot(site), counts), any -> new BitSet())
          .set(site);
    }
    return alike;
  }

  /** Returns, at the index of each tile's root, the numbers of its pins that have a switch. */
  private static BitSet[] wiredPinsByTile(RoutingGraph graph) {
    BitSet nodes = new BitSet(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      boolean isOutput = graph.kind(node) == NodeKind.OPIN;
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (isOutput) {
          nodes.set(node);
        }
        if (graph.kind(graph.target(edge)) == NodeKind.IPIN) {
          nodes.set(graph.target(edge));
        }
      }
    }
    Device device = graph.device();
    BitSet[] pins = new BitSet[device.width() * device.height()];
    Arrays.setAll(pins, tile -> new BitSet());
    for (int pin : nodes.stream().toArray()) {
      int x = graph.lowX(pin);
      int y = graph.lowY(pin);
      pins[device.index(device.rootX(x, y), device.rootY(x, y))].set(graph.number(pin));
    }
    return pins;
  }

  private boolean serves(Wiring wiring, int block) {
    TileType tile = sites.device().fabric().tileTypes().get(wiring.tileType());
    int[] needed = new int[wiring.wiredPins().size()];
    Rows terminals = netlist.blockTerminals();
    for (int terminal : terminals.row(block)) {
      int pinClass = tile.classOf(wiring.slot(), netlist.typeOf(block), netlist.pinOf(terminal));
      if (!netlist.isIdeal(terminal) && ++needed[pinClass] > wiring.wiredPins().get(pinClass)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns constraints that keep the blocks off those sites; the same object if there are none.
   */
  public PlacementConstraints narrow(PlacementConstraints constraints) {
    if (unwired.isEmpty()) {
      return constraints;
    }
    Map<Integer, Region> regions = new HashMap<>(constraints.regions());
    Map<List<Object>, Region> shared = new HashMap<>();
    unwired.forEach(
        (block, holes) -> {
          Region region = regions.getOrDefault(block, Region.EVERYWHERE);
          regions.put(
              block,
              shared.computeIfAbsent(List.of(region, holes), any -> region.without(boxes(holes))));
        });
    return new PlacementConstraints(constraints.macros(), regions, constraints.floating());
  }

  private List<Region.Rectangle> boxes(BitSet some) {
    List<Region.Rectangle> boxes = new ArrayList<>();
    for (int site : some.stream().toArray()) {
      int x = sites.x(site);
      int y = sites.y(site);
      boxes.add(new Region.Rectangle(x, y, x, y, sites.slot(site)));
    }
    return boxes;
  }
}
