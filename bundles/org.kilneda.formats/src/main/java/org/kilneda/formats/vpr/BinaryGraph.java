package org.kilneda.formats.vpr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlWriter;

/**
 * Turns VPR's binary routing graph into its XML, so that one reader checks both. The binary form is
 * a Cap'n Proto message of the same shape. The positions of its fields are those of one version of
 * VPR's schema, which a file names.
 */
final class BinaryGraph {
  static final String EXTENSION = ".bin";

  private static final long SCHEMA = 0x8aa442e46a3c454fL;

  // The values of the schema's enums, from 1 on. 0 means that an attribute is absent.
  private static final List<String> RESOURCES = List.of("GENERAL", "GCLK");
  private static final List<String> CLASSES = List.of("OPEN", "OUTPUT", "INPUT");
  private static final List<String> NODES =
      List.of("CHANX", "CHANY", "CHANZ", "SOURCE", "SINK", "OPIN", "IPIN", "MUX");
  private static final List<String> DIRECTIONS = List.of("INC_DIR", "DEC_DIR", "BI_DIR", "NONE");
  private static final List<String> SIDES =
      List.of(
          ("LEFT RIGHT TOP BOTTOM RIGHT_LEFT RIGHT_BOTTOM RIGHT_BOTTOM_LEFT TOP_RIGHT TOP_BOTTOM"
               + " TOP_LEFT TOP_RIGHT_BOTTOM TOP_RIGHT_LEFT TOP_BOTTOM_LEFT TOP_RIGHT_BOTTOM_LEFT"
               + " BOTTOM_LEFT")
              .split(" "));

  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private final Writer encoder = new OutputStreamWriter(text, StandardCharsets.UTF_8);
  private final XmlWriter xml = new XmlWriter(encoder);

  private BinaryGraph() {}

  /**
   * Returns the XML of a binary graph.
   *
   * @throws InputException if it is damaged, or of another version
   */
  static InputFile toXml(InputFile file) {
    BinaryGraph graph = new BinaryGraph();
    try {
      BinaryStruct root = BinaryStruct.rootOf(file.bytes());
      if (root.longAt(0) == SCHEMA) {
        graph.write(root);
        graph.encoder.flush();
        return InputFile.of(file.name() + " (as XML)", graph.text.toByteArray());
      }
    } catch (IOException | RuntimeException damaged) {
      // The library reports a stray pointer or length by whichever exception it runs into.
      throw refusal(file, "this is not a binary routing graph, or it is damaged");
    }
    throw refusal(
        file, "this binary routing graph is from a version of VPR that Kiln does not know");
  }

  private static InputException refusal(InputFile file, String cause) {
    return new InputException(
        "graph.binary",
        file.at(0),
        cause,
        "Have VPR write the graph again, to a name that ends in .xml.");
  }

  private void write(BinaryStruct root) {
    xml.start("rr_graph").start("channels").start("channel");
    integers(root.struct(3).struct(0), 0, "chan_width_max").end().end().start("switches");
    root.struct(4).list(0).forEach(this::writeSwitch);
    xml.end().start("segments");
    for (BinaryStruct segment : root.struct(5).list(0)) {
      xml.start("segment").attribute("id", segment.intAt(0)).attribute("name", segment.text(0));
      choice("res_type", RESOURCES, segment.enumAt(4)).end();
    }
    xml.end().start("block_types");
    root.struct(6).list(0).forEach(this::writeTile);
    xml.end().start("grid");
    for (BinaryStruct cell : root.struct(7).list(0)) {
      xml.start("grid_loc");
      integers(cell, 0, "block_type_id", "height_offset", "layer", "width_offset", "x", "y").end();
    }
    xml.end().start("rr_nodes");
    root.struct(8).list(0).forEach(this::writeNode);
    xml.end().start("rr_edges");
    for (BinaryStruct edge : root.struct(9).list(0)) {
      xml.start("edge");
      integers(edge, 0, "sink_node", "src_node", "switch_id");
      writeMetadata(edge, 0).end();
    }
    xml.end().end();
  }

  private void writeSwitch(BinaryStruct type) {
    xml.start("switch").attribute("id", type.intAt(0)).attribute("name", type.text(0));
    choice("type", GraphVocabulary.SWITCH_KINDS, type.enumAt(2)).start("timing");
    floats(type.struct(2), "Cin", "Cinternal", "Cout", "R", "Tdel").end().start("sizing");
    floats(type.struct(3), "buf_size", "mux_trans_size").end().end();
  }

  private void writeTile(BinaryStruct tile) {
    xml.start("block_type").attribute("name", tile.text(0));
    integers(tile, 0, "height", "id", "width");
    for (BinaryStruct pinClass : tile.list(1)) {
      xml.start("pin_class");
      choice("type", CLASSES, pinClass.enumAt(0));
      pinClass
          .list(0)
          .forEach(pin -> xml.start("pin").attribute("ptc", pin.intAt(0)).text(pin.text(0)).end());
      xml.end();
    }
    xml.end();
  }

  private void writeNode(BinaryStruct node) {
    xml.start("node").attribute("id", node.intAt(2)).attribute("capacity", node.intAt(0));
    choice("type", NODES, node.enumAt(6));
    choice("direction", DIRECTIONS, node.enumAt(3));
    choice("clk_res_type", List.of("VIRTUAL_SINK"), node.enumAt(2));
    if (node.has(0)) {
      xml.attribute("name", node.text(0));
    }
    BinaryStruct place = node.struct(1);
    xml.start("loc").attribute("ptc", place.text(0));
    integers(place, 0, "layer_high", "layer_low");
    integers(place, 3, "xhigh", "xlow", "yhigh", "ylow");
    choice("side", SIDES, place.enumAt(4)).end().start("timing");
    floats(node.struct(2), "C", "R").end();
    if (node.has(3)) {
      xml.start("segment").attribute("segment_id", node.struct(3).intAt(0)).end();
    }
    writeMetadata(node, 4).end();
  }

  private XmlWriter writeMetadata(BinaryStruct owner, int pointer) {
    if (owner.has(pointer)) {
      xml.start("metadata");
      owner
          .struct(pointer)
          .list(0)
          .forEach(
              entry ->
                  xml.start("meta").attribute("name", entry.text(0)).text(entry.text(1)).end());
      xml.end();
    }
    return xml;
  }

  private XmlWriter integers(BinaryStruct struct, int first, String... attributes) {
    for (int i = 0; i < attributes.length; i++) {
      xml.attribute(attributes[i], struct.intAt(first + i));
    }
    return xml;
  }

  private XmlWriter floats(BinaryStruct struct, String... attributes) {
    for (int i = 0; i < attributes.length; i++) {
      xml.attribute(attributes[i], struct.floatAt(i));
    }
    return xml;
  }

  private XmlWriter choice(String attribute, List<String> values, int number) {
    return number == 0 ? xml : xml.attribute(attribute, values.get(number - 1));
  }
}
