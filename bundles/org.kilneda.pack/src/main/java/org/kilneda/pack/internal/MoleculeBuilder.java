package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.pack.internal.block.CircuitLinks;
import org.kilneda.pack.internal.block.Molecule;

/**
 * Divides a circuit into {@link Molecule}s. Chains come first, cut into pieces of a block's length.
 * Then every atom draws in those that a pattern links to it, as long as the whole fits a block.
 */
final class MoleculeBuilder {
  private final Circuit circuit;
  private final CircuitLinks links;
  private final Predicate<Molecule> fitsSomeBlock;

  private final BitSet taken = new BitSet();
  private final List<Molecule> molecules = new ArrayList<>();

  // The molecule in hand.
  private final IntList atoms = new IntList();
  private final IntList ownPins = new IntList();
  private final IntList anchorPins = new IntList();

  MoleculeBuilder(Circuit circuit, CircuitLinks links, Predicate<Molecule> fitsSomeBlock) {
    this.circuit = circuit;
    this.links = links;
    this.fitsSomeBlock = fitsSomeBlock;
  }

  List<Molecule> build() {
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (links.isHead(atom)) {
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

  private void cutChain(int head) {
    int carry = links.carryOut(head);
    int pieceLength = links.pieceLength(head);
    boolean spansBlocks = false;
    add(head, -1);
    while (carry >= 0) {
      if (atoms.size() == pieceLength) {
        spansBlocks = true;
        finish(true);
      }
      int next = circuit.atomOf(links.partner(carry));
      add(next, atoms.isEmpty() ? -1 : links.partner(carry));
      carry = links.carryOut(next);
    }
    finish(spansBlocks);
  }

  private void add(int atom, int ownPin) {
    taken.set(atom);
    atoms.add(atom);
    ownPins.add(ownPin);
    anchorPins.add(ownPin < 0 ? -1 : links.partner(ownPin));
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
        if (links.partner(pin) >= 0 && isFree(circuit.atomOf(links.partner(pin)))) {
          add(circuit.atomOf(links.partner(pin)), links.partner(pin));
          if (testEach && !fitsSomeBlock.test(current(false))) {
            truncate(atoms.size() - 1);
          }
        }
      }
    }
  }

  private boolean isFree(int atom) {
    return !taken.get(atom) && !links.isOnChain(atom);
  }

  private Molecule current(boolean spansBlocks) {
    return new Molecule(atoms.toArray(), ownPins.toArray(), anchorPins.toArray(), spansBlocks);
  }
}
