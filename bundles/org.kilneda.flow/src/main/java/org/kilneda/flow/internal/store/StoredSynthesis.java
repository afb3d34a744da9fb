package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.option.Option;
import org.kilneda.explore.fabric.Island;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.flow.synthesis.SynthesizedNetlist;
import org.kilneda.formats.results.Json;

/**
 * The netlist that a run of Verilog left in its folder. The run's other files refer to it, and
 * synthesis may not make it again: not with another Yosys or Kiln, nor after an incremental run.
 */
public final class StoredSynthesis {
  private final Path folder;
  private final RunRequest request;

  public StoredSynthesis(Path folder, RunRequest request) {
    this.folder = folder;
    this.request = request;
  }

  /** Returns where the netlist is, if the run has left one. */
  public Path file() {
    return ResultFile.SYNTHESIZED.in(folder, request);
  }

  /**
   * Returns the netlist if it is as the run wrote it, and all that synthesis depends on is as the
   * run had it. Without a record of its origins, it points at its own lines.
   */
  public Optional<SynthesizedNetlist> ifCurrent(DiagnosticSink diagnostics) {
    FolderLock.settle(folder);
    if (request.verilog().isEmpty() || !new Manifest(folder).isOwn(file()) || !suits(diagnostics)) {
      return Optional.empty();
    }
    try {
      String blif = Files.readString(file());
      int count = (int) blif.lines().count() + 1;
      Path origins = ResultFile.ORIGINS.in(folder, request);
      String digest = StageWriter.identityOf(file()).sha256();
      Location own = Location.of(file());
      return Optional.of(
          new SynthesizedNetlist(
              blif,
              OriginsFile.read(origins, digest, count, request.circuits())
                  .orElseGet(() -> IntStream.range(0, count).mapToObj(own::atLine).toList())));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Where a run has not recorded a file, such as one with a computed name, only synthesis can tell
   * whether it has changed. That is no help for a run without origins, whose synthesis was another.
   */
  private boolean suits(DiagnosticSink diagnostics) {
    Optional<Provenance> run =
        Provenance.in(Json.fieldsOf(folder.resolve(ResultFolder.SUMMARY)))
            .filter(found -> found.isOf(request.name()));
    Provenance now = Provenance.of(request);
    if (run.filter(found -> !basisOf(found).equals(basisOf(now))).isPresent()) {
      return false;
    }
    List<Provenance.Input> further =
        run.map(found -> found.all(Provenance.VERILOG)).orElse(List.of());
    List<Path> named = Provenance.verilogFilesOf(request).toList();
    List<Path> unrecorded =
        new ArrayList<>(Synthesis.includesOf(request.verilog().orElseThrow()).orElse(List.of()));
    unrecorded.removeIf(file -> named.stream().anyMatch(one -> Destinations.areSame(one, file)));
    if (!further.isEmpty() || Files.exists(ResultFile.ORIGINS.in(folder, request))) {
      return run.isPresent()
          && unrecorded.isEmpty()
          && identities(further).equals(identities(now.all(Provenance.VERILOG)));
    }
    unrecorded.addAll(named);
    if (!unrecorded.stream().allMatch(Files::exists)) {
      return false;
    }
    run.ifPresent(found -> unrecorded.removeAll(request.circuits()));
    reportUnrecorded(unrecorded, diagnostics);
    return true;
  }

  /** A copy has a new date too, so that a later one is no proof of an edit. */
  private void reportUnrecorded(List<Path> files, DiagnosticSink diagnostics) {
    List<Path> newer =
        files.stream()
            .filter(one -> one.toFile().lastModified() > file().toFile().lastModified())
            .toList();
    for (Path source : newer) {
      diagnostics.report(
          Diagnostic.warning(
              "result.stale",
              Location.of(source),
              "this file is newer than "
                  + file()
                  + ", which is read in its place, and the run did not record whether it had the"
                  + " same text",
              "If it has been edited, run the design again to bring its results up to date."));
    }
    if (newer.isEmpty() && !files.isEmpty()) {
      diagnostics.report(
          new Diagnostic(
              Severity.INFO,
              "result.unrecorded-sources",
              Location.of(file()),
              "",
              "this netlist is read in place of the Verilog, which is no newer; the run did not"
                  + " record enough to compare more than dates",
              ""));
    }
  }

  /** Returns what synthesis depends on, apart from the files that the sources take in. */
  private static List<Object> basisOf(Provenance run) {
    Map<String, String> options = run.options();
    return List.of(
        identities(run.parts().stream().filter(part -> !part.sha256().isEmpty()).toList()),
        identities(run.all(Provenance.ARCHITECTURE)),
        identities(run.all(InputRole.MAPPING.key())),
        Stream.of(List.of(Synthesis.TOP), Synthesis.ASSIGNMENTS, Island.ALL)
            .<Option<?>>flatMap(List::stream)
            .map(option -> options.getOrDefault(option.key(), ""))
            .toList());
  }

  private static List<String> identities(List<Provenance.Input> inputs) {
    return inputs.stream()
        .map(input -> input.sha256().isEmpty() ? input.name() : input.sha256())
        .toList();
  }
}
