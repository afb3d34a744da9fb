package org.kilneda.flow.engine;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** Variants of the classic architecture that differ in their wires and switch boxes. */
final class Wiring {
  private static final String MORE_SWITCHES =
      """
      <switch name="mux" type="mux" R="500" Cin="1e-15" Cout="4e-15" Tdel="60e-12"/>
      <switch name="pass" type="pass_gate" R="300" Cin="9e-15" Cout="9e-15" Tdel="0"/>
      </switchlist>
      """;

  private Wiring() {}

  static String builtIn(String name) {
    return BuiltInArchitectures.xml(name).orElseThrow();
  }

  /** Returns a built-in architecture with logic blocks in every column. */
  static String uniform(String name) {
    return builtIn(name).replaceAll("<col .*/>", "");
  }

  /**
   * Returns an architecture's XML.
   *
   * @param driver {@code mux} for unidirectional wires; {@code pass} or {@code track_buffer}
   * @param segments separated by spaces: a length, {@code longline}, or patterns like {@code
   *     101/11}
   */
  static String of(String box, String driver, String segments) {
    String list =
        Arrays.stream(segments.split(" "))
            .map(shape -> segment(driver, shape))
            .collect(Collectors.joining());
    return builtIn("classic")
        .replace("type=\"subset\"", "type=\"" + box + "\"")
        .replace("</switchlist>", MORE_SWITCHES)
        .replaceFirst("(?s)<segment .*</segment>", list);
  }

  static RoutingGraph graph(String xml, int side, int channelWidth) {
    Fabric fabric =
        ArchitectureLowering.lower(
            ArchitectureReader.parse("t.xml", xml, DiagnosticSink.IGNORE), DiagnosticSink.IGNORE);
    return GraphGenerator.generate(DeviceLayouts.of(fabric, side, side), channelWidth);
  }

  private static String segment(String driver, String shape) {
    boolean unidirectional = driver.equals("mux");
    String body =
        unidirectional
            ? "<mux name=\"mux\"/>"
            : "<wire_switch name=\"" + driver + "\"/><opin_switch name=\"track_buffer\"/>";
    String length = shape;
    if (shape.contains("/")) {
      String[] patterns = shape.split("/");
      length = Integer.toString(patterns[1].length());
      body += patterns(patterns[0], patterns[1]);
    } else if (!shape.equals("longline")) {
      int tiles = Integer.parseInt(shape);
      body += patterns("1".repeat(tiles + 1), "1".repeat(tiles));
    }
    return "<segment name=\"w%s\" type=\"%s\" length=\"%s\" freq=\"1\" Rmetal=\"10\" Cmetal=\"6e-14\">%s</segment>"
        .formatted(length, unidirectional ? "unidir" : "bidir", length, body);
  }

  private static String patterns(String boxes, String pins) {
    return "<sb type=\"pattern\">%s</sb><cb type=\"pattern\">%s</cb>"
        .formatted(String.join(" ", boxes.split("")), String.join(" ", pins.split("")));
  }
}
