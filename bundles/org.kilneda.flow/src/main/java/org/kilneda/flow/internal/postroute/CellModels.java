package org.kilneda.flow.internal.postroute;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.flow.internal.blocks.BlockRoles;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.blocks.PadBuffer;

/**
 * The Verilog modules that simulate the cells, each with the paths that SDF annotates. The hard
 * blocks that synthesis knows behave as it takes them to. Any other hard block wraps a module of
 * its own name, which the user supplies.
 */
final class CellModels {

  private static final Pattern NUMBER_OR_STRING =
      Pattern.compile("-?\\d+(\\.\\d+)?|\"[^\"\\\\]*\"");

  /** By the name of a black box that is known: the statements of a cell. */
  private final Map<String, Function<CellType, String>> behaviours = new HashMap<>();

  CellModels(HardBlocks blocks) {
    addBox(
        blocks,
        HardBlocks.ADDER,
        "assign sumout = a ^ b ^ cin;\nassign cout = a & b | a & cin | b & cin;\n");
    addBox(blocks, HardBlocks.MULTIPLIER, "assign out = a * b;\n");
    blocks
        .flipFlops()
        .forEach(model -> add(model.model(), type -> StorageModels.flipFlop(type, model)));
    blocks.rams().forEach(model -> add(model.model(), type -> StorageModels.ram(type, model)));
    blocks
        .padBuffer()
        .ifPresent(buffer -> add(buffer.roles().model(), type -> padBuffer(buffer.roles())));
  }

  private void addBox(HardBlocks blocks, String name, String statements) {
    HardBlocks.Box box = blocks.boxes().get(name);
    if (box != null) {
      behaviours.put(box.model().name(), type -> buses(type, box.ports(), false) + statements);
    }
  }

  private void add(CellModel model, Function<CellType, String> statements) {
    behaviours.put(
        model.name(), type -> buses(type, numbered(model), false) + statements.apply(type));
  }

  private static List<String> numbered(CellModel model) {
    return IntStream.range(0, model.ports().size()).mapToObj(StorageModels::bus).toList();
  }

  private static String padBuffer(BlockRoles roles) {
    UnaryOperator<String> net = role -> StorageModels.active(roles.pin(role).orElseThrow());
    return "assign %s = %s ? %s : 1'bz;\nassign %s = %s;\n"
        .formatted(
            net.apply(PadBuffer.TO_PAD),
            net.apply(PadBuffer.ENABLE),
            net.apply(PadBuffer.DATA),
            net.apply(PadBuffer.OUT),
            net.apply(PadBuffer.FROM_PAD));
  }

  static String ofWire() {
    return """
    module %s (input %s, output %s);
      assign %3$s = %2$s;
      specify (%2$s => %3$s) = 0; endspecify
    endmodule
    """
        .formatted(CellNetlist.WIRE, CellNetlist.WIRE_INPUT, CellNetlist.WIRE_OUTPUT);
  }

  /** Returns whether the user must supply a model's behaviour. */
  boolean lacks(CellModel model) {
    return model.kind() == CellModel.Kind.BLACK_BOX && !behaviours.containsKey(model.name());
  }

  String of(CellType type) {
    String ports =
        IntStream.range(0, type.pinCount())
            .mapToObj(pin -> (type.isOutput(pin) ? "output " : "input ") + type.pinName(pin))
            .collect(Collectors.joining(", "));
    String behaviour =
        switch (type.shape().model().kind()) {
          case LUT -> lut(type);
          case LATCH ->
              buses(type, numbered(type.shape().model()), false) + StorageModels.latch(type);
          default ->
              behaviours.getOrDefault(type.shape().model().name(), CellModels::wrapper).apply(type);
        };
    return "module %s (%s);\n%sendmodule\n"
        .formatted(type.name(), ports, (behaviour + paths(type)).indent(2));
  }

  /**
   * Returns the specify block. It leaves out the arcs of inner registers, as a path joins two
   * ports.
   */
  private static String paths(CellType type) {
    StringJoiner paths = new StringJoiner("", "specify\n", "endspecify\n").setEmptyValue("");
    for (CellType.Arc arc : type.arcs()) {
      String from = arc.from().name();
      String to = arc.to().name();
      boolean joinsPorts = !type.isInner(arc.from()) && !type.isInner(arc.to());
      if (joinsPorts && arc.role() == CellType.Role.LOGIC) {
        paths.add("  (" + from + " => " + to + ") = 0;\n");
      } else if (joinsPorts && arc.role() == CellType.Role.LAUNCH) {
        paths.add("  (" + type.edge() + " " + from + " => (" + to + " : 1'bx)) = 0;\n");
      }
    }
    return paths.toString();
  }

  private static String lut(CellType type) {
    String function = type.shape().function().orElseThrow().expression(type.inputNames());
    return buses(type, List.of("", "out"), false) + "assign out = " + function + ";\n";
  }

  private static String wrapper(CellType type) {
    CellModel model = type.shape().model();
    List<String> buses = numbered(model);
    StringJoiner parameters = new StringJoiner(", ", "#(", ") ").setEmptyValue("");
    type.shape().parameters().forEach((key, value) -> parameters.add(named(key, constant(value))));
    String connections =
        IntStream.range(0, buses.size())
            .mapToObj(port -> named(model.port(port).name(), buses.get(port)))
            .collect(Collectors.joining(", "));
    return buses(type, buses, true)
        + "%s %sblock (%s);\n"
            .formatted(Names.inVerilog(Names.printable(model.name())), parameters, connections);
  }

  private static String named(String name, String value) {
    return "." + Names.inVerilog(Names.printable(name)) + "(" + value + ")";
  }

  /**
   * Spells a parameter in Verilog. In BLIF, one of only ones and zeros is a word of that many bits.
   */
  private static String constant(String value) {
    if (value.matches("[01]+")) {
      return value.length() + "'b" + value;
    }
    return NUMBER_OR_STRING.matcher(value).matches()
        ? value
        : '"' + value.replaceAll("^\"|\"$", "").replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }

  /**
   * Gathers the pins of each port into a net, in which an open input is 0.
   *
   * @param names by port; one that is empty gets no net
   * @param isFullWidth whether a net is as wide as the model's port, or ends at the last used bit
   */
  private static String buses(CellType type, List<String> names, boolean isFullWidth) {
    StringBuilder text = new StringBuilder();
    for (int port = 0; port < names.size(); port++) {
      CellModel.Port declared = type.shape().model().port(port);
      int width = Math.max(type.usedWidth(port), isFullWidth ? declared.width() : 1);
      if (!names.get(port).isEmpty()) {
        text.append(bus(type, port, names.get(port), width));
      }
    }
    return text.toString();
  }

  private static String bus(CellType type, int port, String name, int width) {
    boolean isOutput = type.shape().model().port(port).kind() == PortKind.OUTPUT;
    StringJoiner inputs = new StringJoiner(", ", " = {", "}").setEmptyValue("");
    StringBuilder outputs = new StringBuilder();
    for (int bit = width - 1; bit >= 0; bit--) {
      int pin = type.shape().pins().indexOf(new CellType.Pin(port, bit));
      if (!isOutput) {
        inputs.add(pin < 0 ? "1'b0" : type.pinName(pin));
      } else if (pin >= 0) {
        outputs.append("assign %s = %s[%s];\n".formatted(type.pinName(pin), name, bit));
      }
    }
    return "wire [" + (width - 1) + ":0] " + name + inputs + ";\n" + outputs;
  }
}
