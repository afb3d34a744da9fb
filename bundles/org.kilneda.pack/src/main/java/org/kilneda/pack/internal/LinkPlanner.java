package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;
import org.kilneda.pack.internal.block.BlockModel;
import org.kilneda.pack.internal.block.CircuitLinks;
import org.kilneda.pack.internal.block.LinkPlan;
import org.kilneda.pack.internal.block.Molecule;

/**
 * Makes the {@link LinkPlan}. A net gets a direct link if it is a carry, or if general routing
 * reaches one of its ends in no block. Where several links would do, as in a block with two chains,
 * it gets the first by which the molecules at both ends route.
 */
final class LinkPlanner {
  /** A dedicated wire between two block pins, with the pins of cells that lie behind each. */
  private record Link(
      LinkPlan.End from, LinkPlan.End to, boolean isFromWired, PinKinds drivers, PinKinds sinks) {}

  private final Circuit circuit;
  private final CircuitLinks patterns;
  private final PinKinds wired;
  private final PinKinds ideal;
  private final List<Link> links = new ArrayList<>();
  private final LinkPlan plan;

  /** By net whose link is still to be chosen: those that could serve. */
  private final Map<Integer, List<Link>> choices = new LinkedHashMap<>();

  /** Starts a plan in which the nets that need a link may use any. */
  LinkPlanner(Circuit circuit, Fabric fabric, List<BlockModel> blocks, CircuitLinks patterns) {
    this.circuit = circuit;
    this.patterns = patterns;
    plan = new LinkPlan(circuit);
    wired = new PinKinds(circuit.library());
    ideal = new PinKinds(circuit.library());
    for (BlockModel block : blocks) {
      wired.add(block.type(), block.access()::isBehindWired);
      ideal.add(block.type(), block.access()::isBehindIdeal);
    }
    DirectWire.of(fabric).stream()
        .filter(DirectWire::isDedicated)
        .forEach(wire -> addLinks(wire, blocks));
    for (int net = 0; net < circuit.netCount(); net++) {
      if (!isOrdinary(net)) {
        open(net);
      }
    }
  }

  private void addLinks(DirectWire wire, List<BlockModel> blocks) {
    for (BlockModel driver : blocks) {
      for (BlockModel sink : blocks) {
        LinkPlan.End from = endIn(driver, wire.from());
        LinkPlan.End to = endIn(sink, wire.to());
        if (from != null
            && to != null
            && links.stream().noneMatch(link -> link.from.equals(from) && link.to.equals(to))) {
          boolean isFromWired = driver.access().isWired(from.pin());
          links.add(new Link(from, to, isFromWired, behind(driver, from), behind(sink, to)));
        }
      }
    }
  }

  /** Returns the pin of a block that a wire ends on, or {@code null}. */
  private static LinkPlan.End endIn(BlockModel block, DirectWire.End end) {
    TileType tile = end.tile();
    int slot = end.tilePin().slot();
    for (int pin = 0;
        tile.accepts(slot, block.type()) && pin < block.type().externalPinCount();
        pin++) {
      if (tile.pinOf(slot, block.type(), pin) == end.pin()) {
        return new LinkPlan.End(block.type(), pin);
      }
    }
    return null;
  }

  private PinKinds behind(BlockModel block, LinkPlan.End end) {
    return new PinKinds(circuit.library())
        .add(block.type(), block.access().behind(IntStream.of(end.pin()))::get);
  }

  private boolean isOrdinary(int net) {
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      if (needsLink(circuit.sink(net, i))) {
        return false;
      }
    }
    return wired.contains(circuit, circuit.driver(net));
  }

  private boolean needsLink(int sink) {
    return patterns.isCarry(sink)
        || !wired.contains(circuit, sink) && !ideal.contains(circuit, sink);
  }

  private IntStream sinksOf(int net) {
    return IntStream.range(0, circuit.sinkCount(net)).map(i -> circuit.sink(net, i));
  }

  private void open(int net) {
    int driver = circuit.driver(net);
    boolean needsNoWire =
        circuit.isConstant(net) && !patterns.isCarry(driver)
            || sinksOf(net).allMatch(this::isAlwaysIdeal);
    List<Link> serving = links.stream().filter(link -> serves(link, net)).toList();
    if (!needsNoWire && !serving.isEmpty()) {
      choices.put(net, serving);
      plan.set(driver, LinkPlan.End.ANY);
      sinksOf(net).forEach(sink -> plan.set(sink, LinkPlan.End.ANY));
    } else if (needsNoWire) {
      plan.set(driver, wired.contains(circuit, driver) ? null : LinkPlan.End.ANY);
      sinksOf(net).filter(this::needsLink).forEach(sink -> plan.set(sink, LinkPlan.End.ANY));
    }
  }

  private boolean isAlwaysIdeal(int sink) {
    return ideal.contains(circuit, sink)
        && (!wired.contains(circuit, sink) || circuit.kindOf(sink) == PortKind.CLOCK);
  }

  private boolean serves(Link link, int net) {
    return link.drivers.contains(circuit, circuit.driver(net))
        && sinksOf(net).anyMatch(sink -> takes(link, sink))
        && sinksOf(net).allMatch(sink -> !needsLink(sink) || takes(link, sink));
  }

  /** Returns whether a link is a sink's way in, which it is only if there is no other. */
  private boolean takes(Link link, int sink) {
    return link.sinks.contains(circuit, sink) && (needsLink(sink) || !link.isFromWired);
  }

  LinkPlan plan() {
    return plan;
  }

  /**
   * Chooses the links, along each chain from its head.
   *
   * @param routes whether a molecule routes in a block of its own, under the plan as it stands
   */
  void settle(MoleculePool pool, Predicate<Molecule> routes) {
    List<Integer> nets = new ArrayList<>(choices.keySet());
    nets.sort(Comparator.comparingInt(net -> pool.moleculeAt(circuit.driver(net))));
    for (int net : nets) {
      List<Link> serving = choices.get(net);
      int[] molecules =
          IntStream.concat(IntStream.of(circuit.driver(net)), sinksOf(net))
              .map(pool::moleculeAt)
              .distinct()
              .toArray();
      Link chosen = serving.get(0);
      for (int i = 0; serving.size() > 1 && molecules.length > 1 && i < serving.size(); i++) {
        assign(net, serving.get(i));
        if (Arrays.stream(molecules).mapToObj(pool::get).allMatch(routes)) {
          chosen = serving.get(i);
          break;
        }
      }
      assign(net, chosen);
    }
  }

  private void assign(int net, Link link) {
    plan.set(circuit.driver(net), link.from);
    sinksOf(net).forEach(sink -> plan.set(sink, takes(link, sink) ? link.to : null));
  }
}
