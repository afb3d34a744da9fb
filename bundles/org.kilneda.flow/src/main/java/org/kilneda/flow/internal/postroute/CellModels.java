package org.kilneda.flow.internal.postroute;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.flow.internal.blocks.HardBlocks;

/**
 * The Verilog modules that simulate the cells, each with the paths that SDF annotates. Adders,
 * multipliers and RAMs behave as synthesis takes them to. Any other hard block wraps a module of
 * its own name, which the user supplies.
 */
final class CellModels {
  private static final String POWER_UP = "`KILN_POWER_UP";
  private static final Pattern NUMBER_OR_STRING =
      Pattern.compile("-?\\d+(\\.\\d+)?|\"[^\"\\\\]*\"");

  private static final List<String> KNOWN_BLOCKS =
      List.of(
          HardBlocks.ADDER,
          HardBlocks.MULTIPLIER,
          HardBlocks.SINGLE_PORT_RAM,
          HardBlocks.DUAL_PORT_RAM);

  private final Map<String, HardBlocks.Box> boxes;

  CellModels(Fabric fabric) {
    boxes = HardBlocks.of(fabric).boxes();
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
    return model.kind() == CellModel.Kind.BLACK_BOX && knownBlockOf(model).isEmpty();
  }

  private Optional<String> knownBlockOf(CellModel model) {
    return KNOWN_BLOCKS.stream()
        .filter(boxes::containsKey)
        .filter(block -> boxes.get(block).model().index() == model.index())
        .findFirst();
  }

  String of(CellType type) {
    String ports =
        IntStream.range(0, type.pinCount())
            .mapToObj(pin -> (type.isOutput(pin) ? "output " : "input ") + type.pinName(pin))
            .collect(Collectors.joining(", "));
    String behaviour =
        switch (type.shape().model().kind()) {
          case LUT -> lut(type);
          case LATCH -> flipFlop(type);
          default ->
              knownBlockOf(type.shape().model())
                  .map(block -> knownBlock(block, type))
                  .orElseGet(() -> wrapper(type));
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

  private static String flipFlop(CellType type) {
    int initial = type.shape().initialValue();
    return buses(type, List.of("d", "q", "clk"), false)
        + "reg state = %s;\nassign q = state;\n"
            .formatted(initial <= 1 ? "1'b" + initial : POWER_UP)
        + onEdge(type, "state <= d;\n");
  }

  /**
   * Returns a process for each edge of {@code clk}. A clock that only settles from unknown, as all
   * do while the first levels pass along the wires, has no edge.
   */
  private static String onEdge(CellType type, String statements) {
    return """
    reg before_edge;
    always begin
      before_edge = clk;
      @(clk) if ({before_edge, clk} === 2'b%s) begin
    %s  end
    end
    """
        .formatted(type.shape().fallingEdge() ? "10" : "01", statements.indent(4));
  }

  private String knownBlock(String block, CellType type) {
    List<String> ports = boxes.get(block).ports();
    return buses(type, ports, false)
        + switch (block) {
          case HardBlocks.ADDER ->
              "assign sumout = a ^ b ^ cin;\nassign cout = a & b | a & cin | b & cin;\n";
          case HardBlocks.MULTIPLIER -> "assign out = a * b;\n";
          case HardBlocks.SINGLE_PORT_RAM -> ram(type, ports, List.of(""));
          default -> ram(type, ports, List.of("1", "2"));
        };
  }

  /**
   * Returns a RAM with a port for each suffix. A port that writes a word also reads the new one.
   */
  private static String ram(CellType type, List<String> ports, List<String> suffixes) {
    int addressBits = 1;
    int width = 1;
    for (String suffix : suffixes) {
      addressBits = Math.max(addressBits, usedWidth(type, ports.indexOf("addr" + suffix)));
      width = Math.max(width, usedWidth(type, ports.indexOf("data" + suffix)));
    }
    String blank = "{" + width + "{" + POWER_UP + "}}";
    String storage =
        """
        reg [%1$s:0] words [0:%2$s];
        integer word;
        initial for (word = 0; word <= %2$s; word = word + 1) words[word] = %3$s;
        """
            .formatted(width - 1, (1L << addressBits) - 1, blank);
    String reading = "reg [" + (width - 1) + ":0] read# = " + blank + ";\nassign out# = read#;\n";
    String access = "if (we#) words[addr#] <= data#;\nread# <= we# ? data# : words[addr#];\n";
    return storage + forEach(suffixes, reading) + onEdge(type, forEach(suffixes, access));
  }

  private static String forEach(List<String> suffixes, String template) {
    return suffixes.stream().map(end -> template.replace("#", end)).collect(Collectors.joining());
  }

  private static String wrapper(CellType type) {
    CellModel model = type.shape().model();
    List<String> buses = IntStream.range(0, model.ports().size()).mapToObj(i -> "bus" + i).toList();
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
      int width = Math.max(usedWidth(type, port), isFullWidth ? declared.width() : 1);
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

  private static int usedWidth(CellType type, int port) {
    return type.shape().pins().stream()
        .filter(pin -> pin.port() == port)
        .mapToInt(pin -> pin.bit() + 1)
        .max()
        .orElse(0);
  }
}
