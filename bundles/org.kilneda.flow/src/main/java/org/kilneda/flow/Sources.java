package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.flow.synthesis.SynthesizedNetlist;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.pack.CarryAdapters;

/**
 * A run's circuit and architecture, read and lowered.
 *
 * @param synthesizedBlif the netlist that Yosys made, if the circuit is Verilog
 */
public record Sources(Circuit circuit, Fabric fabric, Optional<String> synthesizedBlif) {

  /**
   * Reads what a request names, synthesis included.
   *
   * @throws InputException if the circuit or the architecture is wrong
   */
  public static Sources load(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    Path first = request.circuits().get(0);
    if (Bookshelf.isFor(request)) {
      throw new InputException(
          "bookshelf.unsupported",
          Location.of(first),
          "a Bookshelf design cannot be used here",
          "Give its .aux file to \"kiln run\", \"kiln check\" or \"kiln sweep\".");
    }
    Fabric fabric = fabricOf(request.architecture(), diagnostics);
    Optional<String> top = request.options().find(Synthesis.TOP);
    if (!Synthesis.isVerilog(first)) {
      if (top.isPresent()) {
        diagnostics.report(
            Diagnostic.warning(
                "usage.unused-top",
                Location.of(first),
                "option top is ignored, because this file is not Verilog",
                "Leave it out."));
      }
      Netlist netlist = BlifReader.read(first, diagnostics);
      return new Sources(lower(netlist, List.of(), fabric, diagnostics), fabric, Optional.empty());
    }
    progress.begin("synthesize");
    SynthesizedNetlist made =
        new Synthesis(fabric, progress, diagnostics).run(request.circuits(), top);
    Netlist netlist =
        BlifReader.parse(
            request.name() + RunRequest.SYNTHESIZED_EXTENSION, made.blif(), diagnostics);
    return new Sources(
        lower(netlist, made.origins(), fabric, diagnostics), fabric, Optional.of(made.blif()));
  }

  /** Reads a built-in architecture, or one from a file. */
  public static Fabric fabricOf(String nameOrFile, DiagnosticSink diagnostics) {
    return ArchitectureLowering.lower(architecture(nameOrFile, diagnostics), diagnostics);
  }

  private static Circuit lower(
      Netlist netlist, List<Location> origins, Fabric fabric, DiagnosticSink diagnostics) {
    Circuit circuit = NetlistLowering.lower(netlist, origins, fabric.library(), diagnostics);
    if (circuit.atomCount() == 0) {
      throw new InputException(
          "netlist.empty",
          circuit.source().at(0),
          "nothing is left of the circuit once unused logic is removed",
          "Check that it declares .outputs, and that they are driven.");
    }
    return CarryAdapters.insert(circuit, fabric, diagnostics);
  }

  private static Architecture architecture(String nameOrFile, DiagnosticSink diagnostics) {
    Optional<Architecture> builtIn = BuiltInArchitectures.load(nameOrFile);
    if (builtIn.isPresent()) {
      return builtIn.get();
    }
    if (!new java.io.File(nameOrFile).exists()) {
      throw new InputException(
          "architecture.unknown",
          new Location(nameOrFile, 0),
          "there is no such architecture file",
          Spelling.hint(nameOrFile, BuiltInArchitectures.names())
              + "Give a VTR architecture file, or a built-in name: "
              + String.join(", ", BuiltInArchitectures.names())
              + ".");
    }
    return ArchitectureReader.read(Path.of(nameOrFile), diagnostics);
  }
}
