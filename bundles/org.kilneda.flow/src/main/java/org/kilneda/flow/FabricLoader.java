package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.floorplan.GlobalSignalLowering;
import org.kilneda.core.option.Options;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.fabric.IslandXml;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.model.architecture.Architecture;

/** Reads and lowers the architecture that a request names, with the clocking that it asks for. */
final class FabricLoader {
  private FabricLoader() {}

  static Fabric load(RunRequest request, DiagnosticSink diagnostics) {
    Fabric regular =
        ArchitectureLowering.lower(
            architecture(request.architecture(), request.options(), diagnostics),
            clockingOf(request),
            diagnostics);
    Irregularity departures =
        new Irregularity(
            request
                .fabricEdits()
                .map(file -> FabricEditFile.read(file, diagnostics))
                .orElse(List.of()),
            PatternOptions.hardWiringOf(request.options(), regular));
    return departures.isNone() ? regular : regular.with(departures);
  }

  static Fabric load(String nameOrFile, DiagnosticSink diagnostics) {
    return ArchitectureLowering.lower(
        architecture(nameOrFile, Options.DEFAULTS, diagnostics), diagnostics);
  }

  static Clocking clockingOf(RunRequest request) {
    Options options = request.options();
    List<Clocking.Rule> rules;
    try {
      rules =
          request
              .input(InputRole.CONSTRAINTS)
              .map(
                  file ->
                      GlobalSignalLowering.lower(FloorplanReader.read(file, DiagnosticSink.IGNORE)))
              .orElse(List.of());
    } catch (InputException reportedWithTheDirectives) {
      rules = List.of();
    }
    return new Clocking(
        options.get(FlowOptions.CLOCK_MODEL),
        rules,
        options
            .find(FlowOptions.ROUTE_CONSTANTS)
            .orElse(FlowOptions.writes(options, FlowOptions.Output.FASM)));
  }

  private static Architecture architecture(
      String nameOrFile, Options options, DiagnosticSink diagnostics) {
    if (nameOrFile.equals(Island.NAME)) {
      return ArchitectureReader.parse(Island.NAME, IslandXml.of(Island.of(options)), diagnostics);
    }
    Optional<Architecture> builtIn = BuiltInArchitectures.load(nameOrFile);
    if (builtIn.isPresent()) {
      return builtIn.get();
    }
    if (!new java.io.File(nameOrFile).exists()) {
      throw new InputException(
          "architecture.unknown",
          new Location(nameOrFile, 0),
          "there is no such architecture file",
          Spelling.hint(nameOrFile, Architectures.names())
              + "Give a VTR architecture file, or a built-in name: "
              + String.join(", ", Architectures.names())
              + ".");
    }
    return ArchitectureReader.read(Path.of(nameOrFile), diagnostics);
  }
}
