package org.kilneda.pack.internal.block;

import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.PrimitiveCatalog;
import org.kilneda.core.floorplan.Seats;

/**
 * Finds primitives for a molecule in an {@link OpenCluster}. It prefers elements that are already
 * in use to empty ones, and small primitives to large ones, so that the most room is left.
 */
final class MoleculeFitter {
  private final OpenCluster cluster;
  private final Circuit circuit;
  private final BlockModel model;
  private final BlockType type;
  private final PinBudget budget;
  private Seats seats = Seats.ANY;

  /** By atom: the one primitive that it may take, or -1. */
  private IntUnaryOperator pinned = atom -> -1;

  private final int[] checkedAt;
  private int attempt;
  private boolean sparesInputs = true;

  private enum Fit {
    YES,
    NOT_HERE,
    /** The block has too few pins, which another primitive would not change. */
    NOWHERE
  }

  MoleculeFitter(OpenCluster cluster, double inputUtilization) {
    this.cluster = cluster;
    circuit = cluster.circuit();
    model = cluster.model();
    type = model.type();
    budget = new PinBudget(cluster, inputUtilization);
    checkedAt = new int[type.nodeCount()];
  }

  /**
   * Adds a molecule and returns true, or leaves the cluster as it was.
   *
   * @param confirmation a last test of each position that the pin counts allow
   */
  boolean tryAdd(Molecule molecule, BooleanSupplier confirmation) {
    int size = cluster.size();
    for (int pass = size == 0 ? 1 : 0; pass < 2; pass++) {
      for (PbNode site : model.primitives()[circuit.model(molecule.root()).index()]) {
        if (!cluster.isAvailable(site) || size > 0 && opensElement(site) != (pass == 1)) {
          continue;
        }
        Fit fit = isPointless(molecule, site) ? Fit.NOT_HERE : place(molecule, site);
        if (fit == Fit.YES && confirmation.getAsBoolean()) {
          return true;
        }
        cluster.truncate(size);
        if (fit == Fit.NOWHERE) {
          return false;
        }
      }
    }
    return false;
  }

  /** Adds a molecule, some of whose atoms must be on given primitives; any other has -1. */
  boolean tryAddOn(Molecule molecule, IntUnaryOperator nodeOf) {
    IntUnaryOperator free = pinned;
    pinned = nodeOf;
    boolean fits = tryAdd(molecule, () -> true);
    pinned = free;
    return fits;
  }

  void obey(Seats value) {
    seats = value;
  }

  void spareInputs(boolean value) {
    sparesInputs = value;
  }

  /** Returns whether a site lies in a child of the block that has no atom yet. */
  private boolean opensElement(PbNode site) {
    return cluster.unusedAncestors(site) >= site.depth() - 1;
  }

  private boolean isPointless(Molecule molecule, PbNode site) {
    return molecule.size() == 1
        && pinned.applyAsInt(molecule.root()) < 0
        && model.captive().get(site.id())
        && !cluster.isUsed(BlockModel.enclosing(type, site).id());
  }

  private Fit place(Molecule molecule, PbNode site) {
    int size = cluster.size();
    if (!put(molecule.root(), site)) {
      return Fit.NOT_HERE;
    }
    for (int i = 1; i < molecule.size(); i++) {
      if (!putLinked(molecule.atoms()[i], molecule.ownPins()[i], molecule.anchorPins()[i])) {
        return Fit.NOT_HERE;
      }
    }
    attempt++;
    for (int i = size; i < cluster.size(); i++) {
      int node = type.node(cluster.nodeOf(cluster.atom(i))).parent();
      for (; node > 0 && checkedAt[node] != attempt; node = type.node(node).parent()) {
        checkedAt[node] = attempt;
        PbNode ancestor = type.node(node);
        if (ancestor.type().role() != PbType.Role.LUT && !budget.allows(ancestor, false)) {
          return Fit.NOT_HERE;
        }
      }
    }
    if (type.root().type().isPrimitive() || budget.allows(type.root(), size > 0 && sparesInputs)) {
      return Fit.YES;
    }
    // Only black boxes have dedicated pins, such as a carry, that some sites reach and others not.
    boolean dedicated = circuit.model(molecule.root()).kind() == CellModel.Kind.BLACK_BOX;
    return size == 0 || dedicated ? Fit.NOT_HERE : Fit.NOWHERE;
  }

  private boolean putLinked(int atom, int ownPin, int anchorPin) {
    Rows partners = model.links().partners();
    int anchor = cluster.nominalPin(anchorPin);
    for (int i = partners.start(anchor); i < partners.end(anchor); i++) {
      PbNode site = type.nodeOf(partners.item(i));
      if (site.type().model().index() == circuit.model(atom).index()
          && type.portOf(partners.item(i)).modelPort() == circuit.portOf(ownPin)
          && cluster.isAvailable(site)
          && put(atom, site)) {
        return true;
      }
    }
    return false;
  }

  private boolean put(int atom, PbNode site) {
    int node = pinned.applyAsInt(atom);
    if (node >= 0 && node != site.id()
        || !PrimitiveCatalog.fits(circuit, atom, site.type())
        || !seats.allows(atom, type, site)
        || !matchesOtherSlices(atom, site)) {
      return false;
    }
    cluster.add(atom, site);
    return true;
  }

  /** The slices of a memory must use the same pins; the budget sees to it that the nets agree. */
  private boolean matchesOtherSlices(int atom, PbNode site) {
    if (site.parent() < 0 || type.node(site.parent()).type().role() != PbType.Role.MEMORY) {
      return true;
    }
    for (int i = 0; i < cluster.size(); i++) {
      int other = cluster.atom(i);
      if (type.node(cluster.nodeOf(other)).parent() == site.parent()) {
        return usesSharedPinsOf(atom, other, site) && usesSharedPinsOf(other, atom, site);
      }
    }
    return true;
  }

  private boolean usesSharedPinsOf(int atom, int other, PbNode slice) {
    for (int pin = circuit.firstPin(other); pin < circuit.endPin(other); pin++) {
      int slicePin = slice.pin(slice.type().portFor(circuit.portOf(pin)), circuit.bitOf(pin));
      if (!circuit.isDriver(pin)
          && isShared(slicePin)
          && circuit.findPin(atom, circuit.portOf(pin), circuit.bitOf(pin)) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isShared(int slicePin) {
    Rows entering = type.edgesInto();
    return type.edgesFrom().size(type.edge(entering.item(entering.start(slicePin))).from()) > 1;
  }
}
