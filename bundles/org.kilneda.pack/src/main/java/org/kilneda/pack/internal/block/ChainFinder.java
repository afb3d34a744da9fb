package org.kilneda.pack.internal.block;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.floorplan.CarryChain;

/** Follows each carry chain from its head, and works out how it will lie on a device. */
public final class ChainFinder {
  private final Circuit circuit;
  private final List<DirectWire> wires;
  private final List<BlockModel> blocks;
  private final CircuitLinks links;

  public ChainFinder(Circuit circuit, Fabric fabric) {
    this.circuit = circuit;
    wires = DirectWire.of(fabric).stream().filter(DirectWire::isDedicated).toList();
    blocks = BlockModel.usefulFor(circuit, fabric);
    links = new CircuitLinks(circuit, blocks);
  }

  public List<CarryChain> find() {
    List<CarryChain> chains = new ArrayList<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (links.isHead(atom)) {
        chains.add(from(atom));
      }
    }
    return chains;
  }

  private CarryChain from(int head) {
    IntList atoms = new IntList();
    atoms.add(head);
    for (int carry = links.carryOut(head); carry >= 0; ) {
      int next = circuit.atomOf(links.partner(carry));
      atoms.add(next);
      carry = links.carryOut(next);
    }
    int pieceLength = links.pieceLength(head);
    Set<DirectWire.Step> steps = new HashSet<>();
    for (BlockModel block : blocks) {
      for (DirectWire wire : wires) {
        if (links.pieceLength(head, block) == pieceLength && leaves(block, wire)) {
          steps.add(wire.step());
        }
      }
    }
    DirectWire.Step step = steps.size() == 1 ? steps.iterator().next() : new DirectWire.Step(0, 0);
    return new CarryChain(atoms.toArray(), pieceLength, step.dx(), step.dy());
  }

  /** Returns how many blocks of a chain a device has in a row, each linked to the next. */
  public int longestRun(CarryChain chain, Device device) {
    DirectWire.Step step = new DirectWire.Step(chain.dx(), chain.dy());
    List<DirectWire> links =
        wires.stream()
            .filter(
                wire ->
                    blocks.stream()
                        .anyMatch(
                            block ->
                                block.canHold(circuit.model(chain.atoms()[0]))
                                    && leaves(block, wire)))
            .toList();
    int longest = 1;
    for (int cell = 0; cell < device.width() * device.height(); cell++) {
      int run = 1;
      for (int x = cell / device.height(), y = cell % device.height();
          isLinked(links, device, x, y, step);
          x += step.dx(), y += step.dy()) {
        run++;
      }
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private static boolean isLinked(
      List<DirectWire> links, Device device, int x, int y, DirectWire.Step step) {
    return links.stream().anyMatch(wire -> wire.stepFrom(device, x, y).equals(Optional.of(step)));
  }

  private static boolean leaves(BlockModel block, DirectWire wire) {
    return wire.from().tile().accepts(wire.from().tilePin().slot(), block.type());
  }
}
