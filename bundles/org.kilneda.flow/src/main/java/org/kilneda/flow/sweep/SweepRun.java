package org.kilneda.flow.sweep;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.CircuitPart;

/**
 * One run of a sweep.
 *
 * @param name of its circuit, as the table has it
 * @param options all that the sweep sets
 * @param parts what is added to the circuit, which may itself be among them as a file list
 */
public record SweepRun(
    String name,
    Path circuit,
    SweepPlan.Variant variant,
    Options options,
    Map<InputRole, Path> inputs,
    List<CircuitPart> parts) {
  /** Makes a run of a circuit as it is. */
  public SweepRun(
      String name,
      Path circuit,
      SweepPlan.Variant variant,
      Options options,
      Map<InputRole, Path> inputs) {
    this(name, circuit, variant, options, inputs, List.of());
  }

  private List<CircuitPart> allParts() {
    return partsOf(circuit, parts);
  }

  /** Returns what a sweep adds to its circuits, and then one of these. */
  static List<CircuitPart> partsOf(Path circuit, List<CircuitPart> added) {
    return added.stream().anyMatch(part -> part.path().equals(circuit))
        ? added
        : Stream.concat(
                added.stream(), Stream.of(new CircuitPart(CircuitPart.Kind.CIRCUIT, circuit)))
            .toList();
  }

  public int seed() {
    return options.get(CommonOptions.SEED);
  }

  /**
   * Returns what the run asks for.
   *
   * @throws InputException if its design file is wrong
   */
  RunRequest request() {
    RunRequest request = RunRequest.of(allParts(), DiagnosticSink.IGNORE).withOptions(options);
    for (Map.Entry<InputRole, Path> input : inputs.entrySet()) {
      request = request.withInput(input.getKey(), input.getValue());
    }
    return variant.architecture().map(request::withArchitecture).orElse(request);
  }

  /**
   * Returns the arguments with which {@code kiln} makes this run, from any folder. Unless told
   * otherwise, it takes one thread.
   */
  List<String> arguments(Path out) {
    List<String> arguments = new ArrayList<>(List.of("run"));
    allParts().forEach(part -> arguments.add(part.argument()));
    arguments.addAll(List.of("--quiet", "--out=" + out.toAbsolutePath()));
    variant
        .architecture()
        .ifPresent(
            name ->
                arguments.add(
                    "--arch="
                        + (Architectures.names().contains(name)
                            ? name
                            : new File(name).getAbsolutePath())));
    inputs.forEach((role, file) -> arguments.add("--" + role.key() + "=" + file.toAbsolutePath()));
    FlowOptions.settingsOf(Options.DEFAULTS.with(CommonOptions.THREADS, 1).overriddenBy(options))
        .forEach(setting -> arguments.add("--set=" + setting));
    return arguments;
  }
}
