package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PrimitiveCatalog;

/** The primitives that each atom may be on under some {@link Seating}s. */
public final class Seats {
  public static final Seats ANY = new Seats(List.of());

  private final Map<Integer, List<Seating>> byAtom = new HashMap<>();

  Seats(List<Seating> seatings) {
    for (Seating seating : seatings) {
      for (int atom : seating.atoms()) {
        byAtom.computeIfAbsent(atom, any -> new ArrayList<>()).add(seating);
      }
    }
  }

  /** Returns whether any of some atoms is confined. */
  public boolean binds(int[] atoms) {
    return Arrays.stream(atoms).anyMatch(byAtom::containsKey);
  }

  public boolean allows(int atom, BlockType type, PbNode primitive) {
    return byAtom.isEmpty()
        || byAtom.getOrDefault(atom, List.of()).stream()
            .allMatch(seating -> seating.allows().test(type, primitive));
  }

  /** Throws an {@link InputException} if some atom is left without a primitive that suits it. */
  void requireOneEach(Circuit circuit, Fabric fabric) {
    byAtom.forEach(
        (atom, seatings) -> {
          if (fabric.blockTypes().stream().noneMatch(type -> hasSeat(circuit, atom, type))) {
            throw new InputException(
                Origin.conflict(
                    seatings.stream().map(Seating::origin).toList(),
                    "the architecture has no primitive there for "
                        + circuit.model(atom).name()
                        + " \""
                        + circuit.atomName(atom)
                        + "\""));
          }
        });
  }

  private boolean hasSeat(Circuit circuit, int atom, BlockType type) {
    return IntStream.range(0, type.nodeCount())
        .mapToObj(type::node)
        .anyMatch(
            node ->
                node.type().isPrimitive()
                    && node.type().model().index() == circuit.model(atom).index()
                    && PrimitiveCatalog.fits(circuit, atom, node.type())
                    && allows(atom, type, node));
  }
}
