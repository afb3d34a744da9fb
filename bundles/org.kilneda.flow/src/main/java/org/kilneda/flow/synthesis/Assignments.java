package org.kilneda.flow.synthesis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.yosys.VerilogText;

/**
 * Values by Verilog name, written as {@code A=1; B=2}. A semicolon in a value is written twice.
 *
 * @param needsValue if not, a name alone stands for {@code NAME=1}
 */
public record Assignments(boolean needsValue) implements OptionType<Map<String, String>> {
  /** Stands in for a doubled semicolon while a text is split. No value may hold it. */
  private static final String KEPT = "\0";

  /** Returns the text of some assignments, each of which is taken as it is. */
  public static String joined(List<String> items) {
    return items.stream().map(item -> item.replace(";", ";;")).collect(Collectors.joining("; "));
  }

  /** Undoes {@link #joined}. */
  public static List<String> split(String text) {
    return List.of(text.replace(";;", KEPT).split(";")).stream()
        .map(item -> item.replace(KEPT, ";").strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  @Override
  public Optional<Map<String, String>> parse(String text) {
    Map<String, String> values = new TreeMap<>();
    for (String item : split(text)) {
      String[] parts = item.split("=", 2);
      if (!VerilogText.isIdentifier(parts[0].strip()) || needsValue && parts.length == 1) {
        return Optional.empty();
      }
      values.put(parts[0].strip(), parts.length == 1 ? "1" : parts[1].strip());
    }
    return values.isEmpty() || text.chars().anyMatch(letter -> letter < ' ' && letter != '\t')
        ? Optional.empty()
        : Optional.of(Collections.unmodifiableMap(values));
  }

  @Override
  public String format(Map<String, String> values) {
    return joined(
        values.entrySet().stream().map(value -> value.getKey() + "=" + value.getValue()).toList());
  }

  @Override
  public String label() {
    return needsValue ? "NAME=VALUE" : "NAME[=VALUE]";
  }

  @Override
  public String describe() {
    return label() + " on one line, with a Verilog identifier as the name";
  }
}
