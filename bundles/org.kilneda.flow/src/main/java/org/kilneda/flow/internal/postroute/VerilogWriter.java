package org.kilneda.flow.internal.postroute;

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
    return netlist.ports().all().stream()
        .map(port -> "\n    " + Names.inVerilog(port.name()))
        .collect(
            Collectors.joining(
                ",", "module " + Names.inVerilog(netlist.moduleName()) + " (", ");"));
  }

  private static String declaration(TopPorts.Port port) {
    String range = port.range().isEmpty() ? "" : port.range() + " ";
    return (port.isOutput() ? "  output " : "  input ")
        + range
        + Names.inVerilog(port.name())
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
