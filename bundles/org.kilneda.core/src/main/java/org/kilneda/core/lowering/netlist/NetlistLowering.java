package org.kilneda.core.lowering.netlist;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.model.netlist.Netlist;

/**
 * Lowers a netlist to a circuit: validates each model, flattens the hierarchy, absorbs buffers,
 * sweeps away what dangles, and marks the constants. Each step takes time linear in the flat size.
 *
 * <p>For a netlist that VPR 9 accepts, the result has the atoms, nets and names that VPR has with
 * its default options, which is what lets each tool read the other's packing.
 */
public final class NetlistLowering {
  private NetlistLowering() {}

  /**
   * Returns the circuit. Atoms keep the order of the file.
   *
   * @param sink receives warnings, and a note on what cleaning removed
   * @throws InputException if the netlist is unsound or uses cells that the library lacks
   */
  public static Circuit lower(Netlist netlist, CellLibrary library, DiagnosticSink sink) {
    return lower(netlist, List.of(), library, sink);
  }

  /**
   * Lowers a netlist that was generated, so that problems and atoms point at what it came from.
   *
   * @param origins see {@link SourceFile#origins()}
   */
  public static Circuit lower(
      Netlist netlist, List<Location> origins, CellLibrary library, DiagnosticSink sink) {
    return lower(netlist, origins, library, BufferAbsorber::absorb, sink);
  }

  /** Lowers a netlist of gates, in which a buffer is a gate like any other. */
  public static Circuit lowerWithBuffers(
      Netlist netlist, CellLibrary library, DiagnosticSink sink) {
    return lower(netlist, List.of(), library, draft -> 0, sink);
  }

  private static Circuit lower(
      Netlist netlist,
      List<Location> origins,
      CellLibrary library,
      ToIntFunction<DraftCircuit> absorber,
      DiagnosticSink sink) {
    SourceFile source =
        new SourceFile(
            Objects.requireNonNullElse(netlist.getFileName(), ""),
            Objects.requireNonNullElse(netlist.getSha256(), ""),
            origins);
    NetlistDiagnostics problems = new NetlistDiagnostics(source, sink);

    ModelTemplate top = new HierarchyResolver(netlist, library, problems).elaborate();
    problems.throwIfErrors();
    DraftCircuit draft = Flattener.flatten(top, library, problems);

    int buffers = absorber.applyAsInt(draft);
    Sweeper.sweep(draft, problems);
    if (draft.isEmpty()) {
      throw problems.fatal(
          "netlist.empty",
          netlist.getTop().getLine(),
          top.name(),
          "nothing is left of model \"" + top.name() + "\" once unused logic is removed",
          "Declare its results as outputs, and drive them.");
    }
    ResultNames.settle(draft, problems);
    problems.throwIfErrors();
    noteRemovals(draft, buffers, source, sink);

    CircuitBuilder builder = new CircuitBuilder(top.name(), source, library);
    draft.copyTo(builder, ConstantMarker.constantNets(draft));
    return builder.build();
  }

  private static void noteRemovals(
      DraftCircuit draft, int buffers, SourceFile source, DiagnosticSink sink) {
    int pads = 0;
    int cells = -buffers;
    for (int atom = 0; atom < draft.atomCount(); atom++) {
      if (draft.isRemoved(atom)) {
        if (draft.is(atom, CellModel.Kind.INPUT_PAD) || draft.is(atom, CellModel.Kind.OUTPUT_PAD)) {
          pads++;
        } else {
          cells++;
        }
      }
    }
    StringJoiner removed = new StringJoiner(", ", "cleaning removed ", "");
    addCount(removed, buffers, "buffer");
    addCount(removed, cells, "unused cell");
    addCount(removed, pads, "unconnected port");
    if (buffers + cells + pads > 0) {
      sink.report(
          new Diagnostic(
              Severity.INFO, "netlist.cleaned", source.at(0), "", removed.toString(), ""));
    }
  }

  private static void addCount(StringJoiner list, int count, String noun) {
    if (count > 0) {
      list.add(count + " " + noun + (count == 1 ? "" : "s"));
    }
  }
}
