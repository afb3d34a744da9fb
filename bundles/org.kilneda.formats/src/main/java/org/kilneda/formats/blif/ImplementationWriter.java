package org.kilneda.formats.blif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.routing.Routing;

/**
 * Writes, as flat BLIF, the netlist that a packing and a routing implement. Connections are traced
 * through the clusters' wiring and the routes, LUTs have their inputs in physical order, and a LUT
 * that is used as a wire is a buffer. A comment {@code # cell NAME} precedes each latch and black
 * box, since plain BLIF cannot name them.
 */
public final class ImplementationWriter {
  private static final int FLUSH_AT = 1 << 15;

  private final Packing packing;
  private final Circuit circuit;
  private final SignalTracer tracer;
  private final OutputStream out;
  private final StringBuilder text = new StringBuilder(2 * FLUSH_AT);
  private final BitSet usedModels = new BitSet();
  private boolean hasOpenPins;

  private ImplementationWriter(BlockNetlist netlist, int[] terminalDrivers, OutputStream out) {
    this.out = out;
    packing = netlist.packing();
    circuit = packing.circuit();
    tracer = new SignalTracer(netlist, terminalDrivers);
  }

  /** Writes a design that is not routed. The stream stays open. */
  public static void write(BlockNetlist netlist, OutputStream out) throws IOException {
    new ImplementationWriter(netlist, ChannelTracer.idealDrivers(netlist), out).writeAll();
  }

  /** Writes a routed design. The stream stays open. */
  public static void write(Routing routing, OutputStream out) throws IOException {
    BlockNetlist netlist = routing.placement().netlist();
    new ImplementationWriter(netlist, ChannelTracer.routedDrivers(routing), out).writeAll();
  }

  private void writeAll() throws IOException {
    text.append(".model");
    word(circuit.name());
    endLine();
    writePorts();
    for (int block = 0; block < packing.blockCount(); block++) {
      writeBlock(block);
      if (text.length() >= FLUSH_AT) {
        flush();
      }
    }
    if (hasOpenPins) {
      text.append(".names " + SignalTracer.UNCONNECTED + "\n");
    }
    text.append(".end\n");
    for (CellModel model : circuit.library().models()) {
      if (usedModels.get(model.index())) {
        declare(model);
      }
    }
    flush();
  }

