package org.kilneda.formats.yosys;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.formats.internal.InputFile;

/**
 * Checks a user's netlist in the JSON of Yosys's {@code write_json}, and copies it in the plain
 * form that {@code read_json} takes in every version. That reader names no line, and trusts its
 * input.
 */
public final class JsonNetlist {
  private static final int MOST_LEVELS = 256;
  private static final long MOST_CELLS = 50_000_000;
  private static final Pattern NAME = Pattern.compile("[^\\x00-\\x20]+");
  private static final Set<String> CONSTANTS = Set.of("0", "1", "x", "z");
  private static final Set<String> DIRECTIONS = Set.of("input", "output", "inout");
  private static final List<String> NUMBERS =
      List.of("offset", "upto", "signed", "width", "start_offset", "size");

  private final JsonValue root;
  private final Map<String, JsonValue> modules;
  private final UnaryOperator<String> positions;
  private final JsonGenerator out;

  /** The cells that each module flattens to, which are -1 while they are being counted. */
  private final Map<String, Long> sizes = new HashMap<>();

  /** The positions of the instances that were flattened into the module being written. */
  private Set<String> flattened = Set.of();

  /** Writes what an object holds. */
  private interface Contents {
    void write(String name, JsonValue value) throws IOException;
  }

  private JsonNetlist(JsonValue root, UnaryOperator<String> positions, JsonGenerator out) {
    this.root = root;
    this.positions = positions;
    this.out = out;
    modules = root.get("modules").fields();
  }

  /** Returns whether a file's name ends in {@code .json}, or in that and {@code .gz}. */
  public static boolean isJson(Path file) {
    return file.toString().matches("(?is).*\\.json(\\.gz)?");
  }

  /**
   * Copies the top module, which it marks as such, and those below it.
   *
   * @param positions rewrites a {@code src} attribute; a module or an instance that has none gets a
   *     colon and its line in the JSON
   * @throws InputException if the file is no such netlist, or has no certain top module
   */
  public static void copy(
      Path file, Optional<String> top, UnaryOperator<String> positions, Writer to)
      throws IOException {
    JsonValue root = JsonValue.read(InputFile.open(file));
    try (JsonGenerator out = new JsonFactory().createGenerator(to)) {
      JsonNetlist netlist = new JsonNetlist(root, positions, out);
      netlist.write(netlist.topOf(top));
    }
  }

  private String topOf(Optional<String> given) {
    Set<String> candidates = new LinkedHashSet<>(modules.keySet());
    candidates.removeIf(name -> isMarked(name, "blackbox") || isMarked(name, "whitebox"));
    if (given.isPresent() ? !candidates.contains(given.get()) : candidates.isEmpty()) {
      throw new InputException(
          "verilog.no-top",
          root.where(),
          "there is no module "
              + given.map(name -> "\"" + name + "\" ").orElse("")
              + "with contents",
          Spelling.hint(given.orElse(""), candidates) + "Write the netlist with its top module.");
    }
    if (given.isPresent()) {
      return given.get();
    }
    if (candidates.stream().anyMatch(name -> isMarked(name, "top"))) {
      candidates.removeIf(name -> !isMarked(name, "top"));
    } else {
      modules
          .values()
          .forEach(
              module ->
                  module
                      .fieldsOf("cells")
                      .values()
                      .forEach(cell -> candidates.remove(typeOf(cell))));
    }
    if (candidates.size() != 1) {
      throw new InputException(
          "verilog.no-top",
          root.where(),
          "the netlist does not say which module is the top",
          "Name it with --top, or run \"hierarchy -top NAME\" before write_json.");
    }
    return candidates.iterator().next();
  }

  private boolean isMarked(String module, String attribute) {
    JsonValue mark = modules.get(module).fieldsOf("attributes").get(attribute);
    return mark != null && !String.valueOf(mark.value()).matches("0+");
  }

  private static String typeOf(JsonValue cell) {
    JsonValue type = cell.get("type");
    return checked(type.as(String.class, "a name"), type);
  }

  private static String checked(String name, JsonValue near) {
    if (!NAME.matcher(name).matches()) {
      throw near.wrong("the name \"" + name + "\" is empty, or has a blank or a control character");
    }
    return name;
  }

  private long sizeOf(String name, int level) {
    JsonValue module = modules.get(name);
    Long known = sizes.putIfAbsent(name, -1L);
    if (known != null && known < 0 || level > MOST_LEVELS) {
      throw new InputException(
          "json.too-deep",
          module.where(),
          "module \"" + name + "\" contains itself, or lies below " + MOST_LEVELS + " others",
          "Flatten the design in Yosys.");
    }
    if (known != null) {
      return known;
    }
    long size = 1;
    for (JsonValue cell : module.fieldsOf("cells").values()) {
      size += modules.containsKey(typeOf(cell)) ? sizeOf(typeOf(cell), level + 1) : 1;
    }
    if (size > MOST_CELLS) {
      throw new InputException(
          "json.too-large",
          module.where(),
          "module \"" + name + "\" flattens to more than " + MOST_CELLS + " cells",
          "Check that it is the right file.");
    }
    sizes.put(name, size);
    return size;
  }

