package org.kilneda.flow.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;
import org.kilneda.pack.AdderPorts;

/**
 * The black boxes of an architecture that synthesis can infer. They are recognised by their ports,
 * whatever they are called. The mapping rules instantiate them under names that start with {@code
 * kiln.}, which leaves names such as {@code adder} free for the user's modules.
 */
public final class HardBlocks {
  public static final String ADDER = "kiln.adder";
  public static final String MULTIPLIER = "kiln.multiply";
  public static final String SINGLE_PORT_RAM = "kiln.single_port_ram";
  public static final String DUAL_PORT_RAM = "kiln.dual_port_ram";

  private static final Set<String> SINGLE_PORTS = Set.of("clk", "addr", "data", "we", "out");
  private static final Set<String> DUAL_PORTS =
      Set.of("clk", "addr1", "data1", "we1", "out1", "addr2", "data2", "we2", "out2");

  /**
   * A black box as Yosys knows it.
   *
   * @param ports the names that Yosys has for the model's ports
   */
  public record Box(CellModel model, List<String> ports) {}

  /** One way to use a RAM block. */
  public record RamShape(String type, int addressBits, int width) {}

  private final CellLibrary library;
  private final Map<String, Box> boxes = new LinkedHashMap<>();
  private final Set<RamShape> ramShapes = new LinkedHashSet<>();
  private int widerFactor;
  private int narrowerFactor;

  private HardBlocks(CellLibrary library) {
    this.library = library;
  }

  public static HardBlocks of(Fabric fabric) {
    HardBlocks blocks = new HardBlocks(fabric.library());
    for (CellModel model : fabric.library().models()) {
      if (model.kind() == CellModel.Kind.BLACK_BOX) {
        blocks.boxes.put(model.name(), new Box(model, portNames(model)));
        AdderPorts.recognise(model, fabric).ifPresent(blocks::addAdder);
      }
    }
    for (BlockType type : fabric.blockTypes()) {
      for (int node = 0; node < type.nodeCount(); node++) {
        PbType pb = type.node(node).type();
        if (pb.role() == PbType.Role.MEMORY) {
          blocks.considerRam(pb, sliceOf(type, node));
        } else if (pb.isPrimitive()) {
          blocks.considerMultiplier(pb);
        }
      }
    }
    return blocks;
  }

  private static CellModel sliceOf(BlockType type, int memory) {
    int node = 0;
    while (type.node(node).parent() != memory) {
      node++;
    }
    return type.node(node).type().model();
  }

  private static List<String> portNames(CellModel model) {
    return model.ports().stream().map(CellModel.Port::name).toList();
  }

  private void addAdder(AdderPorts adder) {
    String[] ports = new String[adder.model().ports().size()];
    ports[adder.firstAddend()] = "a";
    ports[adder.secondAddend()] = "b";
    ports[adder.carryIn()] = "cin";
    ports[adder.sum()] = "sumout";
    ports[adder.carryOut()] = "cout";
    boxes.putIfAbsent(ADDER, new Box(adder.model(), List.of(ports)));
  }

  private void considerRam(PbType memory, CellModel model) {
    Set<String> ports = Set.copyOf(portNames(model));
    boolean dual = ports.equals(DUAL_PORTS);
    String type = dual ? DUAL_PORT_RAM : SINGLE_PORT_RAM;
    String first = dual ? "1" : "";
    String second = dual ? "2" : "";
    if (!dual && !ports.equals(SINGLE_PORTS)
        || !model.port(model.portIndex("addr" + first)).isRegistered()) {
      return;
    }
    boxes.putIfAbsent(type, new Box(model, portNames(model)));
    if (boxes.get(type).model().index() == model.index()) {
      int bits = Math.min(width(memory, "addr" + first), width(memory, "addr" + second));
      ramShapes.add(new RamShape(type, bits, width(memory, "data" + first)));
    }
  }

  /** Keeps the largest combinational primitive whose {@code out} is as wide as a and b together. */
  private void considerMultiplier(PbType primitive) {
    CellModel model = primitive.model();
    int a = width(primitive, "a");
    int b = width(primitive, "b");
    boolean multiplies =
        model.ports().size() == 3
            && width(primitive, "out") == a + b
            && model.ports().stream().noneMatch(CellModel.Port::isRegistered);
    if (multiplies && a * b > widerFactor * narrowerFactor) {
      widerFactor = Math.max(a, b);
      narrowerFactor = Math.min(a, b);
      // The rules put the wider factor on the port that they call a.
      List<String> ports = new ArrayList<>(portNames(model));
      if (a < b) {
        Collections.swap(ports, model.portIndex("a"), model.portIndex("b"));
      }
      boxes.put(MULTIPLIER, new Box(model, ports));
    }
  }

  private static int width(PbType type, String portName) {
    for (PbPort port : type.ports()) {
      if (port.name().equals(portName)) {
        return port.width();
      }
    }
    return 0;
  }

  public CellLibrary library() {
    return library;
  }

  /** Returns every black box by the cell type that it has in Yosys. */
  public Map<String, Box> boxes() {
    return Collections.unmodifiableMap(boxes);
  }

  public boolean has(String type) {
    return boxes.containsKey(type);
  }

  /** Returns the shapes, the shallowest first. */
  public List<RamShape> ramShapes() {
    return ramShapes.stream().sorted(Comparator.comparingInt(RamShape::addressBits)).toList();
  }

  public int widerFactor() {
    return widerFactor;
  }

  public int narrowerFactor() {
    return narrowerFactor;
  }
}
