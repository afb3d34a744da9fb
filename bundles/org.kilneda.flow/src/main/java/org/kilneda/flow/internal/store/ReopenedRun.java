package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.results.Json;

/** Rebuilds the request of the run in a folder, so that reading its results gives its figures. */
public final class ReopenedRun {
  /** The inputs that results are read, checked and timed under. */
  private static final List<InputRole> CONTEXT =
      List.of(
          InputRole.MAPPING,
          InputRole.ROUTING_GRAPH,
          InputRole.SDC,
          InputRole.CONSTRAINTS,
          InputRole.FIXED_CLUSTERS,
          InputRole.VARIATION,
          InputRole.ACTIVITY);

  private final Path folder;
  private final RunRequest design;
  private final DiagnosticSink diagnostics;

  /** The fields of the summary; none if that is another design's. */
  private final Map<String, Object> summary;

  private boolean lacksInput;

  public ReopenedRun(Path folder, RunRequest design, DiagnosticSink diagnostics) {
    FolderLock.settle(folder);
    this.folder = folder;
    this.design = design;
    this.diagnostics = diagnostics;
    Path file = folder.resolve(ResultFolder.SUMMARY);
    Map<String, Object> found = Json.fieldsOf(file);
    boolean isOthers = Provenance.in(found).filter(run -> !run.isOf(design.name())).isPresent();
    summary = isOthers ? Map.of() : found;
    if (summary.isEmpty()
        && new Manifest(folder).lists(ResultFolder.fileOf(folder, design, Stage.PACK))) {
      lacksInput = true;
      warn(
          file,
          "the constraints and options of the run of "
              + design.name()
              + " are unknown, because its summary is "
              + (isOthers ? "replaced by another design's" : "damaged or gone"),
          "Repeat them here, or run it again into a folder of its own.");
    }
  }

  /**
   * Returns the design file or the first circuit of the run in a folder.
   *
   * @throws InputException if its summary names none
   */
  public static CircuitPart designIn(Path folder) {
    FolderLock.settle(folder);
    Path file = folder.resolve(ResultFolder.SUMMARY);
    return Provenance.in(Json.fieldsOf(file))
        .flatMap(Provenance::design)
        .map(
            input ->
                input.asPart(
                    !Files.exists(input.in(folder)) && input.matches(Path.of(input.name()))
                        ? Path.of(input.name())
                        : input.in(folder)))
        .orElseThrow(
            () ->
                new InputException(
                    "result.no-inputs",
                    Location.of(file),
                    "there is no summary here that says what the results were made from",
                    "Check the folder. StoredRun.find takes the design too, and opens results"
                        + " without a summary."));
  }

  /** Returns whether a file that the run was made with, or the record of those, is gone. */
  public boolean lacksInput() {
    return lacksInput;
  }

  /** Returns the numbers of the summary if a file is as the run wrote it, and otherwise none. */
  public Map<String, Double> numbersIfOwn(Path file) {
    Manifest manifest = new Manifest(folder);
    if (summary.isEmpty() || !manifest.lists(file) || !manifest.isOwn(file)) {
      return Map.of();
    }
    try {
      return Summary.numbersIn(Files.readAllBytes(folder.resolve(ResultFolder.SUMMARY)));
    } catch (IOException damaged) {
      return Map.of();
    }
  }

  /** Returns a warning for the buffers, and one for the skews, that a request would do without. */
  public List<Diagnostic> tuningLostBy(RunRequest request) {
    RequestPlan plan = new RequestPlan(request.with(FlowOptions.STOP_AFTER, Stage.ROUTE));
    List<Diagnostic> lost = new ArrayList<>();
    if (hasBuffers() && !plan.tunesBuffers()) {
      lost.add(
          Diagnostic.warning(
              "check.tuned-buffers",
              Location.of(ResultFile.BUFFER_MODES.in(folder, design)),
              "the run weakened its buffers, but these figures are for full strength",
              "Give this file with --buffers."));
    }
    if (summary.containsKey("skew") && !plan.skewsClock()) {
      lost.add(
          Diagnostic.warning(
              "check.skewed-clock",
              Location.of(ResultFile.SKEW.in(folder, design)),
              "the run skewed its clock, but these figures are without skews",
              "Give this file with --skew."));
    }
    return lost;
  }

  /**
   * Returns the run's request, with its clock skews and buffers.
   *
   * @param choices sets what is to take precedence, and the files of the stages that are read
   */
  public RunRequest request(UnaryOperator<RunRequest> choices) {
    Optional<Provenance> recorded = Provenance.in(summary);
    RunRequest asRun = recorded.map(this::restored).orElseGet(this::withBudgetOfSummary);
    RunRequest chosen = withTuning(choices.apply(asRun), asRun);
    recorded.ifPresent(run -> reportChanges(run, chosen));
    return forReading(
        asRun,
        request ->
            with(
                with(choices.apply(request), InputRole.SKEW, chosen.input(InputRole.SKEW)),
                InputRole.BUFFERS,
                chosen.input(InputRole.BUFFERS)));
  }

