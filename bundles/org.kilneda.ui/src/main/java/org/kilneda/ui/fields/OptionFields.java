package org.kilneda.ui.fields;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.FlowPreset;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.flow.synthesis.Synthesis;

/** Makes fields from the declarations of the options, so that a new option needs no code here. */
public final class OptionFields {
  /** The group of the options whose keys have no dot, and of those for the files written. */
  public static final String FLOW = "Flow";

  /** The key of the option that names the placer. */
  public static final String PLACER = "placer";

  private OptionFields() {}

  /** Describes the options of a run. */
  public static List<SettingSpec> ofRun() {
    return specsOf(FlowOptions.all(), FLOW);
  }

  /** Returns the options of a run by their groups. */
  public static Map<String, List<Option<?>>> groups() {
    return FlowOptions.all().stream()
        .collect(
            Collectors.groupingBy(
                option -> groupOf(option).orElse(FLOW), LinkedHashMap::new, Collectors.toList()));
  }

  /** Describes some options, of which those whose keys have no dot are of one group. */
  public static List<SettingSpec> specsOf(List<Option<?>> options, String group) {
    return options.stream().map(option -> specOf(option, groupOf(option).orElse(group))).toList();
  }

  private static SettingSpec specOf(Option<?> option, String group) {
    boolean isPlain = choicesOf(option).isEmpty() && !(option.type() instanceof OptionType.Name);
    String form =
        option.type() instanceof Assignments
            ? option.type().label() + ", with ; between several"
            : option.type().describe();
    String help = option.help().replace("`", "") + (isPlain ? " Give " + form + "." : "");
    return new SettingSpec(
        option.key(),
        group,
        option.label(),
        help,
        choicesOf(option),
        defaultOf(option),
        Optional.empty(),
        value -> problemWith(option, value));
  }

  private static Optional<String> groupOf(Option<?> option) {
    if (YieldOptions.ALL.contains(option)) {
      return Optional.of("Statistical timing");
    }
    if (option == Synthesis.TOP || option.type() instanceof Assignments) {
      return Optional.of(SettingSpec.VERILOG);
    }
    String stem = option.key().substring(0, option.key().indexOf('.') + 1);
    return switch (stem) {
      case "", "files.", "partition." -> Optional.empty();
      case "pack." -> Optional.of("Packing");
      case "place." -> Optional.of("Placement");
      case "placer." -> Optional.of("Published placers");
      case "route." -> Optional.of("Routing");
      case "arch." -> Optional.of("Generated architecture");
      case "harp." -> Optional.of("Hard-wired patterns");
      default ->
          Optional.of(Character.toUpperCase(stem.charAt(0)) + stem.substring(1, stem.length() - 1));
    };
  }

  /** Returns some settings by their groups, in the order in which those first occur. */
  public static Map<String, List<SettingSpec>> grouped(List<SettingSpec> specs) {
    return specs.stream()
        .collect(
            Collectors.groupingBy(SettingSpec::group, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * Adds the field of an option, labelled with the key that the command line has.
   *
   * @param unset what an empty field stands for
   */
  public static Field add(Composite grid, Option<?> option, String unset) {
    Field field = new Field(grid, option.key(), choicesOf(option), unset);
    field.control().setToolTipText("Give " + option.type().describe() + ".");
    return field.help(option.help().replace("`", ""), value -> problemWith(option, value));
  }

  /**
   * Returns an option's default as text, unless its help says that something but the flow overrules
   * that.
   */
  public static <T> String defaultOf(Option<T> option) {
    boolean holds =
        !option.help().contains("Unless set")
            || Arrays.stream(CommonOptions.Flow.values())
                .anyMatch(flow -> FlowPreset.of(flow).containsKey(option.key()));
    return option
        .defaultValue()
        .filter(value -> holds)
        .map(option.type()::format)
        .orElse("not set");
  }

  private static List<String> choicesOf(Option<?> option) {
    if (option.key().equals(PLACER)) {
      return List.copyOf(Flow.placers().keySet());
    }
    if (option == YieldOptions.MODEL) {
      return YieldOptions.presets();
    }
    if (option.type() instanceof OptionType.Choices<?> some) {
      return Stream.concat(some.each().words().stream(), Stream.of(some.label())).toList();
    }
    return option.type() instanceof OptionType.Choice<?>
            || option.type() instanceof OptionType.Toggle
        ? List.of(option.type().label().split("\\|"))
        : List.of();
  }

  /** Returns what is wrong with a value, if it is not empty. */
  public static Optional<String> problemWith(Option<?> option, String value) {
    if (value.isEmpty()) {
      return Optional.empty();
    }
    return option.key().equals(PLACER)
        ? problemWithPlacer(value)
        : problemOf(() -> option.parse(value, Location.NONE));
  }

  /** Placers are services, so the option's type takes any name. */
  private static Optional<String> problemWithPlacer(String chain) {
    List<String> known =
        Stream.concat(Flow.placers().keySet().stream(), Flow.placerSteps().keySet().stream())
            .toList();
    return Arrays.stream(chain.split("\\+"))
        .map(String::strip)
        .filter(step -> !known.contains(step))
        .findFirst()
        .map(
            step ->
                ("There is no placer or step \"" + step + "\". " + Spelling.hint(step, known))
                    .strip());
  }

  /** Returns why a reader of a value refuses it, if it does. */
  public static Optional<String> problemOf(Runnable reader) {
    try {
      reader.run();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.diagnostics().get(0).sentences());
    }
  }
}
