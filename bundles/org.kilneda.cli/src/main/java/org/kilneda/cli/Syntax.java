package org.kilneda.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.flow.synthesis.Synthesis;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What a command accepts, from which picocli parses and writes the help. Every value is taken as
 * text, so that a flag and a line of a design file are read, and refused, by the same code.
 */
final class Syntax {
  private static final int HELP_WIDTH = 100;

  private final CommandSpec spec = CommandSpec.create().interpolateVariables(false);
  private final String purpose;
  private final List<Option<?>> settings = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();

  Syntax(String name, String purpose) {
    this.purpose = purpose;
    spec.name(name);
  }

  /** Declares the command's one parameter that is not a flag. */
  void parameter(String label, boolean required, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(String.class)
            .paramLabel(label)
            .description(help)
            .build());
  }

  /** Lets any number of further parameters follow the first. */
  void furtherParameters(String label, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("1..*")
            .arity("0..*")
            .required(false)
            .type(String[].class)
            .paramLabel(label)
            .description(help)
            .build());
  }

  void flag(String name, String label, String help) {
    spec.addOption(valued(name, label, help).type(String.class).build());
  }

  void repeatedFlag(String name, String label, String help) {
    spec.addOption(valued(name, label, help).type(String[].class).build());
  }

  /** Declares a flag that may be repeated, and has a short name too. */
  void repeatedFlag(String shortName, String name, String label, String help) {
    spec.addOption(valued(name, label, help).names(shortName, name).type(String[].class).build());
  }

  /** Declares a flag that takes no value. */
  void toggle(String name, String help) {
    spec.addOption(
        OptionSpec.builder(name).arity("0").type(boolean.class).description(help).build());
  }

  /** Declares an option: as {@code --KEY}, or, if its key has a dot, as a key of {@code --set}. */
  void option(Option<?> option) {
    if (isFlag(option) && option.type() instanceof OptionType.Toggle) {
      toggle("--" + option.key(), helpOf(option));
    } else if (option == Synthesis.DEFINE) {
      repeatedFlag(
          "-D", "--" + option.key(), option.type().label(), helpOf(option) + " May be repeated.");
    } else if (option.type() instanceof Assignments) {
      repeatedFlag(
          "--" + option.key(), option.type().label(), helpOf(option) + " May be repeated.");
    } else if (isFlag(option)) {
      OptionSpec.Builder flag = valued("--" + option.key(), option.type().label(), helpOf(option));
      if (option.type() instanceof OptionType.Choice<?> choice) {
        flag.completionCandidates(choice.words());
      }
      spec.addOption(flag.type(String.class).build());
    } else {
      settings.add(option);
    }
  }

  static boolean isFlag(Option<?> option) {
    return option.key().indexOf('.') < 0;
  }

  void example(String commandLine) {
    examples.add(commandLine);
  }

  /** Adds the flags that follow from the others. */
  Syntax finished() {
    if (!settings.isEmpty()) {
      repeatedFlag(
          Arguments.SET, "KEY=VALUE", "Set an option by its key; see below. May be repeated.");
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return this;
  }

  CommandSpec spec() {
    return spec;
  }

  /**
   * Reads a command line, once this is {@link #finished}. Of a flag that is repeated, the last
   * value counts.
   *
   * @return nothing if it asks for help
   * @throws InputException if it does not follow this syntax
   */
  Optional<Arguments> parse(List<String> args) {
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    try {
      ParseResult parsed = new CommandLine(spec).parseArgs(args.toArray(new String[0]));
      return parsed.isUsageHelpRequested() ? Optional.empty() : Optional.of(new Arguments(parsed));
    } catch (ParameterException e) {
      throw usageError(e);
    }
  }

  private InputException usageError(ParameterException e) {
    String cause = e.getMessage();
    String remedy = "See \"" + spec.name() + " --help\".";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      cause = spec.name() + " does not take \"" + unmatched.getUnmatched().get(0) + "\"";
      if (unmatched.isUnknownOption() && unmatched.getUnmatched().get(0).contains("_")) {
        remedy = "For VPR's flags, use \"kiln vpr\". " + remedy;
      } else if (unmatched.isUnknownOption()) {
        remedy = hintFor(unmatched.getUnmatched().get(0).split("=")[0]) + remedy;
      }
    }
    cause = Character.toLowerCase(cause.charAt(0)) + cause.substring(1);
    return new InputException("usage.arguments", Location.NONE, cause, remedy);
  }

  private String hintFor(String flag) {
    return settings.stream()
        .map(Option::key)
        .filter(key -> flag.equals("--" + key))
        .map(key -> "Write " + Arguments.SET + " " + key + "=VALUE. ")
        .findFirst()
        .orElseGet(() -> Spelling.hint(flag, new TreeSet<>(spec.optionsMap().keySet())));
  }

  /** Returns the help, after {@link #parse} has found that it is wanted. */
  String help() {
    spec.parser().separator(" ");
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(30)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .description(literal(purpose), "");
    StringBuilder help = new StringBuilder(spec.commandLine().getUsageMessage(Help.Ansi.OFF));
    if (!settings.isEmpty()) {
      Map<String, String> rows = new LinkedHashMap<>();
      for (Option<?> option : settings) {
        rows.put(option.key() + "=" + option.type().label(), helpOf(option));
      }
      Help layout = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF));
      help.append("\nKeys of --set:\n").append(layout.createTextTable(rows));
    }
    help.append(examples.size() == 1 ? "\nExample:\n" : "\nExamples:\n");
    for (String example : examples) {
      help.append("  ").append(example).append('\n');
    }
    return help.toString();
  }

  private static OptionSpec.Builder valued(String name, String label, String help) {
    return OptionSpec.builder(name).arity("1").paramLabel(label).description(help);
  }

  private static String helpOf(Option<?> option) {
    String fallback = defaultOf(option);
    return fallback.isEmpty() ? option.help() : option.help() + " Default: " + fallback + ".";
  }

  /** Returns an option's default as a user would write it, or nothing if it has none. */
  static <T> String defaultOf(Option<T> option) {
    return option.defaultValue().isEmpty() ? "" : option.type().format(option.defaultValue().get());
  }

  /** Picocli takes the description of a command for a format string. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
