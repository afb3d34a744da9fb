package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.PrimitiveCatalog;

/**
 * Compares the sites that a set of atoms needs with the sites that an area has, without packing
 * anything.
 *
 * <p>The need is a lower bound. For each set of primitives that some atom can use, the atoms that
 * can use no others are held against the most such primitives that a block has in any one choice of
 * modes. It is cheap enough to follow a region that is being dragged.
 */
public final class SiteDemand {
  /**
   * The balance for one kind of atom.
   *
   * @param types the names of the block types that can hold that kind
   */
  public record Balance(String types, int[] atoms, int needed, int available) {
    public boolean isShort() {
      return needed > available;
    }
  }

  private final Circuit circuit;
  private final Fabric fabric;
  private final Map<PbType, Integer> primitiveIndex = new IdentityHashMap<>();
  private final List<PbType> primitives = new ArrayList<>();
  private final BitSet[] usable;
  private final Map<BitSet, int[]> capacities = new HashMap<>();

  public SiteDemand(Circuit circuit, Fabric fabric) {
    this.circuit = circuit;
    this.fabric = fabric;
    usable = new BitSet[circuit.atomCount()];
    for (BlockType block : fabric.blockTypes()) {
      for (int node = 0; node < block.nodeCount(); node++) {
        PbType type = block.node(node).type();
        if (type.isPrimitive() && primitiveIndex.putIfAbsent(type, primitives.size()) == null) {
          primitives.add(type);
        }
      }
    }
  }

  /** Returns a balance for each kind of atom among some, in an area of a device. */
  public List<Balance> balances(int[] atoms, Sites sites, BitSet area) {
    List<Balance> balances = new ArrayList<>();
    for (BitSet kind : kindsOf(atoms)) {
      int[] members = Arrays.stream(atoms).filter(atom -> isOfKind(atom, kind)).toArray();
      balances.add(balance(members, capacityByType(kind), sites, area));
    }
    return balances;
  }

  /** Returns the block types that have primitives enough for some atoms in one block. */
  BitSet hostsOf(int[] atoms) {
    BitSet hosts = new BitSet();
    hosts.set(0, fabric.blockTypes().size());
    for (BitSet kind : kindsOf(atoms)) {
      long count = Arrays.stream(atoms).filter(atom -> isOfKind(atom, kind)).count();
      int[] capacity = capacityByType(kind);
      for (int type = 0; type < capacity.length; type++) {
        hosts.set(type, hosts.get(type) && capacity[type] >= count);
      }
    }
    return hosts;
  }

  /** Inputs and outputs compete for the same blocks, so all pads together are a kind too. */
  private Set<BitSet> kindsOf(int[] atoms) {
    Set<BitSet> kinds = new LinkedHashSet<>();
    BitSet pads = new BitSet();
    for (int atom : atoms) {
      CellModel.Kind model = circuit.model(atom).kind();
      if (model == CellModel.Kind.INPUT_PAD || model == CellModel.Kind.OUTPUT_PAD) {
        pads.or(usableBy(atom));
      }
      kinds.add(usableBy(atom));
    }
    kinds.add(pads);
    kinds.removeIf(BitSet::isEmpty);
    return kinds;
  }

  private BitSet usableBy(int atom) {
    if (usable[atom] == null) {
      usable[atom] = new BitSet();
      for (int i = 0; i < primitives.size(); i++) {
        PbType type = primitives.get(i);
        boolean sameModel = type.model().index() == circuit.model(atom).index();
        usable[atom].set(i, sameModel && PrimitiveCatalog.fits(circuit, atom, type));
      }
    }
    return usable[atom];
  }

  private boolean isOfKind(int atom, BitSet kind) {
    BitSet own = usableBy(atom);
    for (int i = own.nextSetBit(0); i >= 0; i = own.nextSetBit(i + 1)) {
      if (!kind.get(i)) {
        return false;
      }
    }
    return !own.isEmpty();
  }

  private int[] capacityByType(BitSet kind) {
    return capacities.computeIfAbsent(
        kind, key -> fabric.blockTypes().stream().mapToInt(type -> capacity(type, key)).toArray());
  }

  private int capacity(BlockType block, BitSet kind) {
    int[] below = new int[block.nodeCount()];
    for (int id = below.length - 1; id >= 0; id--) {
      PbNode node = block.node(id);
      below[id] = node.type().isPrimitive() && kind.get(primitiveIndex.get(node.type())) ? 1 : 0;
      for (int[] children : node.children()) {
        below[id] = Math.max(below[id], Arrays.stream(children).map(child -> below[child]).sum());
      }
    }
    return below[0];
  }

  private Balance balance(int[] atoms, int[] capacity, Sites sites, BitSet area) {
    List<BlockType> hosts = new ArrayList<>(fabric.blockTypes());
    hosts.removeIf(type -> capacity[type.index()] == 0);
    hosts.sort(Comparator.comparingInt(type -> -capacity[type.index()]));
    BitSet counted = new BitSet();
    int left = atoms.length;
    int needed = 0;
    for (BlockType type : hosts) {
      int before = counted.cardinality();
      counted.or(sites.accepting(type.index(), area));
      int used = Math.min(counted.cardinality() - before, blocksFor(left, capacity[type.index()]));
      needed += used;
      left = Math.max(0, left - used * capacity[type.index()]);
    }
    needed += blocksFor(left, capacity[hosts.get(0).index()]);
    String names = hosts.stream().map(BlockType::name).collect(Collectors.joining(" or "));
    return new Balance(names, atoms, needed, counted.cardinality());
  }

  private static int blocksFor(int atoms, int perBlock) {
    return (atoms + perBlock - 1) / perBlock;
  }
}
