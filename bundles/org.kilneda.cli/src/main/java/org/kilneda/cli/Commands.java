package org.kilneda.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.flow.Flow;

/** The table of commands. Only the one that is asked for is loaded and has its syntax built. */
enum Commands {
  RUN("Pack, place, route and time a circuit."),
  CHECK("Check a packing, placement and routing for legality."),
  TIMING("Show paths, clock crossings and exceptions of a result, without running again."),
  RENDER("Draw a result as SVG or PNG."),
  SWEEP("Make many runs, and compare them in a table and a plot."),
  ESTIMATE("Predict a circuit's area and delay on an architecture, without running it."),
  EXPLORE("Search for the architecture that suits some circuits best."),
  THERMAL("Find the temperatures of a routed design, or of a HotSpot floorplan."),
  RELIABILITY("Find how often a netlist of faulty gates is right, and harden it."),
  PARTITION("Cut a hypergraph or a circuit into balanced parts."),
  PLACERS("List the placers."),
  ARCHITECTURES("List the built-in architectures, or print one as XML."),
  VARIATIONS("List the presets of process variation, or print one."),
  VPR("Stand in for VPR, with its command line, files and result lines."),
  IDE("Open the IDE, or run its launch configurations with no display."),
  COMPLETION("Print the script that completes commands and flags in bash and zsh.");

  static final String VERSION = Flow.version();

  private final String purpose;

  Commands(String purpose) {
    this.purpose = purpose;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static void dispatch(List<String> args, Terminal terminal) {
    if (args.isEmpty()) {
      throw usageError("no command is given", "");
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "--version", "-V" -> terminal.print("kiln " + VERSION);
      case "--help", "-h", "help" -> printHelp(rest, terminal);
      default -> named(args.get(0)).execute(rest, terminal);
    }
  }

  private static Commands named(String word) {
    for (Commands command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    throw usageError("there is no command \"" + word + "\"", word);
  }

  /** Returns nothing for the one command that reads its arguments as VPR does. */
  private Optional<Command> create() {
    return Optional.ofNullable(
        switch (this) {
          case RUN -> new RunCommand();
          case CHECK -> new CheckCommand();
          case TIMING -> new TimingCommand();
          case RENDER -> new RenderCommand();
          case SWEEP -> new SweepCommand();
          case ESTIMATE -> new EstimateCommand();
          case EXPLORE -> new ExploreCommand();
          case THERMAL -> new ThermalCommand();
          case RELIABILITY -> new ReliabilityCommand();
          case PARTITION -> new PartitionCommand();
          case PLACERS -> new PlacersCommand();
          case ARCHITECTURES -> new ArchitecturesCommand();
          case VARIATIONS -> new VariationsCommand();
          case IDE -> new IdeCommand();
          case COMPLETION -> new CompletionCommand();
          case VPR -> null;
        });
  }

  Syntax syntax() {
    return syntaxOf(create());
  }

  private Syntax syntaxOf(Optional<Command> command) {
    Syntax syntax = new Syntax("kiln " + word(), purpose);
    command.ifPresent(declarer -> declarer.declare(syntax));
    return syntax.finished();
  }

  private void execute(List<String> args, Terminal terminal) {
    create()
        .ifPresentOrElse(
            command -> execute(command, args, terminal),
            () -> new VprCommand(terminal).execute(args));
  }

  private void execute(Command command, List<String> args, Terminal terminal) {
    Syntax syntax = syntaxOf(Optional.of(command));
    Optional<Arguments> arguments = syntax.parse(args);
    if (arguments.isPresent()) {
      terminal.setVerbosity(Verbosity.of(arguments.get()));
      command.execute(arguments.get(), terminal);
    } else {
      syntax.help().lines().forEach(terminal::print);
    }
  }

  private static void printHelp(List<String> topic, Terminal terminal) {
    if (!topic.isEmpty()) {
      named(topic.get(0)).execute(List.of("--help"), terminal);
      return;
    }
    terminal.print("Usage: kiln COMMAND [ARGUMENTS]");
    terminal.print("       kiln --help | --version");
    terminal.print("Kiln packs, places, routes and times FPGA designs.");
    terminal.print("");
    for (Commands command : values()) {
      terminal.print(
          "  " + command.word() + " ".repeat(16 - command.word().length()) + command.purpose);
    }
    """

    "kiln COMMAND --help" describes a command.

    Example:
      kiln run examples/counter.kiln

    Exit codes: 0 done; 1 the design does not fit or route; 2 bad input or usage;
    3 timing is missed, under --fail-on-timing; 70 a defect in Kiln, or out of memory.
    """
        .lines()
        .forEach(terminal::print);
  }

  private static InputException usageError(String cause, String typed) {
    List<String> words = Arrays.stream(values()).map(Commands::word).toList();
    return new InputException(
        "usage.command",
        Location.NONE,
        cause,
        Spelling.hint(typed, words)
            + "The commands are: "
            + String.join(", ", words)
            + ". See \"kiln --help\".");
  }
}
