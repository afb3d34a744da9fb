package org.kilneda.flow;

import java.nio.file.Path;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.pack.CarryAdapters;

/** A run's circuit and architecture, read and lowered. */
record Sources(Circuit circuit, Fabric fabric) {

  static Sources load(RunRequest request, DiagnosticSink diagnostics) {
    Fabric fabric =
        ArchitectureLowering.lower(architecture(request.architecture(), diagnostics), diagnostics);
    Circuit circuit =
        NetlistLowering.lower(
            BlifReader.read(request.circuit(), diagnostics), fabric.library(), diagnostics);
    if (circuit.atomCount() == 0) {
      throw new InputException(
          "netlist.empty",
          circuit.source().at(0),
          "nothing is left of the circuit once unused logic is removed",
          "Check that it declares .outputs, and that they are driven.");
    }
    return new Sources(CarryAdapters.insert(circuit, fabric, diagnostics), fabric);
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
          "Give a VTR architecture file, or a built-in name: "
              + String.join(", ", BuiltInArchitectures.names())
              + ".");
    }
    return ArchitectureReader.read(Path.of(nameOrFile), diagnostics);
  }
}
