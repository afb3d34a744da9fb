package org.kilneda.formats.blif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.CellModel.Port;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.lowering.netlist.NetlistLowering;

/** A BLIF text lowered for a small made-up architecture, and what was reported on the way. */
record Lowered(Circuit circuit, List<Diagnostic> diagnostics) {
  static final CellLibrary LIBRARY =
      new CellLibrary(
          6,
          List.of(
              model(
                  4,
                  "adder",
                  false,
                  input("a", 1, 3, 4),
                  input("b", 1, 3, 4),
                  input("cin", 1, 3, 4),
                  output("cout", 1, -1),
                  output("sumout", 1, -1)),
              model(
                  5,
                  "multiply",
                  false,
                  input("a", 36, 2),
                  input("b", 36, 2),
                  output("out", 72, -1)),
              model(
                  6,
                  "ram",
                  false,
                  new Port("addr", PortKind.INPUT, 4, 1, List.of(), false),
                  new Port("clk", PortKind.CLOCK, 1, -1, List.of(), false),
                  output("out", 2, 1)),
              model(7, "probe", true, input("in", 1)),
              model(
                  8,
                  "pll",
                  false,
                  input("in", 1),
                  new Port("out", PortKind.OUTPUT, 1, -1, List.of(), true)),
              model(
                  9,
                  "pair",
                  false,
                  input("a", 1, 2),
                  input("b", 1, 3),
                  output("x", 1, -1),
                  output("y", 1, -1))));

  /** Lowers a text in which a semicolon may stand for a line break. */
  static Lowered of(String blif) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    var netlist = BlifReader.parse("t.blif", blif.replace(';', '\n') + "\n", DiagnosticSink.IGNORE);
    return new Lowered(NetlistLowering.lower(netlist, LIBRARY, diagnostics::add), diagnostics);
  }

  static Path root() {
    return Path.of(System.getProperty("kiln.root"));
  }

  List<String> atoms() {
    return IntStream.range(0, circuit.atomCount()).mapToObj(circuit::atomName).toList();
  }

  List<String> nets() {
    return IntStream.range(0, circuit.netCount()).mapToObj(circuit::netName).toList();
  }

  List<String> constants() {
    return IntStream.range(0, circuit.netCount())
        .filter(circuit::isConstant)
        .mapToObj(circuit::netName)
        .toList();
  }

  /** Returns an atom's pins, each as {@code port[bit]=net}. */
  List<String> pins(String atomName) {
    int atom = atoms().indexOf(atomName);
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .mapToObj(
            pin ->
                circuit.modelPort(pin).name()
                    + "["
                    + circuit.bitOf(pin)
                    + "]="
                    + circuit.netName(circuit.netOf(pin)))
        .toList();
  }

  AtomDetails details(String atomName) {
    return circuit.details(atoms().indexOf(atomName));
  }

  List<String> warnings() {
    return diagnostics.stream()
        .filter(diagnostic -> diagnostic.severity() == Severity.WARNING)
        .map(Diagnostic::toString)
        .toList();
  }

  private static CellModel model(int index, String name, boolean neverPruned, Port... ports) {
    return new CellModel(index, name, CellModel.Kind.BLACK_BOX, List.of(ports), neverPruned);
  }

  private static Port input(String name, int width, Integer... reaches) {
    return new Port(name, PortKind.INPUT, width, -1, List.of(reaches), false);
  }

  private static Port output(String name, int width, int clockPort) {
    return new Port(name, PortKind.OUTPUT, width, clockPort, List.of(), false);
  }
}
