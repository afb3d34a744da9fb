package org.kilneda.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Writes constraints files by hand, with each directive on a line of its own from line 2 on. */
final class Constraints {
  private Constraints() {}

  static Path file(Path folder, String... directives) throws IOException {
    String text = "<vpr_constraints>\n" + String.join("\n", directives) + "\n</vpr_constraints>\n";
    return Files.writeString(folder.resolve("plan.xml"), text);
  }

  static String partition(String name, String... entries) {
    return listed("partition", name, "", entries);
  }

  static String reserved(String name, String... entries) {
    return listed("reserved_region", name, "", entries);
  }

  static String floating(String name, int width, int height, String... atoms) {
    return listed("floating_region", name, " width='" + width + "' height='" + height + "'", atoms);
  }

  static String relative(String name, String reference, String... groups) {
    return listed(
        "relative_macro",
        name,
        "",
        "<reference_group>" + reference + "</reference_group>",
        String.join("", groups));
  }

  private static String listed(String element, String name, String attributes, String... content) {
    return "<%1$s_list><%1$s name='%2$s'%3$s>%4$s</%1$s></%1$s_list>"
        .formatted(element, name, attributes, String.join("", content));
  }

  static String group(int dx, int dy, int slots, String atoms) {
    return "<relative_group x_offset='%s' y_offset='%s' sub_tile_offset='%s'>%s</relative_group>"
        .formatted(dx, dy, slots, atoms);
  }

  static String atoms(String... patterns) {
    return atoms(List.of(patterns));
  }

  static String atoms(List<String> patterns) {
    return patterns.stream()
        .map(pattern -> "<add_atom name_pattern='" + pattern + "'/>")
        .collect(Collectors.joining());
  }

  static String chain(String pattern, boolean headOnly) {
    return "<add_chain name_pattern='" + pattern + "' head_only='" + headOnly + "'/>";
  }

  static String box(int lowX, int lowY, int highX, int highY) {
    return "<add_region x_low='%s' y_low='%s' x_high='%s' y_high='%s'/>"
        .formatted(lowX, lowY, highX, highY);
  }

  static String site(int x, int y, int slot) {
    return box(x, y, x, y).replace("/>", " subtile='" + slot + "'/>");
  }
}