  private void write(String top) throws IOException {
    sizeOf(top, 0);
    modules.keySet().retainAll(sizes.keySet());
    out.writeStartObject();
    writeObjects(
        root,
        "modules",
        (name, module) -> {
          flattened = flattenedInto(module);
          writeAttributes(module, true, name.equals(top));
          writeObjects(
              module,
              "ports",
              (port, value) -> {
                JsonValue direction = value.get("direction");
                if (!DIRECTIONS.contains(direction.as(String.class, "a direction"))) {
                  throw direction.wrong("port \"" + port + "\" is no input, output or inout");
                }
                out.writeStringField("direction", (String) direction.value());
                writeBits("bits", value.get("bits"));
              });
          // Newer versions note flattened instances in these cells, which older ones do not know.
          module
              .find("cells")
              .ifPresent(
                  cells ->
                      cells.fields().values().removeIf(cell -> typeOf(cell).equals("$scopeinfo")));
          writeObjects(module, "cells", (cell, value) -> writeCell(value));
          writeObjects(module, "memories", (memory, value) -> writeAttributes(value, false, false));
          writeObjects(
              module,
              "netnames",
              (wire, value) -> {
                writeAttributes(value, false, false);
                writeBits("bits", value.get("bits"));
              });
        });
    out.writeEndObject();
  }

  /**
   * Flattening adds the position of an instance to those of all its cells and wires, in no fixed
   * order. Only such a position is both a cell's and a declared wire's.
   */
  private static Set<String> flattenedInto(JsonValue module) {
    Set<String> shared = positionsOf(module.fieldsOf("cells").values().stream());
    shared.retainAll(
        positionsOf(
            module.fieldsOf("netnames").entrySet().stream()
                .filter(wire -> !wire.getKey().startsWith("$"))
                .map(Map.Entry::getValue)));
    return shared;
  }

  private static Set<String> positionsOf(Stream<JsonValue> objects) {
    return objects
        .flatMap(object -> Stream.ofNullable(object.fieldsOf("attributes").get("src")))
        .flatMap(JsonNetlist::positionsIn)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Leaves out the positions in Yosys's own rules for mapping. */
  private static Stream<String> positionsIn(JsonValue source) {
    return Stream.of(source.as(String.class, "a text").split("\\|"))
        .filter(position -> !position.contains("share/yosys/"));
  }

  /** Returns a {@code src} attribute with the positions of flattened instances last. */
  private String ownPositionsIn(JsonValue source) {
    return positionsIn(source)
        .sorted(Comparator.comparing(flattened::contains))
        .collect(Collectors.joining("|"));
  }

  private void writeObjects(JsonValue parent, String field, Contents contents) throws IOException {
    writeFields(
        parent,
        field,
        (name, value) -> {
          out.writeObjectFieldStart(name);
          contents.write(name, value);
          for (String number : NUMBERS) {
            if (value.find(number).isPresent()) {
              out.writeNumberField(
                  number, value.get(number).as(Integer.class, "a number of 32 bits"));
            }
          }
          out.writeEndObject();
        });
    out.writeEndObject();
  }

  /** Starts an object, and leaves it open. */
  private void writeFields(JsonValue parent, String field, Contents contents) throws IOException {
    out.writeObjectFieldStart(field);
    for (Map.Entry<String, JsonValue> member : parent.fieldsOf(field).entrySet()) {
      contents.write(checked(member.getKey(), member.getValue()), member.getValue());
    }
  }

  private void writeCell(JsonValue cell) throws IOException {
    out.writeStringField("type", typeOf(cell));
    writeAttributes(cell, !typeOf(cell).startsWith("$"), false);
    writeFields(cell, "parameters", this::writeConstant);
    out.writeEndObject();
    writeFields(cell, "connections", this::writeBits);
    out.writeEndObject();
  }

  private void writeAttributes(JsonValue owner, boolean needsPosition, boolean isTop)
      throws IOException {
    writeFields(
        owner,
        "attributes",
        (name, value) -> {
          if (name.equals("src")) {
            out.writeStringField(name, positions.apply(ownPositionsIn(value)));
          } else if (!name.equals("top")) {
            writeConstant(name, value);
          }
        });
    if (needsPosition && !owner.fieldsOf("attributes").containsKey("src")) {
      out.writeStringField("src", positions.apply(":" + owner.where().line()));
    }
    if (isTop) {
      out.writeNumberField("top", 1);
    }
    out.writeEndObject();
  }

  private void writeConstant(String name, JsonValue constant) throws IOException {
    if (constant.value() instanceof Integer
        || constant.value() instanceof Long number && number >> Integer.SIZE == 0) {
      // As bits, since read_json does not take every negative number.
      String bits = Integer.toBinaryString(((Number) constant.value()).intValue());
      out.writeStringField(name, "0".repeat(Integer.SIZE - bits.length()) + bits);
    } else {
      out.writeStringField(name, constant.as(String.class, "a text or a number of 32 bits"));
    }
  }

  private void writeBits(String name, JsonValue bits) throws IOException {
    out.writeArrayFieldStart(name);
    for (JsonValue bit : bits.items()) {
      if (bit.value() instanceof Integer number && number >= 0) {
        out.writeNumber(number);
      } else if (bit.value() instanceof String constant && CONSTANTS.contains(constant)) {
        out.writeString(constant);
      } else {
        throw bit.wrong("a bit is the number of a net, or \"0\", \"1\", \"x\" or \"z\"");
      }
    }
    out.writeEndArray();
  }
}
