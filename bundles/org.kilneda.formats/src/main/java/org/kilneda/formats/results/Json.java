package org.kilneda.formats.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes JSON in one style, and reads it back. */
public final class Json {
  private Json() {}

  /** Returns a generator that leaves its stream open. */
  private static JsonGenerator generator(OutputStream out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    return new JsonFactory()
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** Writes maps, lists, texts and numbers, as version 1 of a format. */
  public static void write(Map<String, ?> fields, OutputStream out) throws IOException {
    Map<String, Object> whole = new LinkedHashMap<>(Map.of("format_version", 1));
    whole.putAll(fields);
    try (JsonGenerator json = generator(out)) {
      write(whole, json);
      json.writeRaw('\n');
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /**
   * Returns the fields of the object in a file, as maps, lists and texts. A file that is absent or
   * is no such thing has none.
   */
  public static Map<String, Object> fieldsOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return Map.of();
    }
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      return json.nextToken() == JsonToken.START_OBJECT ? readFields(json) : Map.of();
    } catch (IOException damaged) {
      return Map.of();
    }
  }

  /** Returns a field of an object that was read, or the empty text if there is no such thing. */
  public static String textIn(Object object, String key) {
    return object instanceof Map<?, ?> fields && fields.get(key) instanceof String text ? text : "";
  }

  private static Map<String, Object> readFields(JsonParser json) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      fields.put(key, read(json));
    }
    return fields;
  }

  private static Object read(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      return json.currentToken() == JsonToken.START_OBJECT ? readFields(json) : json.getText();
    }
    List<Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(json));
    }
    return items;
  }

  /** Returns some keys and values, which alternate, in their order. */
  public static Map<String, Object> object(Object... pairs) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      fields.put(pairs[i].toString(), pairs[i + 1]);
    }
    return fields;
  }
}
