package org.kilneda.ui.assist;

import java.util.List;
import org.kilneda.model.floorplan.SectionKind;
import org.kilneda.ui.Icons;

/**
 * The elements and attributes of a file of placement directives. A test holds them to what the
 * reader takes.
 */
public final class DirectiveGrammar {
  public static final String ROOT = "vpr_constraints";
  static final String PATTERN = "name_pattern";

  /**
   * An element: what it does, the attributes that it needs and those that it may have, and its
   * children.
   */
  public record Rule(
      Icons icon,
      String help,
      List<String> required,
      List<String> optional,
      List<String> children) {}

  private static final String SELECTORS = "add_atom add_chain";
  private static final String ENTRIES = SELECTORS + " add_region add_logical_block";
  private static final Rule UNKNOWN = rule(Icons.SOURCE, "", "", "", "");

  private DirectiveGrammar() {}

  private static Rule rule(
      Icons icon, String help, String required, String optional, String children) {
    return new Rule(icon, help, words(required), words(optional), words(children));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  public static Rule ruleOf(String element) {
    SectionKind section = SectionKind.get(element);
    if (section != null) {
      String child = directiveOf(section);
      return rule(Icons.SCOPE, "A list of " + child + " elements.", "", "", child);
    }
    return switch (element) {
      case ROOT ->
          new Rule(
              Icons.FLOORPLAN,
              "Placement directives.",
              List.of(),
              List.of("tool_name"),
              SectionKind.VALUES.stream().map(SectionKind::getLiteral).toList());
      case "partition" ->
          rule(
              Icons.FLOORPLAN,
              "A fixed region: its atoms lie in its rectangles.",
              "name",
              "",
              ENTRIES);
      case "reserved_region" ->
          rule(Icons.FLOORPLAN, "A region that all other atoms stay out of.", "name", "", ENTRIES);
      case "floating_region" ->
          rule(
              Icons.FLOORPLAN,
              "A box for its atoms, which the placer moves.",
              "name width height",
              "",
              SELECTORS);
      case "relative_macro" ->
          rule(
              Icons.FLOORPLAN,
              "Blocks that keep their offsets from one another.",
              "name",
              "",
              "reference_group relative_group");
      case "set_global_signal" ->
          rule(
              Icons.NET,
              "Says how the nets of a name are routed.",
              "name route_model",
              "network_name",
              "");
      default -> ruleOfPart(element);
    };
  }

  private static Rule ruleOfPart(String element) {
    return switch (element) {
      case "reference_group" ->
          rule(
              Icons.BLOCK,
              "The block from which the offsets count. It comes first.",
              "",
              "",
              SELECTORS);
      case "relative_group" ->
          rule(
              Icons.BLOCK,
              "A block at an offset from the reference group.",
              "x_offset y_offset",
              "sub_tile_offset",
              SELECTORS);
      case "add_atom" ->
          rule(
              Icons.CELL, "Selects atoms by name.", PATTERN, "is_regex logical_block_location", "");
      case "add_chain" ->
          rule(
              Icons.CELL,
              "Selects each carry chain that has a matching atom.",
              PATTERN,
              "is_regex head_only logical_block_location",
              "");
      case "add_region" ->
          rule(
              Icons.TILE,
              "A rectangle of tiles, corners included.",
              "x_low y_low x_high y_high",
              "subtile",
              "");
      case "add_logical_block" ->
          rule(Icons.BLOCK, "Keeps the atoms to some types of block.", PATTERN, "is_regex", "");
      default -> UNKNOWN;
    };
  }

  private static String directiveOf(SectionKind section) {
    return switch (section) {
      case FIXED -> "partition";
      case RESERVED -> "reserved_region";
      case FLOATING -> "floating_region";
      case RELATIVE -> "relative_macro";
      case ROUTING -> "set_global_signal";
    };
  }

  /** Says what an attribute is, or returns the empty text. */
  static String helpOn(String attribute) {
    return switch (attribute) {
      case PATTERN -> "A name, or else a regular expression.";
      case "is_regex" ->
          "If true, the pattern is a regular expression. If false, it is a name or an instance.";
      case "head_only" -> "Whether to select only the first adder of each chain.";
      case "logical_block_location" ->
          "The part of a block that the atoms lie in, such as clb.element[3].";
      case "x_low", "y_low", "x_high", "y_high" ->
          "A position in tiles, from 0 at the lower left corner of the rim.";
      case "width", "height" -> "A side of the box, in tiles.";
      case "x_offset", "y_offset" -> "The distance from the reference group, in tiles.";
      case "subtile", "sub_tile_offset" -> "The site within a tile.";
      case "route_model" -> "Without wires, on general routing, or on a clock network.";
      case "network_name" -> "The clock network to take.";
      default -> "";
    };
  }

  /** Returns the values of an attribute that has only a few. */
  public static List<String> choicesOf(String attribute) {
    return switch (attribute) {
      case "is_regex", "head_only" -> List.of("true", "false");
      case "route_model" -> List.of("ideal", "route", "dedicated_network");
      default -> List.of();
    };
  }
}
