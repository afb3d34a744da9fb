package org.kilneda.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.place.construct.RandomConstructor;
import org.kilneda.place.kernel.Occupancy;

/** Random nets between empty blocks, on the default fabric with just one column of tall tiles. */
final class RandomBlocks {
  private static final String TALL_TILE =
      """
      <tile name="store" height="3"><sub_tile name="store">
        <equivalent_sites><site pb_type="store"/></equivalent_sites>
        <input name="in" num_pins="12"/><output name="out" num_pins="6"/>
        <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
        <pinlocations pattern="perimeter"/>
      </sub_tile></tile>
      """;
  private static final String TALL_BLOCK =
      """
      <pb_type name="store">
        <input name="in" num_pins="12"/><output name="out" num_pins="6"/>
        <pb_type name="table" blif_model=".names" class="lut" num_pb="6">
          <input name="in" num_pins="2" port_class="lut_in"/>
          <output name="out" num_pins="1" port_class="lut_out"/>
          <delay_constant max="1e-9" in_port="table.in" out_port="table.out"/>
        </pb_type>
        <interconnect>
          <complete name="operands" input="store.in" output="table.in"/>
          <direct name="results" input="table.out" output="store.out"/>
        </interconnect>
      </pb_type>
      """;
  private static final String TALL_COLUMN =
      "<col type=\"store\" startx=\"5\" starty=\"1\" priority=\"1\"/>";

  static final Fabric FABRIC = fabric();

  private final Random random;
  private final List<BlockType> types = new ArrayList<>();
  private final List<Map<Integer, Integer>> pinNets = new ArrayList<>();
  private final CircuitBuilder circuit =
      new CircuitBuilder("random", new SourceFile("random", ""), FABRIC.library());

  private RandomBlocks(int seed) {
    random = new Random(seed);
  }

  /**
   * Returns logic blocks, then pads, then tall blocks. Most nets join blocks with close numbers;
   * some are large, some meet a block twice, and one is a clock.
   */
  static BlockNetlist of(int seed, int logic, int pads, int tall) {
    RandomBlocks blocks = new RandomBlocks(seed);
    blocks.types.addAll(Collections.nCopies(logic, FABRIC.blockTypes().get(1)));
    blocks.types.addAll(Collections.nCopies(pads, FABRIC.blockTypes().get(0)));
    blocks.types.addAll(
        Collections.nCopies(tall, FABRIC.blockTypes().get(FABRIC.blockTypes().size() - 1)));
    blocks.types.forEach(type -> blocks.pinNets.add(new TreeMap<>()));
    int clock = blocks.addNet(0);
    for (int block = 0; block < logic; block++) {
      blocks.attach(block, PortKind.CLOCK, clock);
    }
    for (int block = 0; block < logic + pads + tall; block++) {
      for (int net = 0; net < (block < logic ? 3 : 1); net++) {
        blocks.addSinks(blocks.addNet(block), block);
      }
    }
    return blocks.build();
  }

  static Occupancy scattered(
      BlockNetlist netlist, Device device, PlacementConstraints constraints) {
    Occupancy occupancy = new Occupancy(netlist, device, constraints);
    new RandomConstructor(occupancy, new SplittableRandom(1)).construct();
    return occupancy;
  }

  /** Returns consecutive blocks, each one step on from the one before. */
  static Macro chain(int firstBlock, int length, int dx, int dy, int slots) {
    return new Macro(
        IntStream.range(0, length)
            .mapToObj(i -> new Macro.Member(firstBlock + i, i * dx, i * dy, i * slots))
            .toList());
  }

  private int addNet(int driver) {
    int net = circuit.addNet("net");
    for (CellModel pad : List.of(FABRIC.library().inputPad(), FABRIC.library().outputPad())) {
      circuit.addAtom("pad", pad, AtomDetails.atLine(1));
      circuit.addPin(0, 0, net);
    }
    attach(driver, PortKind.OUTPUT, net);
    return net;
  }

  private void addSinks(int net, int driver) {
    boolean large = net % 50 == 0;
    for (int sinks = large ? 12 + random.nextInt(60) : 1 + random.nextInt(4); sinks > 0; sinks--) {
      int block = (driver + random.nextInt(large ? types.size() : 5)) % types.size();
      attach(block, PortKind.INPUT, net);
    }
  }

  /** Puts a net on a block's next free pin of a kind, if it has one. */
  private void attach(int block, PortKind kind, int net) {
    BlockType type = types.get(block);
    for (int pin = 0; pin < type.externalPinCount(); pin++) {
      boolean isCarry = List.of("cin", "cout").contains(type.portOf(pin).name());
      if (type.portOf(pin).kind() == kind
          && !isCarry
          && pinNets.get(block).putIfAbsent(pin, net) == null) {
        return;
      }
    }
  }

  private BlockNetlist build() {
    List<Cluster> clusters = new ArrayList<>();
    int[] none = {};
    for (int block = 0; block < types.size(); block++) {
      int[] pins = pinNets.get(block).keySet().stream().mapToInt(pin -> pin).toArray();
      int[] nets = pinNets.get(block).values().stream().mapToInt(net -> net).toArray();
      clusters.add(
          new Cluster("b" + block, types.get(block), none, none, pins, nets, new int[pins.length]));
    }
    return new BlockNetlist(new Packing(circuit.build(), FABRIC, clusters, none));
  }

  private static Fabric fabric() {
    String xml =
        BuiltInArchitectures.xml("default")
            .orElseThrow()
            .replaceAll("<col .*/>", "")
            .replace("</tiles>", TALL_TILE + "</tiles>")
            .replace("</complexblocklist>", TALL_BLOCK + "</complexblocklist>")
            .replace("priority=\"1\"/>", "priority=\"0\"/>" + TALL_COLUMN);
    return ArchitectureLowering.lower(
        ArchitectureReader.parse("tall.xml", xml, DiagnosticSink.IGNORE), DiagnosticSink.IGNORE);
  }
}
