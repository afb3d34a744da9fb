package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;

/**
 * Divides a circuit into {@link Molecule}s. Chains come first, cut into pieces of a block's length.
 * Then every atom draws in those that a pattern links to it, as long as the whole fits a block.
 */
final class MoleculeBuilder {
  private final Circuit circuit;
  private final List<BlockModel> blocks;
  private final Predicate<Molecule> fitsSomeBlock;

  /** By pin, the pin that a pattern links it to, or -1. Only nets with one sink can be links. */
  private final int[] partner;

  private final BitSet chainPins = new BitSet();
  private final BitSet taken = new BitSet();
  private final List<Molecule> molecules = new ArrayList<>();

  // The molecule in hand.
  private final IntList atoms = new IntList();
  private final IntList ownPins = new IntList();
  private final IntList anchorPins = new IntList();

  MoleculeBuilder(Circuit circuit, List<BlockModel> blocks, Predicate<Molecule> fitsSomeBlock) {
    this.circuit = circuit;
    this.blocks = blocks;
    this.fitsSomeBlock = fitsSomeBlock;
    partner = new int[circuit.pinCount()];
    Arrays.fill(partner, -1);
    for (int net = 0; net < circuit.netCount(); net++) {
      if (circuit.sinkCount(net) == 1) {
        findLink(circuit.driver(net), circuit.sink(net, 0));
      }
    }
  }

  private void findLink(int driver, int sink) {
    PatternLinks.Kind kind = PatternLinks.Kind.of(circuit, driver, sink);
    for (BlockModel block : blocks) {
      if (block.links().has(kind)) {
        partner[driver] = sink;
        partner[sink] = driver;
      }
      if (block.links().isChain(kind)) {
        chainPins.set(driver);
        chainPins.set(sink);
      }
    }
  }

  List<Molecule> build() {
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (chainPin(atom, true) >= 0 && chainPin(atom, false) < 0) {
        cutChain(atom);
      }
    }
    for (int atom = taken.nextClearBit(0); atom < circuit.atomCount(); ) {
      add(atom, -1);
      finish(false);
      atom = taken.nextClearBit(atom);
    }
    return molecules;
  }

  private int chainPin(int atom, boolean output) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (chainPins.get(pin) && circuit.isDriver(pin) == output) {
        return pin;
      }
    }
    return -1;
  }

  private void cutChain(int head) {
    int carry = chainPin(head, true);
    PatternLinks.Kind kind = PatternLinks.Kind.of(circuit, carry, partner[carry]);
    int pieceLength = 1;
    for (BlockModel block : blocks) {
      if (block.links().isChain(kind)) {
        pieceLength = Math.max(pieceLength, block.links().chainLength(kind));
      }
    }
    boolean spansBlocks = false;
    add(head, -1);
    while (carry >= 0) {
      if (atoms.size() == pieceLength) {
        spansBlocks = true;
        finish(true);
      }
      int next = circuit.atomOf(partner[carry]);
      add(next, atoms.isEmpty() ? -1 : partner[carry]);
      carry = chainPin(next, true);
    }
    finish(spansBlocks);
  }

  private void add(int atom, int ownPin) {
    taken.set(atom);
    atoms.add(atom);
    ownPins.add(ownPin);
    anchorPins.add(ownPin < 0 ? -1 : partner[ownPin]);
  }

  private void truncate(int size) {
    while (atoms.size() > size) {
      taken.clear(atoms.removeLast());
    }
    ownPins.truncate(size);
    anchorPins.truncate(size);
  }

  private void finish(boolean spansBlocks) {
    int core = atoms.size();
    drawInLinked(false);
    if (atoms.size() > core && !fitsSomeBlock.test(current(spansBlocks))) {
      truncate(core);
      drawInLinked(true);
    }
    molecules.add(current(spansBlocks));
    atoms.clear();
    ownPins.clear();
    anchorPins.clear();
  }

  private void drawInLinked(boolean testEach) {
    for (int i = 0; i < atoms.size(); i++) {
      for (int pin = circuit.firstPin(atoms.get(i)); pin < circuit.endPin(atoms.get(i)); pin++) {
        if (partner[pin] >= 0 && isFree(circuit.atomOf(partner[pin]))) {
          add(circuit.atomOf(partner[pin]), partner[pin]);
          if (testEach && !fitsSomeBlock.test(current(false))) {
            truncate(atoms.size() - 1);
          }
        }
      }
    }
  }

  private boolean isFree(int atom) {
    return !taken.get(atom) && chainPin(atom, true) < 0 && chainPin(atom, false) < 0;
  }

  private Molecule current(boolean spansBlocks) {
    return new Molecule(atoms.toArray(), ownPins.toArray(), anchorPins.toArray(), spansBlocks);
  }
}
