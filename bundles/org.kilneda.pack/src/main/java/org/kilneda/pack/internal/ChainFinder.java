package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.floorplan.CarryChain;

/** Follows each carry chain from its head, and works out how it will lie on a device. */
public final class ChainFinder {
  private final Circuit circuit;
  private final Fabric fabric;
  private final List<BlockModel> blocks;
  private final CircuitLinks links;

  public ChainFinder(Circuit circuit, Fabric fabric) {
    this.circuit = circuit;
    this.fabric = fabric;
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
    Set<List<Integer>> steps = new HashSet<>();
    for (BlockModel block : blocks) {
      for (DirectLink link : fabric.directs()) {
        if (links.pieceLength(head, block) == pieceLength && isDedicatedTo(block, link)) {
          steps.add(List.of(link.dx(), link.dy()));
        }
      }
    }
    List<Integer> step = steps.size() == 1 ? steps.iterator().next() : List.of(0, 0);
    return new CarryChain(atoms.toArray(), pieceLength, step.get(0), step.get(1));
  }

  private boolean isDedicatedTo(BlockModel block, DirectLink link) {
    TileType tile = fabric.tileTypes().get(link.fromTile());
    TileType.Pin from = tile.pins().get(link.fromPins()[0]);
    TileType.Pin to = fabric.tileTypes().get(link.toTile()).pins().get(link.toPins()[0]);
    return tile.accepts(from.slot(), block.type()) && !(from.meetsWires() && to.meetsWires());
  }
}
