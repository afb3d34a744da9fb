package org.kilneda.timing;

import org.kilneda.core.constraint.Check;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/**
 * The intra-block delay of a connection between two atoms: the part of it that lies inside the
 * blocks at its ends.
 *
 * @param driverSideNs from the driver to the edge of its block; 0 if the connection stays inside
 * @param terminal where it enters the sink's block, or -1 if it stays inside
 * @param sinkSideNs from there, or from the driver, to the sink
 */
public record BlockWiring(float driverSideNs, int terminal, float sinkSideNs) {

  /** Follows the wiring back from a sink pin of the circuit, on its slowest delays. */
  public static BlockWiring into(BlockNetlist netlist, int sinkPin) {
    return into(netlist, sinkPin, Check.SETUP);
  }

  /**
   * Follows the wiring back from a sink pin of the circuit, on the delays that count for a check.
   */
  public static BlockWiring into(BlockNetlist netlist, int sinkPin, Check check) {
    Packing packing = netlist.packing();
    int block = packing.blockOf(packing.circuit().atomOf(sinkPin));
    Cluster cluster = packing.cluster(block);
    Origin entry = origin(cluster, packing.primitivePin(sinkPin), check);
    if (!cluster.type().isExternal(entry.pin())) {
      return new BlockWiring(0, -1, entry.delayNs());
    }
    int terminal = netlist.terminalAt(block, entry.pin());
    int driver = netlist.driver(netlist.netOf(terminal));
    Origin source = origin(packing.cluster(netlist.blockOf(driver)), netlist.pinOf(driver), check);
    return new BlockWiring(source.delayNs(), terminal, entry.delayNs());
  }

  private record Origin(int pin, float delayNs) {}

  private static Origin origin(Cluster cluster, int start, Check check) {
    int pin = start;
    float delayNs = 0;
    for (int edge = cluster.edgeInto(pin); edge >= 0; edge = cluster.edgeInto(pin)) {
      PbEdge wire = cluster.type().edge(edge);
      delayNs += check == Check.SETUP ? wire.maxDelayNs() : wire.minDelayNs();
      pin = wire.from();
    }
    return new Origin(pin, delayNs);
  }
}
