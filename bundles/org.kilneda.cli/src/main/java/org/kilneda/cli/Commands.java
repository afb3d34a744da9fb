package org.kilneda.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** The table of commands. Only the one that is asked for is loaded and has its syntax built. */
enum Commands {
  RUN("Pack, place, route and time a circuit."),
  CHECK("Check a packing, placement and routing for legality."),
  PARTITION("Cut a hypergraph or a circuit into balanced parts."),
  PLACERS("List the placers."),
  ARCHITECTURES("List the built-in architectures, or print one as XML."),
  VARIATIONS("List the presets of process variation, or print one."),
  VPR("Stand in for VPR, with its command line, files and result lines."),
  IDE("Open the IDE, or run its launch configurations with no display.");

  static final String VERSION = "0.1.0";

  private final String purpose;

  Commands(String purpose) {
    this.purpose = purpose;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static void dispatch(List<String> args, Terminal terminal) {
    if (args.isEmpty()) {
      throw usageError("no command is given");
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
    throw usageError("there is no command \"" + word + "\"");
  }

  private void execute(List<String> args, Terminal terminal) {
    switch (this) {
      case RUN -> execute(new RunCommand(), args, terminal);
      case CHECK -> execute(new CheckCommand(), args, terminal);
      case PARTITION -> execute(new PartitionCommand(), args, terminal);
      case PLACERS -> execute(new PlacersCommand(), args, terminal);
      case ARCHITECTURES -> execute(new ArchitecturesCommand(), args, terminal);
      case VARIATIONS -> execute(new VariationsCommand(), args, terminal);
      case IDE -> execute(new IdeCommand(), args, terminal);
      case VPR -> new VprCommand(terminal).execute(args);
    }
  }

  private void execute(Command command, List<String> args, Terminal terminal) {
    Syntax syntax = new Syntax("kiln " + word(), purpose);
    command.declare(syntax);
    Optional<Arguments> arguments = syntax.parse(args);
    if (arguments.isPresent()) {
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

  private static InputException usageError(String cause) {
    StringJoiner words = new StringJoiner(", ", "The commands are: ", ". See \"kiln --help\".");
    for (Commands command : values()) {
      words.add(command.word());
    }
    return new InputException("usage.command", Location.NONE, cause, words.toString());
  }
}