  private void writePorts() {
    text.append(".inputs");
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).kind() == CellModel.Kind.INPUT_PAD) {
        word(tracer.signalAt(atom, 0));
      }
    }
    endLine();
    text.append(".outputs");
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).kind() == CellModel.Kind.OUTPUT_PAD) {
        word(tracer.outputName(atom));
      }
    }
    endLine();
  }

  /** Orders a cluster's atoms in a way that does not depend on how the cluster came about. */
  private static int[] byPrimitive(Cluster cluster) {
    return IntStream.range(0, cluster.atoms().length)
        .boxed()
        .sorted(Comparator.comparingInt(i -> cluster.atomNodes()[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  private void writeBlock(int block) {
    Cluster cluster = packing.cluster(block);
    for (int i : byPrimitive(cluster)) {
      int atom = cluster.atoms()[i];
      PbNode node = cluster.type().node(cluster.atomNodes()[i]);
      switch (circuit.model(atom).kind()) {
        case LUT -> writeLut(block, atom, node);
        case LATCH -> writeLatch(atom);
        case BLACK_BOX -> writeBlackBox(block, atom, node);
        case OUTPUT_PAD -> writeBuffer(tracer.signalAt(atom, 0), tracer.outputName(atom));
        default -> {}
      }
    }
    for (int i = 0; i < cluster.pins().length; i++) {
      if (SignalTracer.isWire(cluster, i)) {
        int input = cluster.type().edge(cluster.pinEdges()[i]).from();
        writeBuffer(tracer.signalOn(block, input), tracer.signalOn(block, cluster.pins()[i]));
      }
    }
  }

  private void writeBuffer(String input, String output) {
    if (!input.equals(output)) {
      text.append(".names");
      signal(input);
      word(output);
      endLine();
      text.append("1 1\n");
    }
  }

  private void writeLut(int block, int atom, PbNode node) {
    PbPort inputs = node.type().portFor(0);
    int[] columns = new int[inputs.width()];
    int used = 0;
    text.append(".names");
    for (int bit = 0; bit < inputs.width(); bit++) {
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        if (packing.primitivePin(pin) == node.pin(inputs, bit)) {
          columns[used++] = circuit.bitOf(pin);
          signal(tracer.signalOn(block, node.pin(inputs, bit)));
        }
      }
    }
    word(tracer.signalAt(atom, 1));
    endLine();
    writeCover(circuit.details(atom).cover(), Arrays.copyOf(columns, used));
  }

  /** Writes the given columns of a cover. Any other is an open input, and reads as 0. */
  private void writeCover(List<String> cover, int[] columns) {
    int start = text.length();
    for (String row : cover) {
      if (columns.length >= row.length() - 2 || !needsOpenInput(row, columns)) {
        for (int column : columns) {
          text.append(row.charAt(column));
        }
        text.append(columns.length == 0 ? "" : " ").append(row.charAt(row.length() - 1));
        text.append('\n');
      }
    }
    boolean listsZeros = !cover.isEmpty() && cover.get(0).endsWith("0");
    if (text.length() == start && (listsZeros || columns.length > 0)) {
      text.append("-".repeat(columns.length)).append(columns.length == 0 ? "" : " ");
      text.append(listsZeros ? "1\n" : "0\n");
    }
  }

  private static boolean needsOpenInput(String row, int[] columns) {
    char[] cube = row.substring(0, row.length() - 1).toCharArray();
    for (int column : columns) {
      cube[column] = '-';
    }
    return String.valueOf(cube).indexOf('1') >= 0;
  }

  private void writeLatch(int atom) {
    AtomDetails details = circuit.details(atom);
    startCell(atom, ".latch");
    signal(tracer.signalAt(atom, 0));
    word(tracer.signalAt(atom, 1));
    word(details.fallingEdge() ? "fe" : "re");
    signal(tracer.signalAt(atom, 2));
    text.append(' ').append(details.initialValue()).append('\n');
  }

  private void writeBlackBox(int block, int atom, PbNode node) {
    CellModel model = circuit.model(atom);
    usedModels.set(model.index());
    startCell(atom, ".subckt");
    word(model.name());
    for (PbPort port : node.type().ports()) {
      for (int bit = 0; bit < port.width(); bit++) {
        String signal = tracer.signalOn(block, node.pin(port, bit));
        if (!signal.equals(SignalTracer.UNCONNECTED)) {
          formal(model.port(port.modelPort()), bit);
          text.append('=').append(signal);
        }
      }
    }
    endLine();
    for (Map.Entry<String, String> parameter : circuit.details(atom).parameters().entrySet()) {
      text.append(".param");
      word(parameter.getKey());
      word(parameter.getValue());
      endLine();
    }
  }

  private void startCell(int atom, String keyword) {
    text.append("# cell");
    word(circuit.atomName(atom));
    endLine();
    text.append(keyword);
  }

  private void declare(CellModel model) {
    text.append("\n.model ").append(model.name()).append('\n');
    declarePorts(".inputs", model, false);
    declarePorts(".outputs", model, true);
    text.append(".blackbox\n.end\n");
  }

  private void declarePorts(String keyword, CellModel model, boolean outputs) {
    text.append(keyword);
    for (CellModel.Port port : model.ports()) {
      for (int bit = 0; (port.kind() == PortKind.OUTPUT) == outputs && bit < port.width(); bit++) {
        formal(port, bit);
      }
    }
    endLine();
  }

  private void formal(CellModel.Port port, int bit) {
    word(port.name());
    if (port.width() > 1) {
      text.append('[').append(bit).append(']');
    }
  }

  private void signal(String name) {
    hasOpenPins |= name.equals(SignalTracer.UNCONNECTED);
    word(name);
  }

  private void word(String word) {
    text.append(' ').append(word);
  }

  /** A name's own last backslash must not be taken for a continuation. */
  private void endLine() {
    text.append(text.charAt(text.length() - 1) == '\\' ? " \\\n\n" : "\n");
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
