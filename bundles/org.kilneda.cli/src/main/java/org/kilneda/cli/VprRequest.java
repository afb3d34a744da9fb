package org.kilneda.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StageFiles;

/** Turns VPR's command line into a run and its files, with VPR's defaults. */
final class VprRequest {
  private static final int REPORTED_PATHS = 100;

  private final VprArguments arguments;
  private final String name;
  private final Set<Stage> computed = EnumSet.noneOf(Stage.class);
  private final Stage last;
  private final RunRequest request;

  VprRequest(VprArguments arguments, DiagnosticSink warnings) {
    this.arguments = arguments;
    Optional<Path> circuitFile = arguments.path("--circuit_file");
    RunRequest plain = RunRequest.of(circuitFile.orElse(Path.of(arguments.circuit())), warnings);
    name = circuitFile.isPresent() ? arguments.circuit() : plain.name();
    Stage latest = null;
    for (Stage stage : Stage.values()) {
      if (arguments.has("--" + stage.key())) {
        computed.add(stage);
        latest = stage;
      }
    }
    if (latest == null && !arguments.has("--analysis")) {
      computed.addAll(List.of(Stage.values()));
    }
    last = latest == null || arguments.has("--analysis") ? Stage.ROUTE : latest;
    request =
        withInputs(plain, warnings)
            .withArchitecture(arguments.architecture())
            .withOptions(options());
  }

  RunRequest request() {
    return request;
  }

  /** Returns whether the run ends with a timing analysis. */
  boolean isTimed() {
    return last == Stage.ROUTE && arguments.isOn("--timing_analysis", true);
  }

  /**
   * Returns where the results go.
   *
   * @throws InputException if they cannot be written
   */
  StageFiles outputs() {
    // VPR puts no prefix before the names of its reports.
    Optional<Path> report =
        isTimed() ? Optional.of(Path.of("report_timing.setup.rpt")) : Optional.empty();
    return StageFiles.prepare(request, filesUpTo(last), report, arguments.path("--write_rr_graph"));
  }

  /** Returns where the results go that a run computes before it routes, if there are any. */
  Optional<StageFiles> outputsBeforeRouting() {
    Map<Stage, Path> files = filesUpTo(Stage.PLACE);
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(StageFiles.prepare(request, files, Optional.empty(), Optional.empty()));
  }

  private Map<Stage, Path> filesUpTo(Stage limit) {
    Map<Stage, Path> files = new EnumMap<>(Stage.class);
    for (Stage stage : computed) {
      if (stage.compareTo(limit) <= 0) {
        files.put(stage, fileOf(stage));
      }
    }
    return files;
  }

  private Path fileOf(Stage stage) {
    String kind = stage == Stage.PACK ? "net" : stage.key();
    String prefix = arguments.text("--outfile_prefix").orElse("");
    return arguments.path("--" + kind + "_file").orElse(Path.of(prefix + name + "." + kind));
  }

  private RunRequest withInputs(RunRequest plain, DiagnosticSink warnings) {
    Map<InputRole, Path> inputs = new EnumMap<>(InputRole.class);
    for (Stage stage : Stage.values()) {
      if (stage.compareTo(last) <= 0 && !computed.contains(stage)) {
        inputs.put(InputRole.replacing(stage), fileOf(stage));
      }
    }
    arguments.path("--read_rr_graph").ifPresent(file -> inputs.put(InputRole.ROUTING_GRAPH, file));
    arguments
        .path("--read_vpr_constraints")
        .ifPresent(file -> inputs.put(InputRole.CONSTRAINTS, file));
    arguments.path("--fix_clusters").ifPresent(file -> inputs.put(InputRole.FIXED_CLUSTERS, file));
    sdcFile(warnings).ifPresent(file -> inputs.put(InputRole.SDC, file));
    RunRequest result = plain;
    for (Map.Entry<InputRole, Path> input : inputs.entrySet()) {
      result = result.withInput(input.getKey(), input.getValue());
    }
    return result;
  }

  private Optional<Path> sdcFile(DiagnosticSink warnings) {
    Path file = arguments.path("--sdc_file").orElse(Path.of(name + ".sdc"));
    if (Files.exists(file)) {
      return Optional.of(file);
    }
    if (arguments.has("--sdc_file")) {
      warnings.report(
          Diagnostic.warning(
              "vpr.no-sdc",
              Location.of(file),
              "there is no such file, so the default timing constraints apply, as in VPR",
              "Check the value of --sdc_file."));
    }
    return Optional.empty();
  }

  /** VPR's defaults are set only where they have an effect, so that they draw no warning. */
  private Options options() {
    Options options = Options.DEFAULTS.with(FlowOptions.STOP_AFTER, last);
    if (last == Stage.ROUTE) {
      options = options.with(FlowOptions.REPORTED_PATHS, REPORTED_PATHS);
    }
    for (Map.Entry<String, String> flag : VprFlags.OPTION_KEYS.entrySet()) {
      options = set(options, flag.getKey(), flag.getValue(), null);
    }
    options = set(options, "--num_workers", CommonOptions.THREADS.key(), "0");
    for (String model : arguments.text("--clock_modeling").stream().toList()) {
      options =
          options.withText(
              FlowOptions.CLOCK_MODEL,
              model.replace("dedicated_network", "dedicated"),
              new Location("--clock_modeling", 0));
    }
    options = set(options, "--device", FlowOptions.LAYOUT.key(), "auto");
    if (computed.contains(Stage.ROUTE) && arguments.path("--read_rr_graph").isEmpty()) {
      options = options.withText(FlowOptions.CHANNEL_WIDTH, "min", Location.NONE);
    }
    options = set(options, "--route_chan_width", FlowOptions.CHANNEL_WIDTH.key(), "-1");
    return arguments.isOn("--timing_analysis", true) || computed.isEmpty()
        ? options
        : options.with(CommonOptions.OBJECTIVE, CommonOptions.Objective.WIRELENGTH);
  }

  /** Sets an option from a flag, unless that has the value by which VPR leaves the choice open. */
  private Options set(Options options, String flag, String key, String open) {
    Optional<String> value = arguments.text(flag).filter(text -> !text.equals(open));
    // With the flag as its location, a complaint about the value names what the user wrote.
    return value.isEmpty()
        ? options
        : FlowOptions.set(options, key, value.get(), new Location(flag, 0));
  }
}
