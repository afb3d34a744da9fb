package org.kilneda.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Thermal;
import org.kilneda.flow.report.SummaryLines;

/** {@code kiln thermal}: the temperatures of a HotSpot floorplan, or of a routed design. */
final class ThermalCommand implements Command {
  private static final String OUT = "--out";
  private static final List<Option<?>> OPTIONS =
      Stream.concat(FlowOptions.all().stream(), Thermal.traceOptions().stream()).toList();

  @Override
  public void declare(Syntax syntax) {
    StoredArguments.declare(syntax);
    syntax.flag(OUT, "DIR", "The folder for the temperatures. Default: NAME.thermal.");
    DesignArguments.declareInput(
        syntax, InputRole.ACTIVITY, "The switching activity of a design's nets.");
    Thermal.traceOptions().forEach(syntax::option);
    FlowOptions.ofPower().stream().filter(option -> !Syntax.isFlag(option)).forEach(syntax::option);
    syntax.example("kiln thermal examples/thermal/core.flp examples/thermal/core.ptrace");
    syntax.example("kiln thermal examples/systolic.kiln --set thermal.ambient=70");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Path first = Path.of(arguments.parameter().orElse(""));
    Path out = arguments.path(OUT).orElse(Path.of(RunRequest.nameOf(first) + ".thermal"));
    Options options = arguments.options(OPTIONS);
    SummaryLines lines = new SummaryLines(terminal::summarise);
    if (Thermal.isFloorplan(first) && arguments.furtherParameters().size() == 1) {
      refuseFlagsOfDesigns(arguments, options);
      Thermal.ofTrace(
          first,
          Path.of(arguments.furtherParameters().get(0)),
          options,
          out,
          terminal.progress(),
          terminal,
          lines);
    } else if (Thermal.isFloorplan(first) || first.toString().endsWith(".ptrace")) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          "following temperatures over time takes a floorplan, and then one power trace",
          "Write \"kiln thermal CHIP.flp CHIP.ptrace\".");
    } else {
      refuse(
          Thermal.traceOptions().stream().filter(options::isSet).map(Option::key),
          "a floorplan with a power trace");
      Thermal.ofDesign(
          StoredArguments.find(arguments, options, terminal).request(),
          out,
          terminal.progress(),
          terminal,
          lines);
    }
  }

  private static void refuseFlagsOfDesigns(Arguments arguments, Options options) {
    Stream<String> flags =
        Stream.concat(
            Stream.of(DesignArguments.ARCHITECTURE, StoredArguments.RESULTS),
            Arrays.stream(InputRole.values()).map(DesignArguments::flagOf));
    Stream<String> keys =
        FlowOptions.all().stream()
            .filter(options::isSet)
            .map(Option::key)
            .filter(key -> !key.startsWith("thermal."));
    refuse(Stream.concat(flags.filter(arguments::has), keys), "a design");
  }

  private static void refuse(Stream<String> given, String owner) {
    given
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "usage.arguments",
                  Location.NONE,
                  name + " is only for " + owner,
                  "Leave it out.");
            });
  }
}
