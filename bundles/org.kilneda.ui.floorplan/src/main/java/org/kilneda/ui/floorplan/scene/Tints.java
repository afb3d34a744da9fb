package org.kilneda.ui.floorplan.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.ScopeElement;

/** The lasting highlights of one placement: the tint of each atom, block and net that has one. */
public final class Tints {
  static final Tints NONE = new Tints(0, 0);

  private static final int MAX_NETS = 200;

  private final Tint[] atoms;
  private final Tint[] blocks;
  private final Map<Integer, Tint> nets = new HashMap<>();
  private final Map<Tint, List<Element>> elements = new EnumMap<>(Tint.class);

  private Tints(int atomCount, int blockCount) {
    atoms = new Tint[atomCount];
    blocks = new Tint[blockCount];
  }

  /**
   * Looks up {@link ElementNames} in a state. Where elements overlap, the smaller one's tint shows.
   */
  static Tints of(DesignState state, BlockNetlist netlist, Map<String, Tint> byName) {
    Tints tints = new Tints(state.circuit().atomCount(), netlist.blockCount());
    Map<Integer, Tint> circuitNets = new HashMap<>();
    ElementNames.find(state, byName.keySet()).entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                found ->
                    found.getValue() instanceof ScopeElement scope
                        ? -state.scopes().size(scope.scope())
                        : 0))
        .forEach(
            found -> {
              Tint tint = byName.get(found.getKey());
              tints
                  .elements
                  .computeIfAbsent(tint, first -> new ArrayList<>())
                  .add(found.getValue());
              if (found.getValue() instanceof NetElement net) {
                circuitNets.put(net.net(), tint);
              } else {
                found.getValue().atoms().stream()
                    .forEach(
                        atom -> {
                          tints.atoms[atom] = tint;
                          tints.blocks[netlist.packing().blockOf(atom)] = tint;
                        });
              }
            });
    IntStream.range(0, netlist.netCount())
        .filter(net -> circuitNets.containsKey(netlist.circuitNet(net)))
        .limit(MAX_NETS)
        .forEach(net -> tints.nets.put(net, circuitNets.get(netlist.circuitNet(net))));
    return tints;
  }

  public Optional<Tint> ofAtom(int atom) {
    return atom < atoms.length ? Optional.ofNullable(atoms[atom]) : Optional.empty();
  }

  /** Returns the tint of a block, which is that of any of its atoms. */
  public Optional<Tint> ofBlock(int block) {
    return block < blocks.length ? Optional.ofNullable(blocks[block]) : Optional.empty();
  }

  /** Returns the tints of the nets between blocks, by their numbers in the block netlist. */
  Map<Integer, Tint> nets() {
    return nets;
  }

  Optional<Legend> legend() {
    List<Legend.Key> keys = new ArrayList<>();
    elements.forEach(
        (tint, all) ->
            keys.add(
                new Legend.Key(
                    Legend.Sample.PATCH,
                    tint.colour(),
                    all.size() == 1
                        ? all.get(0).name()
                        : Counts.of(
                            all.size(),
                            all.stream().allMatch(AtomElement.class::isInstance)
                                ? "atom"
                                : "element"))));
    if (nets.size() == MAX_NETS) {
      keys.add(new Legend.Key(Legend.Sample.NONE, 0, "the first " + MAX_NETS + " nets"));
    }
    return keys.isEmpty() ? Optional.empty() : Optional.of(Legend.of("Highlights", keys));
  }
}
