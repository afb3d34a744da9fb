package org.kilneda.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.flow.sweep.SweepOptions;
import org.kilneda.flow.sweep.SweepPlan;
import org.kilneda.flow.synthesis.CircuitPart;

/** The arguments that {@code sweep} and {@code explore} share. */
final class SweepArguments {
  private static final String OUT = "--out";
  private static final String VARY = "--vary";
  private static final List<InputRole> INPUTS =
      List.of(
          InputRole.MAPPING,
          InputRole.SDC,
          InputRole.CONSTRAINTS,
          InputRole.FIXED_CLUSTERS,
          InputRole.VARIATION,
          InputRole.ACTIVITY);

  private final Arguments arguments;
  private final Options options;

  SweepArguments(Arguments arguments, List<Option<?>> own) {
    this.arguments = arguments;
    options =
        arguments.options(
            Stream.of(FlowOptions.all(), SweepOptions.ALL, own).flatMap(List::stream).toList());
  }

  static void declare(Syntax syntax, String varyHelp, List<Option<?>> own) {
    syntax.parameter("CIRCUIT", false, "What \"kiln run\" takes, as one file.");
    syntax.furtherParameters("CIRCUIT", "More of them.");
    DesignArguments.declareParts(syntax);
    syntax.flag(
        OUT,
        "DIR",
        "The folder for the results, which is required. Runs that are finished there are not made"
            + " again.");
    syntax.repeatedFlag(VARY, "KEY=V1,V2", varyHelp);
    own.forEach(syntax::option);
    SweepOptions.ALL.forEach(syntax::option);
    INPUTS.forEach(role -> DesignArguments.declareInput(syntax, role, "As for \"kiln run\"."));
    FlowOptions.all().stream()
        .filter(option -> option != CommonOptions.SEED)
        .forEach(syntax::option);
    Verbosity.declare(syntax);
  }

  Options options() {
    return options;
  }

  Path out() {
    return arguments
        .path(OUT)
        .orElseThrow(
            () ->
                new InputException(
                    "usage.arguments",
                    Location.NONE,
                    OUT + " is missing",
                    "Name a folder for the results."));
  }

  SweepPlan planOn(List<String> architectures) {
    Map<InputRole, Path> inputs = new EnumMap<>(InputRole.class);
    Options common = options;
    for (InputRole role : INPUTS) {
      Optional<String> text = arguments.text(DesignArguments.flagOf(role));
      if (role == InputRole.VARIATION && text.filter(YieldOptions::isModel).isPresent()) {
        common = common.with(YieldOptions.MODEL, YieldOptions.modelOf(text.get(), Location.NONE));
      } else {
        text.ifPresent(file -> inputs.put(role, Path.of(file)));
      }
    }
    List<Path> circuits =
        Stream.concat(arguments.parameter().stream(), arguments.furtherParameters().stream())
            .map(Path::of)
            .toList();
    List<CircuitPart> parts =
        arguments.parts().stream().filter(part -> !circuits.contains(part.path())).toList();
    return new SweepPlan(
        circuits.isEmpty()
            ? List.of(CircuitPart.principalOf(parts).orElseThrow(CircuitPart::noneGiven).path())
            : circuits,
        architectures,
        options.get(SweepOptions.SEEDS),
        SweepOptions.variedBy(arguments.texts(VARY)),
        common,
        inputs,
        parts);
  }

  /** Each run gets the Java, the tuning and the class path that this process has, but no agent. */
  Sweep.Program program() {
    List<String> tuning =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.matches("-[XD].*") && !flag.startsWith("-Xrun"))
            .toList();
    return Sweep.Program.of(
        tuning, System.getProperty("java.class.path"), Commands.VERSION, options);
  }
}
