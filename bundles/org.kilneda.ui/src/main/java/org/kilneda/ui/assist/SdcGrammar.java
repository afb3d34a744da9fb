package org.kilneda.ui.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kilneda.formats.sdc.SdcLookup;

/**
 * The commands of SDC with their options, as the reader states them, and the kinds of object that
 * their words name.
 */
final class SdcGrammar {
  static final Map<String, Map<String, Boolean>> COMMANDS = SdcLookup.commands();

  private static final Map<String, String> SUMMARIES =
      Map.ofEntries(
          Map.entry("create_clock", "Defines a clock on ports or nets, or a virtual one."),
          Map.entry("create_generated_clock", "Defines a clock that is derived from another."),
          Map.entry("set_clock_latency", "Sets the delay of a clock outside the device."),
          Map.entry("set_clock_uncertainty", "Sets a margin for the jitter of clocks."),
          Map.entry("set_clock_groups", "Cuts the paths between groups of clocks."),
          Map.entry("set_input_delay", "Says when inputs arrive, after an edge of a clock."),
          Map.entry(
              "set_output_delay", "Says how long before an edge of a clock outputs are needed."),
          Map.entry("set_false_path", "Leaves some paths untimed."),
          Map.entry(
              "set_max_delay",
              "Gives some paths a longest delay, in place of the time between clock edges."),
          Map.entry(
              "set_min_delay",
              "Gives some paths a shortest delay, in place of the time between clock edges."),
          Map.entry("set_multicycle_path", "Gives some paths several periods of their clock."),
          Map.entry("set_case_analysis", "Holds ports or pins at a level."),
          Map.entry("set_disable_timing", "Removes timing arcs along a net or through a cell."));

  private SdcGrammar() {}

  static Map<String, Boolean> optionsOf(String command) {
    return COMMANDS.getOrDefault(command, Map.of());
  }

  /** Returns what a command does and which options it takes, as far as that is known. */
  static String describe(String command) {
    String options =
        optionsOf(command).entrySet().stream()
            .map(option -> option.getKey() + (option.getValue() ? " VALUE" : ""))
            .collect(Collectors.joining(", "));
    return SdcLookup.whyIdle(command)
        .orElseGet(
            () ->
                (SUMMARIES.getOrDefault(command, "")
                        + (options.isEmpty() ? "" : "\nOptions: " + options))
                    .strip());
  }

  /** Returns the option that a word spells, perhaps cut short, if that takes a value. */
  static Optional<String> valuedOption(String command, String word) {
    Map<String, Boolean> options = optionsOf(command);
    List<String> meant =
        options.containsKey(word)
            ? List.of(word)
            : options.keySet().stream()
                .filter(option -> word.length() > 1 && option.startsWith(word))
                .toList();
    return meant.stream().filter(option -> meant.size() == 1 && options.get(option)).findFirst();
  }

  /** Returns the kinds of object that the value of an option names. */
  static List<String> kindsOf(String command, String option) {
    if (option.matches("-(\\w+_)?clock|-group")
        || option.matches(".*(from|to)") && command.startsWith("set_clock_")) {
      return List.of("clock");
    }
    return switch (option.replaceFirst("rise_|fall_", "")) {
      case "-from", "-to" ->
          command.equals("set_disable_timing")
              ? List.of("pin")
              : List.of("clock", "port", "register");
      case "-through" -> List.of("net", "cell");
      case "-source" -> List.of("port", "pin");
      default -> List.of();
    };
  }

  /** Returns the kinds of object that the operands of a command name. */
  static List<String> kindsOf(String command) {
    return switch (command.replaceFirst("^(get_.*)s$", "$1")) {
      case "get_port", "set_input_delay", "set_output_delay" -> List.of("port");
      case "get_clock", "get_generated_clock", "set_clock_latency", "set_clock_uncertainty" ->
          List.of("clock");
      case "get_cell", "set_clock_gating_check", "set_disable_clock_gating_check" ->
          List.of("cell");
      case "get_register", "get_reg" -> List.of("register");
      case "get_keeper" -> List.of("port", "register");
      case "get_pin" -> List.of("pin");
      case "get_net" -> List.of("net");
      case "create_clock" -> List.of("port", "net");
      case "create_generated_clock",
          "set_case_analysis",
          "set_logic_zero",
          "set_logic_one",
          "set_disable_timing" ->
          List.of("port", "pin");
      default -> List.of();
    };
  }
}
