package org.kilneda.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** Logic blocks of the classic architecture with random nets, which fill a small device. */
final class RandomPlacement {
  private static final Fabric FABRIC =
      ArchitectureLowering.lower(
          BuiltInArchitectures.load("classic").orElseThrow(), DiagnosticSink.IGNORE);

  private static final int SIDE = 6;
  private static final int BLOCKS = SIDE * SIDE;

  private RandomPlacement() {}

  /** Returns a placement in which each block drives a net, and takes two of the others'. */
  static Placement of(int seed) {
    Random random = new Random(seed);
    BlockType logic = FABRIC.blockTypes().get(1);
    int[] inputs = pinsOf(logic, PortKind.INPUT);
    int[] pins = {inputs[0], inputs[1], pinsOf(logic, PortKind.OUTPUT)[0]};
    CircuitBuilder circuit =
        new CircuitBuilder("random", new SourceFile("random", ""), FABRIC.library());
    List<Cluster> clusters = new ArrayList<>();
    int[] none = {};
    for (int block = 0; block < BLOCKS; block++) {
      // The router asks the circuit only for a net's name and kind.
      int net = circuit.addNet("n" + block);
      for (CellModel pad : List.of(FABRIC.library().inputPad(), FABRIC.library().outputPad())) {
        circuit.addAtom("pad", pad, AtomDetails.atLine(1));
        circuit.addPin(0, 0, net);
      }
      int[] nets = {(block + 1) % BLOCKS, (block + 2 + random.nextInt(BLOCKS - 2)) % BLOCKS, net};
      clusters.add(new Cluster("b" + block, logic, none, none, pins, nets, new int[pins.length]));
    }
    List<Integer> sites = IntStream.range(0, BLOCKS).boxed().collect(Collectors.toList());
    Collections.shuffle(sites, random);
    return new Placement(
        new BlockNetlist(new Packing(circuit.build(), FABRIC, clusters, none)),
        DeviceLayouts.of(FABRIC, SIDE + 2, SIDE + 2),
        sites.stream().mapToInt(site -> 1 + site / SIDE).toArray(),
        sites.stream().mapToInt(site -> 1 + site % SIDE).toArray(),
        new int[BLOCKS]);
  }

  private static int[] pinsOf(BlockType type, PortKind kind) {
    return IntStream.range(0, type.externalPinCount())
        .filter(pin -> type.portOf(pin).kind() == kind)
        .toArray();
  }
}
