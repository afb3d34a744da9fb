package org.kilneda.ui.fields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.YieldOptions;

/** Makes fields from the declarations of the options, so that a new option needs no code here. */
public final class OptionFields {
  /** The group of the options whose keys have no dot, and of those for the files written. */
  public static final String FLOW = "Flow";

  private OptionFields() {}

  /** Returns the options by the first part of their keys, such as "Route". */
  public static Map<String, List<Option<?>>> groups() {
    return FlowOptions.all().stream()
        .collect(
            Collectors.groupingBy(OptionFields::groupOf, LinkedHashMap::new, Collectors.toList()));
  }

  private static String groupOf(Option<?> option) {
    if (YieldOptions.ALL.contains(option)) {
      return "Yield";
    }
    String key = option.key();
    // A launch has a tab "Files" already, for its inputs.
    return key.contains(".") && !key.startsWith("files.")
        ? Character.toUpperCase(key.charAt(0)) + key.substring(1, key.indexOf('.'))
        : FLOW;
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

  /** Returns an option's default as text. */
  public static <T> String defaultOf(Option<T> option) {
    return option.defaultValue().map(option.type()::format).orElse("not set");
  }

  private static List<String> choicesOf(Option<?> option) {
    if (option.key().equals("placer")) {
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
    try {
      if (!value.isEmpty()) {
        option.parse(value, Location.NONE);
      }
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.diagnostics().get(0).sentences());
    }
  }
}
