package org.kilneda.formats.vpr;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Packing;

/** Writes a packing as a VPR {@code .net} file. */
public final class PackingWriter {
  private PackingWriter() {}

  /** Writes a legal packing for VPR 9. */
  public static void write(Packing packing, String netFileName, OutputStream stream)
      throws IOException {
    write(packing, netFileName, Dialect.VPR9, stream);
  }

  /**
   * Writes a legal packing.
   *
   * @param netFileName the name that the file will have; only its last part is recorded
   */
  public static void write(
      Packing packing, String netFileName, Dialect dialect, OutputStream stream)
      throws IOException {
    Circuit circuit = packing.circuit();
    ByteOutput out = new ByteOutput(stream);
    out.text("<?xml version=\"1.0\"?>\n<block name=\"");
    out.text(BlockMarkup.escape(Provenance.baseName(netFileName)));
    out.text("\" instance=\"").text(PackingReader.ROOT_INSTANCE);
    out.text("\" architecture_id=\"").text(Provenance.id(packing.fabric().source()));
    out.text("\" atom_netlist_id=\"").text(Provenance.id(circuit.source())).text("\">\n");
    writeList("inputs", pads(circuit, CellModel.Kind.INPUT_PAD), out);
    writeList("outputs", pads(circuit, CellModel.Kind.OUTPUT_PAD), out);
    writeList("clocks", clocks(circuit), out);
    ClusterWriter[] writers = new ClusterWriter[packing.fabric().blockTypes().size()];
    for (int block = 0; block < packing.blockCount(); block++) {
      BlockType type = packing.cluster(block).type();
      if (writers[type.index()] == null) {
        writers[type.index()] = new ClusterWriter(packing, type, dialect, out);
      }
      writers[type.index()].write(block);
    }
    if (packing.sketch().isPresent()) {
      SketchElement.write(packing.sketch().get(), out);
    }
    out.text("</block>\n").flush();
  }

  private static List<String> pads(Circuit circuit, CellModel.Kind kind) {
    List<String> names = new ArrayList<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).kind() == kind) {
        names.add(circuit.atomName(atom));
      }
    }
    return names;
  }

  private static List<String> clocks(Circuit circuit) {
    BitSet nets = new BitSet();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.kindOf(pin) == PortKind.CLOCK) {
        nets.set(circuit.netOf(pin));
      }
    }
    List<String> names = new ArrayList<>();
    for (int net = nets.nextSetBit(0); net >= 0; net = nets.nextSetBit(net + 1)) {
      names.add(circuit.netName(net));
    }
    return names;
  }

  private static void writeList(String element, List<String> names, ByteOutput out)
      throws IOException {
    out.text("\t<").text(element).ascii('>').text(BlockMarkup.escape(String.join(" ", names)));
    out.text("</").text(element).text(">\n");
  }
}
