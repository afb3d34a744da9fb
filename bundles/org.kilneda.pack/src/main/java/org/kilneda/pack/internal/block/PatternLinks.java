package org.kilneda.pack.internal.block;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;

/** The dedicated connections between primitives that a block type's pack patterns mark. */
public final class PatternLinks {

  /** A kind of link, by the models and model ports at its two ends. */
  public record Kind(int driverModel, int driverPort, int sinkModel, int sinkPort) {
    static Kind of(Circuit circuit, int driver, int sink) {
      return new Kind(
          circuit.model(circuit.atomOf(driver)).index(),
          circuit.portOf(driver),
          circuit.model(circuit.atomOf(sink)).index(),
          circuit.portOf(sink));
    }

    /** Returns a number that two kinds share only if they are equal. */
    long code() {
      return (long) driverModel << 48 | (long) driverPort << 32 | (long) sinkModel << 16 | sinkPort;
    }
  }

  private final BlockType type;
  private final IntList from = new IntList();
  private final IntList to = new IntList();
  private final Rows partners;
  private final Set<Long> kinds = new HashSet<>();

  /** The primitives' outputs from which a pattern leaves the block, and the inputs it enters to. */
  private final BitSet exits = new BitSet();

  private final BitSet entries = new BitSet();
  private final Set<Long> chainKinds = new HashSet<>();

  public PatternLinks(BlockType type) {
    this.type = type;
    for (int pin = 0; pin < type.pinCount(); pin++) {
      if (type.isOutput(pin) ? type.nodeOf(pin).type().isPrimitive() : type.isExternal(pin)) {
        follow(pin, pin, false, new BitSet());
      }
    }
    partners = Rows.of(from, to, type.pinCount());
    exits.stream().forEach(this::noteChain);
  }

  /** Where a block holds one cell of a chain, its only links are those to the next block. */
  private void noteChain(int exit) {
    int model = type.nodeOf(exit).type().model().index();
    chainKinds.add((long) model << 16 | type.portOf(exit).modelPort());
    entries.stream()
        .mapToObj(entry -> kindOf(exit, entry))
        .filter(kind -> kind.sinkModel() == model && isAlone(exit))
        .forEach(kind -> kinds.add(kind.code()));
  }

  /** Returns whether no link inside the block starts at a pin like this one. */
  private boolean isAlone(int exit) {
    return IntStream.range(0, from.size())
        .map(from::get)
        .noneMatch(pin -> type.portOf(pin) == type.portOf(exit));
  }

  /** A pattern need not be annotated where the signal has only one way to go. */
  private void follow(int start, int pin, boolean annotated, BitSet seen) {
    if (seen.get(pin)) {
      return;
    }
    seen.set(pin);
    PbNode node = type.nodeOf(pin);
    if (annotated && !type.isOutput(start)) {
      entries.set(pin, node.type().isPrimitive());
    } else if (annotated && node.type().isPrimitive()) {
      link(start, pin);
    } else if (annotated && type.isExternal(pin)) {
      exits.set(start);
    }
    Rows leaving = type.edgesFrom();
    for (int at = leaving.start(pin); at < leaving.end(pin); at++) {
      PbEdge edge = type.edge(leaving.item(at));
      boolean entersLut =
          node.type().role() == PbType.Role.LUT && edge.owner() == node.id() && edge.mode() == 1;
      if (!edge.patterns().isEmpty() || leaving.size(pin) == 1 || entersLut) {
        follow(start, edge.to(), annotated || !edge.patterns().isEmpty(), seen);
      }
    }
  }

  private void link(int output, int input) {
    from.add(output);
    to.add(input);
    from.add(input);
    to.add(output);
    kinds.add(kindOf(output, input).code());
  }

  private Kind kindOf(int output, int input) {
    return new Kind(
        type.nodeOf(output).type().model().index(),
        type.portOf(output).modelPort(),
        type.nodeOf(input).type().model().index(),
        type.portOf(input).modelPort());
  }

  /** Returns, for each pin of a primitive, the pins that it is linked to, in either direction. */
  Rows partners() {
    return partners;
  }

  boolean has(Kind kind) {
    return kinds.contains(kind.code());
  }

  /** Returns whether links of a kind run on from block to block, as a carry does. */
  public boolean isChain(Kind kind) {
    return has(kind)
        && kind.driverModel() == kind.sinkModel()
        && chainKinds.contains((long) kind.driverModel() << 16 | kind.driverPort());
  }

  /** Returns the most primitives that links of a chain kind join in a row. */
  int chainLength(Kind kind) {
    int longest = 0;
    for (int node = 0; node < type.nodeCount(); node++) {
      int length = 0;
      PbNode at = type.node(node);
      while (at != null && length < type.nodeCount() && implementsDriver(at, kind)) {
        length++;
        at = successor(at, kind);
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }

  private static boolean implementsDriver(PbNode node, Kind kind) {
    return node.type().isPrimitive() && node.type().model().index() == kind.driverModel();
  }

  private PbNode successor(PbNode node, Kind kind) {
    PbPort port = node.type().portFor(kind.driverPort());
    if (port == null || partners.size(node.pin(port, 0)) == 0) {
      return null;
    }
    return type.nodeOf(partners.item(partners.start(node.pin(port, 0))));
  }
}
