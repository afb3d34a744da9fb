package org.kilneda.formats.vpr;

import java.util.Arrays;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Cluster;

/**
 * A cluster while it is being read. The file names a net only where it starts, and elsewhere the
 * edge that drives a pin, so the nets of most pins are known only at the end.
 */
final class ClusterDraft {
  private static final int NONE = -1;

  private final BlockType type;
  private final String file;
  private final int[] nets;
  private final int[] edges;
  private final int[] lines;
  private final IntList pins = new IntList();
  private final IntList atoms = new IntList();
  private final IntList atomNodes = new IntList();

  ClusterDraft(BlockType type, String file) {
    this.type = type;
    this.file = file;
    nets = new int[type.pinCount()];
    edges = new int[type.pinCount()];
    lines = new int[type.pinCount()];
    Arrays.fill(nets, NONE);
    Arrays.fill(edges, NONE);
  }

  void addAtom(int atom, int node) {
    atoms.add(atom);
    atomNodes.add(node);
  }

  /** Tells whether a net starts at a pin, which is then named instead of an edge. */
  boolean isOrigin(int pin) {
    return type.isOutput(pin) ? type.nodeOf(pin).type().isPrimitive() : type.isExternal(pin);
  }

  void startNet(int pin, int net) {
    pins.add(pin);
    nets[pin] = net;
  }

  void drive(int pin, int edge, int line) {
    pins.add(pin);
    edges[pin] = edge;
    lines[pin] = line;
  }

  Cluster finish(String name) {
    for (int i = 0; i < pins.size(); i++) {
      trace(pins.get(i));
    }
    int[] used = pins.toArray();
    Arrays.sort(used);
    int[] usedNets = new int[used.length];
    int[] usedEdges = new int[used.length];
    for (int i = 0; i < used.length; i++) {
      usedNets[i] = nets[used[i]];
      usedEdges[i] = edges[used[i]];
    }
    return new Cluster(name, type, atoms.toArray(), atomNodes.toArray(), used, usedNets, usedEdges);
  }

  private void trace(int pin) {
    int at = pin;
    for (int hops = 0; nets[at] == NONE; hops++) {
      if (hops > pins.size()) {
        throw error("net.cycle", at, type.pinName(at) + " is driven by itself, through other pins");
      }
      int from = type.edge(edges[at]).from();
      if (nets[from] == NONE && edges[from] == NONE) {

        throw error(
            "net.open-driver",
            at,
            type.pinName(at) + " is driven by " + type.pinName(from) + ", which is open");
      }
      at = from;
    }
    for (int on = pin; on != at; on = type.edge(edges[on]).from()) {
      nets[on] = nets[at];
    }
  }

  private InputException error(String code, int pin, String cause) {
    return new InputException(
        code,
        new Location(file, lines[pin]),
        cause,
        "Connect it to a pin that carries a net, or write open.");
  }
}