  /** Drops what only served to compute a run's results, so that it draws no warning. */
  public static RunRequest forReading(RunRequest asRun, UnaryOperator<RunRequest> choices) {
    List<Diagnostic> idle = new RequestPlan(choices.apply(asRun)).warnings();
    return choices.apply(asRun.without(idle.stream().map(Diagnostic::object).toList()));
  }

  private static RunRequest with(RunRequest request, InputRole role, Optional<Path> file) {
    return file.isPresent() ? request.withInput(role, file.get()) : request.withoutInput(role);
  }

  /** A design file that is not the run's has its say too, since that is what it was edited for. */
  private RunRequest restored(Provenance run) {
    boolean isEdited =
        design
            .designFile()
            .filter(file -> run.first(Provenance.DESIGN).filter(was -> was.matches(file)).isEmpty())
            .isPresent();
    RunRequest request =
        withPartsOf(run, isEdited)
            .without(FlowOptions.all().stream().map(Option::key).toList())
            .withOptions(optionsOf(run));
    for (InputRole role : CONTEXT) {
      Optional<Path> named = design.input(role);
      Optional<Path> used = run.first(role.key()).flatMap(input -> find(input, named));
      request = with(request, role, isEdited ? named.or(() -> used) : used);
    }
    if (!isEdited || design.architecture().equals(BuiltInArchitectures.DEFAULT)) {
      request = request.withArchitecture(architectureOf(run));
    }

    return isEdited ? request.withOptions(design.options()) : request;
  }

  /**
   * Adds the sources, lists and include folders that the run had besides, unless others are named.
   */
  private RunRequest withPartsOf(Provenance run, boolean isEdited) {
    if (design.verilog().isEmpty() || isEdited) {
      return design;
    }
    List<CircuitPart> parts = new ArrayList<>();
    for (Provenance.Input input : run.parts()) {
      parts.add(
          design.parts().stream()
              .filter(part -> Destinations.areSame(part.path(), input.in(folder)))
              .findFirst()
              .orElseGet(
                  () -> input.asPart(find(input, Optional.empty()).orElse(input.in(folder)))));
    }
    // A folder or a list that is gone would stop the reading, perhaps needlessly.
    parts.removeIf(part -> part.kind() != CircuitPart.Kind.CIRCUIT && Files.notExists(part.path()));
    if (design.designFile().isEmpty() && parts.containsAll(design.parts())) {
      return design.withParts(parts);
    }
    RunRequest request = design;
    int named = design.parts().size();
    if (design.designFile().isPresent() || named == 1) {
      for (CircuitPart part : parts.subList(Math.min(named, parts.size()), parts.size())) {
        request = request.withPart(part);
      }
    }
    return request;
  }

  private Options optionsOf(Provenance run) {
    Path file = folder.resolve(ResultFolder.SUMMARY);
    Options options = Options.DEFAULTS;
    for (Map.Entry<String, String> set : run.options().entrySet()) {
      try {
        options = FlowOptions.set(options, set.getKey(), set.getValue(), Location.of(file));
      } catch (InputException unknown) {
        warn(
            file,
            "the run had " + set.getKey() + "=" + set.getValue() + ", which this Kiln cannot obey",
            "Use the Kiln that made it, or run the design again.");
      }
    }
    return options;
  }

  private String architectureOf(Provenance run) {
    Provenance.Input input = run.first(Provenance.ARCHITECTURE).orElse(null);
    if (input == null || input.path().isEmpty()) {
      return input == null ? design.architecture() : input.name();
    }
    // A file that is gone stays the run's architecture, so that none takes its place unasked.
    return find(input, Optional.of(Path.of(design.architecture())))
        .map(Path::toString)
        .orElse(
            design.architecture().equals(BuiltInArchitectures.DEFAULT)
                ? input.in(folder).toString()
                : design.architecture());
  }

  /** Returns where an input is today: unchanged if possible, and else in its old place. */
  private Optional<Path> find(Provenance.Input input, Optional<Path> named) {
    Path old = input.in(folder);
    return Stream.concat(named.stream(), Stream.of(Path.of(input.name()), old))
        .filter(file -> Files.isRegularFile(file) && Destinations.areSame(file, old))
        .findFirst()
        .or(
            () ->
                Stream.concat(named.stream(), Stream.of(Path.of(input.name())))
                    .filter(file -> Files.isRegularFile(file) && input.matches(file))
                    .findFirst());
  }

