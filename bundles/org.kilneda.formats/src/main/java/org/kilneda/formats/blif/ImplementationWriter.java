package org.kilneda.formats.blif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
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

  private final Packing packing;
  private final Circuit circuit;
  private final SignalTracer tracer;
  private final FlatBlifText text;

  private ImplementationWriter(BlockNetlist netlist, int[] terminalDrivers, OutputStream out) {
    packing = netlist.packing();
    circuit = packing.circuit();
    tracer = new SignalTracer(netlist, terminalDrivers);
    text =
        new FlatBlifText(
            circuit,
            FlatBlifText.atomsOf(circuit, CellModel.Kind.INPUT_PAD)
                .mapToObj(atom -> tracer.signalAt(atom, 0)),
            FlatBlifText.atomsOf(circuit, CellModel.Kind.OUTPUT_PAD).mapToObj(tracer::outputName),
            out);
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
    for (int block = 0; block < packing.blockCount(); block++) {
      writeBlock(block);
      text.flushIfLong();
    }
    text.finish();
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
        case OUTPUT_PAD -> text.buffer(tracer.signalAt(atom, 0), tracer.outputName(atom));
        default -> {}
      }
    }
    for (int i = 0; i < cluster.pins().length; i++) {
      if (SignalTracer.isWire(cluster, i)) {
        int input = cluster.type().edge(cluster.pinEdges()[i]).from();
        text.buffer(tracer.signalOn(block, input), tracer.signalOn(block, cluster.pins()[i]));
      }
    }
  }

  private void writeLut(int block, int atom, PbNode node) {
    PbPort port = node.type().portFor(0);
    IntList columns = new IntList();
    List<String> inputs = new ArrayList<>();
    for (int bit = 0; bit < port.width(); bit++) {
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        if (packing.primitivePin(pin) == node.pin(port, bit)) {
          columns.add(circuit.bitOf(pin));
          inputs.add(tracer.signalOn(block, node.pin(port, bit)));
        }
      }
    }
    text.lut(atom, columns.toArray(), inputs, tracer.signalAt(atom, 1));
  }

  private void writeLatch(int atom) {
    name(atom);
    text.latch(atom, port -> tracer.signalAt(atom, port));
  }

  private void writeBlackBox(int block, int atom, PbNode node) {
    List<String> bindings = new ArrayList<>();
    for (PbPort port : node.type().ports()) {
      for (int bit = 0; bit < port.width(); bit++) {
        String signal = tracer.signalOn(block, node.pin(port, bit));
        if (!signal.equals(SignalTracer.UNCONNECTED)) {
          bindings.add(
              FlatBlifText.binding(circuit.model(atom).port(port.modelPort()), bit, signal));
        }
      }
    }
    name(atom);
    text.blackBox(atom, bindings);
  }

  private void name(int atom) {
    text.line("# cell", Stream.of(circuit.atomName(atom)));
  }
}
