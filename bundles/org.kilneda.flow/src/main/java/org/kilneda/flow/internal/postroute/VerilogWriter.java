package org.kilneda.flow.internal.postroute;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;

/**
 * Writes the netlist as structural Verilog, after the models of its cells.
 *
 * <p>OpenSTA reads no behavioural Verilog, but passes over every line that starts with a backtick.
 * So each line of a model starts with a macro that is empty, and one file serves timer and
 * simulator.
 */
final class VerilogWriter {
  private static final String HIDDEN = "`KILN ";

  private static final String HEAD =
      """
      // The routed design. Its delays are in the SDF file beside this one.
      // Lines that start with a backtick are for simulators: OpenSTA takes the cells from Liberty.
      `timescale 1ns / 1ps
      `define KILN
      `ifndef KILN_POWER_UP
      `define KILN_POWER_UP 1'b0
      `endif
      """;

  private final CellNetlist netlist;
  private final Circuit circuit;
  private final CellModels models;

  VerilogWriter(CellNetlist netlist, CellModels models) {
    this.netlist = netlist;
    this.models = models;
    circuit = netlist.circuit();
  }

  Stream<String> lines() {
    Stream<String> modules =
        Stream.concat(Stream.of(CellModels.ofWire()), netlist.types().stream().map(models::of));
    return Stream.of(
            Stream.of(HEAD),
            modules.map(module -> module.replaceAll("(?m)^", HIDDEN)),
            Stream.of(header()),
            netlist.ports().all().stream().map(VerilogWriter::declaration),
            netlist.ports().drives().stream().map(VerilogWriter::assignment),
            IntStream.range(0, circuit.pinCount())
                .filter(pin -> !netlist.isPad(circuit.atomOf(pin)))
                .mapToObj(pin -> net(netlist.netAt(pin))),
            netlist.sources().keySet().stream().map(this::source),
            netlist.exits().stream()
                .map(exit -> net(exit.net()) + "\n" + wire(exit.wire(), exit.from(), exit.net())),
            netlist.cells().mapToObj(this::instance),
            netlist.sinks().mapToObj(this::wireInto),
            Stream.of("endmodule"))
        .flatMap(part -> part);
  }

  private String header() {
    Map<Boolean, List<String>> names =
        netlist.ports().all().stream()
            .collect(
                Collectors.partitioningBy(
                    port -> port.direction() == TopPorts.Direction.DRIVER,
                    Collectors.mapping(
                        port -> "\n    " + Names.inVerilog(port.name()), Collectors.toList())));
    String drivers =
        names.get(true).isEmpty()
            ? ""
            : "\n" + forTimers("    ," + String.join(",", names.get(true))) + "\n";
    return "module "
        + Names.inVerilog(netlist.moduleName())
        + " ("
        + String.join(",", names.get(false))
        + drivers
        + ");";
  }

  /** A simulator leaves these lines out, and OpenSTA only those around them. */
  private static String forTimers(String lines) {
    return "`ifndef KILN\n" + lines + "\n`endif";
  }

  private static String declaration(TopPorts.Port port) {
    String name =
        (port.range().isEmpty() ? "" : port.range() + " ") + Names.inVerilog(port.name()) + ";";
    return switch (port.direction()) {
      case INPUT -> "  input " + name;
      case OUTPUT -> "  output " + name;
      case INOUT -> HIDDEN + "inout " + name + "\n" + forTimers("  input " + name);
      case DRIVER -> HIDDEN + "wire " + name + "\n" + forTimers("  output " + name);
    };
  }

  private static String assignment(TopPorts.Drive drive) {
    String data = drive.data().inVerilog();
    return HIDDEN
        + "assign "
        + drive.port().inVerilog()
        + " = "
        + drive.enable().map(enable -> enable.inVerilog() + " ? " + data + " : 1'bz").orElse(data)
        + ";";
  }

  private String instance(int atom) {
    CellType type = netlist.typeOf(atom);
    return instance(
        type.name(),
        netlist.instanceOf(atom),
        IntStream.range(0, type.pinCount())
            .mapToObj(
                pin -> connection(type.pinName(pin), netlist.netAt(circuit.firstPin(atom) + pin))));
  }

  private static String instance(String type, String name, Stream<String> connections) {
    return connections.collect(Collectors.joining(", ", "  " + type + " " + name + " (", ");"));
  }

  private String wireInto(int sinkPin) {
    return wire(netlist.wireInto(sinkPin), netlist.netBefore(sinkPin), netlist.netAt(sinkPin));
  }

  private String source(int pin) {
    CellNetlist.Source source = netlist.sources().get(pin);
    return net(source.net()) + "\n" + wire(source.wire(), netlist.netAt(pin), source.net());
  }

  private static String wire(String name, String from, String to) {
    return instance(
        CellNetlist.WIRE,
        name,
        Stream.of(
            connection(CellNetlist.WIRE_INPUT, from), connection(CellNetlist.WIRE_OUTPUT, to)));
  }

  private static String net(String name) {
    return "  wire " + name + ";";
  }

  private static String connection(String pin, String net) {
    return "." + pin + "(" + net + ")";
  }
}
