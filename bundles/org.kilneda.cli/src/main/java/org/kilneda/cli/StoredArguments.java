package org.kilneda.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;
import org.kilneda.flow.synthesis.Synthesis;

/** The arguments that name an earlier run, which the commands that look at results share. */
final class StoredArguments {
  static final String RESULTS = "--results";

  private StoredArguments() {}

  static void declare(Syntax syntax) {
    DesignArguments.declareDesign(syntax);
    syntax.flag(
        RESULTS,
        "DIR",
        "Read whichever of NAME.net, NAME.place and NAME.route are in this folder. Default, unless"
            + " files are named: NAME.results.");
    DesignArguments.declareInput(syntax, InputRole.PACKING, "The packing.");
    DesignArguments.declareInput(syntax, InputRole.PLACEMENT, "Its placement.");
    DesignArguments.declareInput(syntax, InputRole.ROUTING, "That placement's routing.");
    DesignArguments.declareInput(
        syntax, InputRole.ROUTING_GRAPH, "The graph of the routing, if Kiln did not generate it.");
    DesignArguments.declareInput(
        syntax, InputRole.SKEW, "The clock skews to time the routing with.");
    DesignArguments.declareInput(syntax, InputRole.BUFFERS, "The modes of the routing's buffers.");
    List.of(
            FlowOptions.GRID,
            FlowOptions.LAYOUT,
            FlowOptions.PERIOD,
            FlowOptions.CLOCK_RULES,
            FlowOptions.UNCONSTRAINED,
            Synthesis.TOP,
            Synthesis.DEFINE,
            Synthesis.PARAMETER)
        .forEach(syntax::option);
    FlowOptions.ofFabric().forEach(syntax::option);
  }

  /**
   * Finds the run, without reading its files.
   *
   * @param overrides the options that the command line sets
   * @throws InputException if there is none, or a stage before the last is missing
   */
  static StoredRun find(Arguments arguments, Options overrides, DiagnosticSink diagnostics) {
    RunRequest design = DesignArguments.design(arguments, diagnostics);
    boolean namesFiles =
        Stream.of(Stage.values())
            .map(InputRole::replacing)
            .map(DesignArguments::flagOf)
            .anyMatch(arguments::has);
    if (namesFiles && arguments.has(RESULTS)) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          RESULTS + " cannot be given together with --net, --place or --route",
          "Name either the folder or the files.");
    }
    return StoredRun.find(
        design,
        asRun ->
            DesignArguments.overridden(
                asRun,
                overrides,
                EnumSet.complementOf(EnumSet.of(InputRole.EARLIER_RUN)),
                arguments),
        arguments.path(RESULTS).orElse(ResultFolder.defaultFor(design)),
        diagnostics);
  }
}
