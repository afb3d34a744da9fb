package org.kilneda.formats.vpr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.packing.Sketch;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Reads a VPR {@code .net} file. */
public final class PackingReader {
  static final String ROOT_INSTANCE = "FPGA_packed_netlist[0]";

  private PackingReader() {}

  /**
   * Reads a packing of a circuit, which need not be legal.
   *
   * @throws InputException if the file is malformed, or names what circuit or fabric do not have
   */
  public static Stored<Packing> read(
      Path path, Circuit circuit, Fabric fabric, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    try (XmlCursor xml = XmlCursor.of(file, sink)) {
      readRoot(xml, circuit, fabric, sink);
      ClusterReader reader = new ClusterReader(xml, circuit, fabric, sink);
      List<Cluster> clusters = new ArrayList<>();
      Map<String, Integer> lines = new HashMap<>();
      Optional<Sketch> sketch = Optional.empty();
      while (xml.nextChild()) {
        switch (xml.name()) {
          case "block" -> {
            int line = xml.line();
            Cluster cluster = reader.read();
            clusters.add(cluster);
            lines.put(cluster.name(), line);
          }
          case SketchElement.NAME -> sketch = SketchElement.read(xml, clusters.size(), sink);
          // These lists repeat what the circuit says.
          case "inputs", "outputs", "clocks" -> xml.skip();
          default -> throw xml.unexpected("block", "inputs", "outputs", "clocks");
        }
      }
      Packing packing = new Packing(circuit, fabric, clusters, reader.primitivePins());
      return new Stored<>(sketch.map(packing::sketched).orElse(packing), file.source(), lines);
    }
  }

  private static void readRoot(XmlCursor xml, Circuit circuit, Fabric fabric, DiagnosticSink sink) {
    xml.root("block");
    xml.ignore("name");
    xml.choice("instance", List.of(ROOT_INSTANCE));
    Location where = xml.location();
    Provenance.verify(
        xml.string("architecture_id", null), fabric.source(), "architecture", where, sink);
    Provenance.verify(
        xml.string("atom_netlist_id", null), circuit.source(), "circuit", where, sink);
  }
}