  /** Of its options, a summary of the first release gives away only this one. */
  private RunRequest withBudgetOfSummary() {
    Optional<Double> budgetNs =
        PowerOptions.BUDGET.type().parse(Json.textIn(summary.get("power"), "period_ns"));
    return summary.containsKey("buffers") && budgetNs.isPresent()
        ? design.with(PowerOptions.BUDGET, budgetNs.get())
        : design;
  }

  /** Adds the run's clock skews and buffer modes, unless others are asked for. */
  private RunRequest withTuning(RunRequest chosen, RunRequest asRun) {
    RunRequest request = chosen;
    if (chosen.input(InputRole.ROUTING).isEmpty()) {
      return request;
    }
    Path skews = ResultFolder.skewOf(folder, design);
    if (chosen.input(InputRole.SKEW).isEmpty()
        && (summary.containsKey("skew") || summary.isEmpty() && Files.exists(skews))) {
      request = with(request, InputRole.SKEW, stored(skews));
    }
    if (chosen.input(InputRole.BUFFERS).isEmpty()
        && hasBuffers()
        && chosen
            .options()
            .find(PowerOptions.BUDGET)
            .equals(asRun.options().find(PowerOptions.BUDGET))) {
      request = with(request, InputRole.BUFFERS, stored(folder.resolve(ResultFolder.BUFFER_MODES)));
    }
    return request;
  }

  private boolean hasBuffers() {
    return !List.of("", "0").contains(Json.textIn(summary.get("buffers"), "used"));
  }

  private Optional<Path> stored(Path file) {
    if (!Files.exists(file)) {
      reportGone(file);
      return Optional.empty();
    }
    Manifest manifest = new Manifest(folder);
    if (manifest.lists(file) && !manifest.isOwn(file)) {
      reportChanged(file);
    }
    return Optional.of(file);
  }

  /** A netlist and the architecture are left to the packing, which holds their digests. */
  private void reportChanges(Provenance run, RunRequest reading) {
    // A summary that has no further files may be older than their recording.
    boolean hasFurther = !run.all(Provenance.VERILOG).isEmpty();
    (hasFurther
            ? Provenance.verilogFilesOf(reading)
            : reading.verilog().stream().flatMap(any -> reading.circuits().stream()))
        .filter(Files::exists)
        .filter(
            file ->
                Stream.concat(run.parts().stream(), run.all(Provenance.VERILOG).stream())
                    .noneMatch(used -> used.matches(file)))
        .forEach(this::reportChanged);
    reading.sourcedConstraints().stream()
        .filter(file -> run.first(InputRole.SDC.key()).filter(used -> used.matches(file)).isEmpty())
        .filter(file -> run.all(Provenance.SOURCED).stream().noneMatch(used -> used.matches(file)))
        .forEach(this::reportChanged);
    Map<String, Optional<Path>> files = new LinkedHashMap<>();
    reading.designFile().ifPresent(file -> files.put(Provenance.DESIGN, Optional.of(file)));
    files.put(Provenance.FABRIC_EDITS, reading.fabricEdits());
    CONTEXT.forEach(role -> files.put(role.key(), reading.input(role)));
    reading.speedMap().ifPresent(file -> files.put(Provenance.SPEED_MAP, Optional.of(file)));
    if (reading.options().isSet(YieldOptions.MODEL)
        && files.get(InputRole.VARIATION.key()).isEmpty()) {
      files.remove(InputRole.VARIATION.key());
    }
    files.forEach(
        (role, file) -> {
          Optional<Provenance.Input> used = run.first(role);
          if (file.isEmpty()) {
            used.ifPresent(input -> reportGone(Path.of(input.name())));
          } else if (used.isEmpty()
              ? role.equals(Provenance.FABRIC_EDITS) || role.equals(Provenance.DESIGN)
              : !used.get().matches(file.get())) {
            if (used.isPresent()
                && !Path.of(used.get().name()).endsWith(file.get().getFileName())) {
              warn(
                  file.get(),
                  "the run had "
                      + used.get().name()
                      + " in place of this file, so the figures may differ from the run's",
                  "Name that file, or run the design again.");
            } else {
              reportChanged(file.get());
            }
          }
        });
  }

  private void reportChanged(Path file) {
    warn(
        file,
        "this file is not as the run had it, so the figures may differ from the run's",
        "Run the design again to bring its results up to date.");
  }

  private void reportGone(Path file) {
    lacksInput = true;
    diagnostics.report(
        Diagnostic.warning(
            "result.input-gone",
            Location.of(file),
            "the run had this file, which is gone, so the figures may differ from the run's",
            "Put it back or name it, or run the design again."));
  }

  private void warn(Path file, String cause, String remedy) {
    diagnostics.report(Diagnostic.warning("result.stale", Location.of(file), cause, remedy));
  }
}
