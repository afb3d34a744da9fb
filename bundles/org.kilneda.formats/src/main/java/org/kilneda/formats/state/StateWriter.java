package org.kilneda.formats.state;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Writes {@code NAME.state}: a line with the format's version, then as {@link VarintBuffer} the
 * device, the nets, the clusters with their sites and the routes, then a CRC-32 of it all.
 *
 * <p>It says what the three VPR files say, but can be read without the circuit that it was made
 * from, and is far smaller.
 */
public final class StateWriter {

  /** Ends the name of such a file. */
  public static final String EXTENSION = ".state";

  static final String HEADER = "Kiln state ";
  static final int VERSION = 1;

  private StateWriter() {}

  /** Writes a placement, and its routing if that is on a graph which Kiln generates. */
  public static void write(Placement placement, Optional<Routing> routing, OutputStream stream)
      throws IOException {
    byte[] header = (HEADER + VERSION + "\n").getBytes(StandardCharsets.US_ASCII);
    VarintBuffer out = new VarintBuffer(header, header.length);
    BlockNetlist netlist = placement.netlist();
    Circuit circuit = netlist.packing().circuit();
    Fingerprints prints = new Fingerprints(circuit);
    out.put(Fingerprints.of(placement.device().fabric().source().sha256()));
    out.put(placement.device().width());
    out.put(placement.device().height());
    out.put(circuit.netCount());
    IntStream.range(0, circuit.netCount()).forEach(net -> out.put(prints.ofNet(net)));
    out.put(netlist.blockCount());
    IntStream.range(0, netlist.blockCount())
        .forEach(block -> writeBlock(placement, block, prints, out));
    out.put(routing.map(routed -> routed.graph().channelWidth()).orElse(0));
    out.put(routing.isPresent() ? netlist.netCount() : 0);
    for (int net = 0; routing.isPresent() && net < netlist.netCount(); net++) {
      RouteTree tree = routing.get().trees().get(net);
      out.put(netlist.circuitNet(net));
      List.of(tree.nodes(), tree.parents(), tree.switches(), tree.sinkIndices()).forEach(out::put);
    }
    CRC32 sum = new CRC32();
    sum.update(out.bytes(), 0, out.position());
    stream.write(out.bytes(), 0, out.position());
    stream.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) sum.getValue()).array());
  }

  private static void writeBlock(
      Placement placement, int block, Fingerprints prints, VarintBuffer out) {
    Packing packing = placement.netlist().packing();
    Circuit circuit = packing.circuit();
    Cluster cluster = packing.cluster(block);
    out.put(
        new int[] {
          cluster.type().index(), placement.x(block), placement.y(block), placement.slot(block)
        });
    List.of(cluster.atomNodes(), cluster.pins(), cluster.pinNets(), cluster.pinEdges())
        .forEach(out::put);
    for (int atom : cluster.atoms()) {
      out.put(prints.ofAtom(atom));
      out.put(prints.ofWiring(atom));
      int[] pins = new int[circuit.endPin(atom) - circuit.firstPin(atom)];
      Arrays.setAll(pins, i -> packing.primitivePin(circuit.firstPin(atom) + i));
      out.put(pins);
    }
  }
}
