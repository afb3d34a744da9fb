package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.vpr.DeviceSource;
import org.kilneda.formats.vpr.PackingReader;
import org.kilneda.formats.vpr.PackingWriter;
import org.kilneda.formats.vpr.PlacementReader;
import org.kilneda.formats.vpr.PlacementWriter;
import org.kilneda.formats.vpr.RoutingGraphReader;
import org.kilneda.formats.vpr.RoutingGraphWriter;
import org.kilneda.formats.vpr.RoutingReader;
import org.kilneda.formats.vpr.RoutingWriter;
import org.kilneda.formats.vpr.Stored;

/** The four files of a routing in a folder, to be edited and read back. */
final class ResultFolder {
  static final String NET = "my design.net";
  static final String PLACE = "my design.place";
  static final String ROUTE = "my design.route";
  static final String GRAPH = "graph.xml";

  private final Path folder;
  private final Circuit circuit;
  private final Fabric fabric;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  ResultFolder(Path folder, Routing routing) throws IOException {
    this.folder = Files.createDirectories(folder);
    Placement placement = routing.placement();
    Packing packing = placement.netlist().packing();
    circuit = packing.circuit();
    fabric = packing.fabric();
    SourceFile net = save(NET, out -> PackingWriter.write(packing, path(NET).toString(), out));
    SourceFile place = save(PLACE, out -> PlacementWriter.write(placement, net, out));
    save(ROUTE, out -> RoutingWriter.write(routing, place, out));
    save(GRAPH, out -> RoutingGraphWriter.write(routing.graph(), out));
  }

  private SourceFile save(String name, Contents contents) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    contents.writeTo(out);
    Files.write(path(name), out.toByteArray());
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(out.toByteArray());
      return new SourceFile(path(name).toString(), HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  String text(String name) throws IOException {
    return Files.readString(path(name));
  }

  void edit(String name, UnaryOperator<String> change) throws IOException {
    String before = text(name);
    String after = change.apply(before);
    assertThat(after.equals(before)).as("the edit changes nothing").isFalse();
    Files.writeString(path(name), after);
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  Stored<Packing> readPacking() {
    return PackingReader.read(path(NET), circuit, fabric, warnings::add);
  }

  Routing read() {
    DeviceSource devices = (width, height, where) -> DeviceLayouts.of(fabric, width, height);
    Stored<Packing> packing = readPacking();
    Stored<Placement> placement =
        PlacementReader.read(
            path(PLACE),
            new BlockNetlist(packing.value()),
            packing.source(),
            devices,
            warnings::add);
    RoutingGraph graph = RoutingGraphReader.read(path(GRAPH), fabric, devices, warnings::add);
    return RoutingReader.read(
        path(ROUTE), placement.value(), graph, placement.source(), warnings::add);
  }
}
