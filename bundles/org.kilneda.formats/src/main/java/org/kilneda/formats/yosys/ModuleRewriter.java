package org.kilneda.formats.yosys;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Copies the output of Yosys's {@code write_json}, with other cells in one module. */
public final class ModuleRewriter {
  private ModuleRewriter() {}

  /**
   * Gives the module of that name the cells of an edited one, and its wires besides those that it
   * has.
   */
  public static void copy(Path from, Path to, YosysModule edited) throws IOException {
    JsonFactory factory = ModuleReader.factory();
    try (JsonParser in = factory.createParser(from.toFile());
        JsonGenerator out = factory.createGenerator(to.toFile(), JsonEncoding.UTF8)) {
      while (in.nextToken() != null) {
        out.copyCurrentEvent(in);
        JsonStreamContext section = in.getParsingContext().getParent();
        boolean opensSection =
            in.currentToken() == JsonToken.START_OBJECT
                && section.getNestingDepth() == 3
                && edited.name().equals(section.getParent().getCurrentName());
        if (opensSection && section.getCurrentName().equals("cells")) {
          for (YosysModule.Cell cell : edited.cells()) {
            write(cell, out);
          }
          in.skipChildren();
          out.writeEndObject();
        } else if (opensSection && section.getCurrentName().equals("netnames")) {
          for (YosysModule.Signal wire : edited.wires()) {
            write(wire, out);
          }
        }
      }
    }
  }

  private static void write(YosysModule.Cell cell, JsonGenerator out) throws IOException {
    out.writeObjectFieldStart(cell.name());
    out.writeStringField("type", cell.type());
    writeTexts("parameters", cell.parameters(), out);
    writeTexts("attributes", cell.attributes(), out);
    out.writeObjectFieldStart("connections");
    for (Map.Entry<String, List<Integer>> port : cell.connections().entrySet()) {
      writeBits(port.getKey(), port.getValue(), out);
    }
    out.writeEndObject();
    out.writeEndObject();
  }

  private static void write(YosysModule.Signal wire, JsonGenerator out) throws IOException {
    out.writeObjectFieldStart(wire.name());
    writeBits("bits", wire.bits(), out);
    writeTexts("attributes", Map.of("init", wire.initial()), out);
    out.writeEndObject();
  }

  private static void writeTexts(String field, Map<String, String> texts, JsonGenerator out)
      throws IOException {
    out.writeObjectFieldStart(field);
    for (Map.Entry<String, String> text : new TreeMap<>(texts).entrySet()) {
      out.writeStringField(text.getKey(), text.getValue());
    }
    out.writeEndObject();
  }

  private static void writeBits(String field, List<Integer> bits, JsonGenerator out)
      throws IOException {
    out.writeArrayFieldStart(field);
    for (int bit : bits) {
      if (bit > YosysModule.ONE) {
        out.writeNumber(bit);
      } else {
        out.writeString(
            "zx01".substring(bit - YosysModule.FLOATING, bit - YosysModule.FLOATING + 1));
      }
    }
    out.writeEndArray();
  }
}
