package org.kilneda.flow.sweep;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.flow.synthesis.VerilogDesign;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.variation.Variations;

/**
 * Computes the key of a run from its options and the contents of its files and of the program,
 * wherever those are. Each file is read once, so all runs are keyed by the same contents.
 */
final class Fingerprinter {
  private static final int DIGEST_LETTERS = 16;

  private final List<String> programFacts = new ArrayList<>();
  private final List<InputSnapshot> classPath;
  private final Map<Path, InputSnapshot> states = new LinkedHashMap<>();
  private final Map<VerilogDesign, Optional<List<Path>>> includes = new HashMap<>();

  /**
   * What a run is known by.
   *
   * @param folder the name of its folder
   * @param inputs all that it reads, or would read if it were there
   * @param lacksIncludes if Yosys could not tell which files its Verilog reads
   */
  record Fingerprint(String folder, List<InputSnapshot> inputs, boolean lacksIncludes) {}

  Fingerprinter(Sweep.Program program) {
    List<String> command = program.command();
    int flag = command.indexOf("-cp");
    classPath =
        flag < 0
            ? List.of()
            : Arrays.stream(command.get(flag + 1).split(File.pathSeparator))
                .flatMap(Fingerprinter::expanded)
                .map(this::stateOf)
                .toList();
    programFacts.add(program.version());
    classPath.forEach(entry -> programFacts.add(entry.digest()));
    // A plug-in has no options, so it is set through system properties.
    command.stream().filter(word -> word.matches("-D(?!java\\.).*")).forEach(programFacts::add);
  }

  /** An entry of a class path that ends in a star stands for the jars of a folder. */
  private static Stream<Path> expanded(String entry) {
    File file = new File(entry).getAbsoluteFile();
    File[] jars =
        file.getName().equals("*")
            ? file.getParentFile().listFiles((folder, name) -> name.matches(".*\\.(jar|JAR)"))
            : null;
    return (jars == null ? Stream.of(file) : Stream.of(jars).sorted()).map(File::toPath);
  }

  Fingerprint of(SweepRun run) {
    String name = RunRequest.nameOf(run.circuit());
    List<String> facts = new ArrayList<>(programFacts);
    facts.add(name);
    // A design file is watched from before it is read. Only what it says is part of the key.
    List<InputSnapshot> inputs = new ArrayList<>(List.of(stateOf(run.circuit())));
    boolean lacksIncludes = false;
    try {
      RunRequest request = run.request();
      if (Architectures.names().contains(request.architecture())) {
        facts.add(request.architecture());
      } else {
        inputs.add(stateOf(FabricEditFile.beside(Path.of(request.architecture()))));
      }
      // The end of a circuit's name says which language it is in.
      request.circuits().forEach(file -> facts.add(String.valueOf(file.getFileName())));
      // A macro of a file list may come from the environment.
      request
          .verilog()
          .ifPresent(
              design -> design.macros().forEach((macro, value) -> facts.add(macro + "=" + value)));
      Map<String, List<Path>> files = filesOf(request);
      Optional<List<Path>> included = includesOf(request);
      included.ifPresent(
          paths ->
              files.put(
                  "includes",
                  paths.stream().filter(file -> !files.get("sources").contains(file)).toList()));
      lacksIncludes = included.isEmpty();
      files.forEach(
          (role, paths) -> {
            List<InputSnapshot> own = paths.stream().map(this::stateOf).toList();
            facts.add(role + own.stream().map(InputSnapshot::identity).toList());
            inputs.addAll(own);
          });
      facts.addAll(FlowOptions.settingsOf(request.options().with(CommonOptions.THREADS, 1)));
      // Threads change only the time, but that is what a sweep over them compares.
      facts.add(run.variant().settings().getOrDefault(CommonOptions.THREADS.key(), ""));
    } catch (KilnException | InvalidPathException wrong) {
      // The run itself will fail, and say why.
      facts.add(run.toString());
    }
    inputs.addAll(classPath);
    return new Fingerprint(
        name.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("(?<=^.{40}).*", "")
            + "-"
            + InputSnapshot.digestOf(facts).substring(0, DIGEST_LETTERS),
        inputs,
        lacksIncludes);
  }

  /** Returns the files that a request names, by their roles. */
  private Map<String, List<Path>> filesOf(RunRequest request) {
    Map<String, List<Path>> files = new LinkedHashMap<>();
    files.put("sources", request.sourceFiles());
    for (InputRole role : InputRole.values()) {
      request.input(role).ifPresent(file -> files.put(role.key(), List.of(file)));
    }
    // Each file is watched from before it is searched for the names of others.
    files.values().forEach(paths -> paths.forEach(this::stateOf));
    request
        .input(InputRole.VARIATION)
        .flatMap(Variations::tableNamedBy)
        .ifPresent(table -> files.put("speed-map", List.of(table)));
    List<Path> sourced = request.sourcedConstraints();
    if (!sourced.isEmpty()) {
      files.put("sdc-source", sourced);
    }
    return files;
  }

  private Optional<List<Path>> includesOf(RunRequest request) {
    return request
        .verilog()
        .map(design -> includes.computeIfAbsent(design, Synthesis::includesOf))
        .orElse(Optional.of(List.of()));
  }

  private InputSnapshot stateOf(Path file) {
    return states.computeIfAbsent(file, InputSnapshot::of);
  }

  /** Returns every file that a run so far reads. */
  List<Path> files() {
    return List.copyOf(states.keySet());
  }

  /**
   * Checks that all the files still have the contents that runs are keyed by.
   *
   * @throws InputException if one has not
   */
  void requireUnchanged() {
    states.replaceAll(
        (file, state) ->
            state
                .renewed()
                .orElseThrow(
                    () ->
                        new InputException(
                            "sweep.changed-input",
                            Location.of(file),
                            "this file has changed since the search began",
                            "Put it back, or leave it, and give the same command again. Finished"
                                + " runs are kept under the contents that they were made from.")));
  }
}
