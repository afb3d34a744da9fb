package org.kilneda.formats.yosys;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.kilneda.core.diagnostic.Location;

/** Reads the top module from the output of Yosys's {@code write_json}. */
public final class ModuleReader {
  private final JsonParser json;
  private final Function<String, Optional<Location>> locator;

  private ModuleReader(JsonParser json, Function<String, Optional<Location>> locator) {
    this.json = json;
    this.locator = locator;
  }

  /** Reads the value of a field. */
  private interface FieldReader {
    void read(String name) throws IOException;
  }

  /**
   * Returns the top module, if there is one.
   *
   * @param locator gives the place in the user's files that a {@code src} attribute stands for
   */
  public static Optional<YosysModule> readTop(
      Path file, Function<String, Optional<Location>> locator) throws IOException {
    List<YosysModule> tops = new ArrayList<>();
    try (JsonParser json = factory().createParser(file.toFile())) {
      ModuleReader reader = new ModuleReader(json, locator);
      json.nextToken();
      reader.forFields(
          section -> {
            if (section.equals("modules")) {
              reader.forFields(name -> reader.moduleIfTop(name).ifPresent(tops::add));
            }
          });
    }
    return tops.stream().findFirst();
  }

  /** Has no limit on a string, since a memory's initial contents are one. */
  static JsonFactory factory() {
    return JsonFactory.builder()
        .streamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
        .build();
  }

  /** Visits the fields of the current object, and skips the values that are left unread. */
  private void forFields(FieldReader reader) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      reader.read(name);
      json.skipChildren();
    }
  }

  private Optional<YosysModule> moduleIfTop(String name) throws IOException {
    Map<String, String> attributes = new HashMap<>();
    List<YosysModule.Signal> ports = new ArrayList<>();
    List<YosysModule.Signal> wires = new ArrayList<>();
    List<YosysModule.Cell> cells = new ArrayList<>();
    forFields(
        field -> {
          switch (field) {
            case "attributes" -> readTexts(attributes);
            case "ports" -> forFields(port -> ports.add(signal(port)));
            case "netnames" -> forFields(wire -> wires.add(signal(wire)));
            case "cells" -> forFields(cell -> cells.add(cell(cell)));
            default -> {}
          }
        });
    cells.removeIf(cell -> cell.type().equals("$scopeinfo"));
    return attributes.containsKey("top") && !attributes.containsKey("blackbox")
        ? Optional.of(new YosysModule(name, locationIn(attributes), ports, wires, cells))
        : Optional.empty();
  }

  private YosysModule.Signal signal(String name) throws IOException {
    Map<String, String> fields = new HashMap<>();
    Map<String, String> attributes = new HashMap<>();
    List<Integer> bits = new ArrayList<>();
    forFields(
        field -> {
          switch (field) {
            case "attributes" -> readTexts(attributes);
            case "bits" -> bits.addAll(bits());
            default -> fields.put(field, json.getText());
          }
        });
    return new YosysModule.Signal(
        name,
        fields.getOrDefault("direction", ""),
        bits,
        Integer.parseInt(fields.getOrDefault("offset", "0")),
        fields.containsKey("upto"),
        instanceIn(attributes),
        attributes.getOrDefault("init", ""),
        locationIn(attributes));
  }

  private YosysModule.Cell cell(String name) throws IOException {
    Map<String, String> fields = new HashMap<>();
    Map<String, String> attributes = new HashMap<>();
    Map<String, String> parameters = new LinkedHashMap<>();
    Map<String, String> directions = new HashMap<>();
    Map<String, List<Integer>> connections = new LinkedHashMap<>();
    forFields(
        field -> {
          switch (field) {
            case "attributes" -> readTexts(attributes);
            case "parameters" -> readTexts(parameters);
            case "port_directions" -> readTexts(directions);
            case "connections" -> forFields(port -> connections.put(port, bits()));
            default -> fields.put(field, json.getText());
          }
        });
    directions.values().removeIf(direction -> !direction.equals("output"));
    return new YosysModule.Cell(
        name,
        fields.get("type").intern(),
        Map.copyOf(parameters),
        connections,
        Set.copyOf(directions.keySet()),
        Map.copyOf(attributes),
        locationIn(attributes));
  }

  private void readTexts(Map<String, String> into) throws IOException {
    forFields(name -> into.put(name, json.getText()));
  }

  private List<Integer> bits() throws IOException {
    List<Integer> bits = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      bits.add(
          switch (json.getText()) {
            case "x" -> YosysModule.UNDEFINED;
            case "z" -> YosysModule.FLOATING;
            default -> Integer.parseInt(json.getText());
          });
    }
    return bits;
  }

  private Location locationIn(Map<String, String> attributes) {
    return locator.apply(attributes.getOrDefault("src", "")).orElse(Location.NONE);
  }

  /** A flattened wire has its path in an attribute, with spaces between the levels. */
  private static String instanceIn(Map<String, String> attributes) {
    String path = attributes.getOrDefault("hdlname", "");
    return path.substring(0, Math.max(0, path.lastIndexOf(' '))).replace(' ', '.');
  }
}
