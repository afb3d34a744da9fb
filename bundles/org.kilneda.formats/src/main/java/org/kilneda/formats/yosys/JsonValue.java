package org.kilneda.formats.yosys;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;

/**
 * A value in a user's JSON netlist, with its line. Asking it for what it is not is an error there.
 *
 * @param value a map or a list of these, a string, a number, or the token of anything else
 */
record JsonValue(Object value, Location where) {
  private static final int MOST_NESTING = 32;

  static JsonValue read(InputFile file) {
    // A memory's initial contents are one string, and write_json -aig writes comments.
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(MOST_NESTING)
                    .build())
            .build();
    try (JsonParser json = factory.createParser(file.text())) {
      try {
        json.nextToken();
        JsonValue root = read(json, file);
        if (json.nextToken() != null) {
          throw new IOException("text follows its end");
        }
        return root;
      } catch (IOException e) {
        String cause =
            e.getMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("(:| \\((start|for|\\d+, from)).*", "");
        throw new InputException(
            "json.malformed",
            file.at(json.currentLocation().getLineNr()),
            "this is not valid JSON (" + cause + ")",
            "Write the file again, with Yosys's write_json.");
      }
    } catch (IOException e) {
      throw new IllegalStateException("The text is in memory.", e);
    }
  }

  private static JsonValue read(JsonParser json, InputFile file) throws IOException {
    Location where = file.at(Math.max(0, json.currentTokenLocation().getLineNr()));
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, JsonValue> fields = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        if (fields.put(name, read(json, file)) != null) {
          throw new IOException("\"" + name + "\" is given twice");
        }
      }
      return new JsonValue(fields, where);
    }
    if (token == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json, file));
      }
      return new JsonValue(items, where);
    }
    return new JsonValue(
        token == JsonToken.VALUE_STRING
            ? json.getText()
            : token == JsonToken.VALUE_NUMBER_INT ? json.getNumberValue() : token,
        where);
  }

  @SuppressWarnings("unchecked") // Only this class makes the maps.
  Map<String, JsonValue> fields() {
    return as(Map.class, "an object");
  }

  @SuppressWarnings("unchecked") // Only this class makes the lists.
  List<JsonValue> items() {
    return as(List.class, "an array");
  }

  <T> T as(Class<T> type, String expected) {
    if (!type.isInstance(value)) {
      throw wrong(expected + " is expected here");
    }
    return type.cast(value);
  }

  Optional<JsonValue> find(String field) {
    return Optional.ofNullable(fields().get(field));
  }

  JsonValue get(String field) {
    return find(field).orElseThrow(() -> wrong("\"" + field + "\" is missing"));
  }

  /** Returns the fields of an object that may be left out. */
  Map<String, JsonValue> fieldsOf(String field) {
    return find(field).map(JsonValue::fields).orElse(Map.of());
  }

  InputException wrong(String cause) {
    return new InputException(
        "json.no-netlist",
        where,
        "this is no netlist of Yosys's: " + cause,
        "Give a file that Yosys's write_json has written.");
  }
}
