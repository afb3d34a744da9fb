package org.kilneda.pack.internal.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;

/** Cuts a packing into {@link Elements}, and closes its clusters again once those have moved. */
public final class ElementCutter {

  private static final int CLUSTERS_PER_PIECE = 64;

  private final Packing packing;
  private final Circuit circuit;
  private final Crossbar crossbar;
  private final LinkPlan plan;
  private final int[] atomNode;

  private ElementCutter(Packing packing, Crossbar crossbar) {
    this.packing = packing;
    this.crossbar = crossbar;
    circuit = packing.circuit();
    plan = LinkPlan.of(packing);
    atomNode = new int[circuit.atomCount()];
    for (Cluster cluster : packing.clusters()) {
      for (int i = 0; i < cluster.atoms().length; i++) {
        atomNode[cluster.atoms()[i]] = cluster.atomNodes()[i];
      }
    }
  }

  /**
   * Returns a cutter for the commonest block type with a full crossbar, if there are two such
   * blocks.
   */
  public static Optional<ElementCutter> of(Packing packing) {
    int[] counts = packing.blocksByType();
    CellLibrary library = packing.circuit().library();
    return packing.fabric().blockTypes().stream()
        .filter(
            type ->
                counts[type.index()] > 1
                    && IntStream.range(0, type.nodeCount())
                        .anyMatch(node -> type.node(node).type().role() == PbType.Role.LUT))
        .sorted(Comparator.comparingInt(type -> -counts[type.index()]))
        .flatMap(type -> Crossbar.of(BlockModel.of(type, packing.fabric()), library).stream())
        .findFirst()
        .map(crossbar -> new ElementCutter(packing, crossbar));
  }

  /** Returns the elements, which may move among some blocks and fill a share of their inputs. */
  public Elements cut(double inputUtilization, IntPredicate mayTrade) {
    int[] atomElement = new int[circuit.atomCount()];
    int[] slots = new int[packing.blockCount()];
    IntList blockOf = new IntList();
    IntList slotOf = new IntList();
    BitSet open = new BitSet();
    for (int block = 0; block < slots.length; block++) {
      open.set(
          block, packing.cluster(block).type() == crossbar.model().type() && mayTrade.test(block));
      slots[block] = open.get(block) ? crossbar.elements().length : 1;
      int[] elementAt = new int[slots[block]];
      Arrays.fill(elementAt, -1);
      for (int atom : packing.cluster(block).atoms()) {
        int slot = open.get(block) ? crossbar.slotOf(atomNode[atom]) : 0;
        if (elementAt[slot] < 0) {
          elementAt[slot] = blockOf.size();
          blockOf.add(block);
          slotOf.add(slot);
        }
        atomElement[atom] = elementAt[slot];
      }
    }
    Elements elements =
        new Elements(
            new Grouping(circuit, atomElement, blockOf.size()),
            blockOf.toArray(),
            slotOf.toArray(),
            slots,
            new BitSet(),
            open,
            new BitSet(),
            new BitSet(),
            (int) (inputUtilization * crossbar.inputs() + 1e-6),
            crossbar.clocks());
    IntStream.range(0, elements.count())
        .filter(element -> open.get(elements.block()[element]))
        .forEach(elements.movable()::set);
    IntStream.range(0, circuit.pinCount())
        .filter(pin -> open.get(packing.blockOf(circuit.atomOf(pin))))
        .forEach(pin -> classify(pin, elements));
    return elements;
  }

  /** A hard block, such as an adder, or the end of a link may use wires that only its slot has. */
  private void classify(int pin, Elements elements) {
    int element = elements.groups().groupOf(circuit.atomOf(pin));
    int terminal = circuit.isDriver(pin) ? -1 : elements.groups().terminalOf(pin);
    if (circuit.model(circuit.atomOf(pin)).isHardBlock() || plan.endOf(pin) != null) {
      elements.movable().clear(element);
    }
    if (terminal < 0) {
      return;
    }
    int net = elements.groups().netOf(terminal);
    if (circuit.kindOf(pin) == PortKind.CLOCK) {
      elements.clockNets().set(net);
    } else if (crossbar.model().reach().groupOf(0, packing.primitivePin(pin))
        == crossbar.dataGroup()) {
      elements.dataNets().set(net);
    } else {
      elements.movable().clear(element);
    }
  }

  /**
   * Returns the packing with its elements where they now are, unless some cluster then does not
   * route.
   *
   * @param criticality by sink pin of the circuit
   */
  public Optional<Packing> close(Elements moved, float[] criticality, Workers workers) {
    int[] atomBlock = new int[circuit.atomCount()];
    Arrays.setAll(atomBlock, atom -> moved.block()[moved.groups().groupOf(atom)]);
    Rows atoms = Rows.groupBy(atomBlock, packing.blockCount());
    int[] primitivePins =
        IntStream.range(0, circuit.pinCount()).map(packing::primitivePin).toArray();
    Cluster[] clusters = packing.clusters().toArray(new Cluster[0]);
    int[] open = moved.open().stream().toArray();
    workers.forEach(
        (open.length - 1) / CLUSTERS_PER_PIECE + 1,
        "routing blocks",
        () -> {
          BlockFiller filler =
              new BlockFiller(circuit, crossbar.model(), plan, 1, criticality, primitivePins);
          return piece ->
              Arrays.stream(open)
                  .skip((long) piece * CLUSTERS_PER_PIECE)
                  .limit(CLUSTERS_PER_PIECE)
                  .forEach(
                      block -> {
                        filler.putAll(
                            atoms.row(block),
                            atom ->
                                crossbar.shifted(
                                    atomNode[atom], moved.slot()[moved.groups().groupOf(atom)]));
                        clusters[block] = filler.close().orElse(null);
                      });
        });
    return Arrays.asList(clusters).contains(null)
        ? Optional.empty()
        : Optional.of(new Packing(circuit, packing.fabric(), List.of(clusters), primitivePins));
  }
}
