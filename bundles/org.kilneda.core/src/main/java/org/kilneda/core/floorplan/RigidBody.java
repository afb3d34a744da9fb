package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.Location;

/**
 * Groups of atoms, not yet packed, whose blocks must keep fixed offsets from each other: the groups
 * of a relative macro, or the pieces of a carry chain.
 *
 * @param description a plural phrase for messages
 * @param groups the first has no offset
 */
public record RigidBody(String description, List<RelativeMacro.Group> groups) {
  /** Returns the relative macros, and the chains of known shape that some directive touches. */
  public static List<RigidBody> all(Zoning zoning, List<CarryChain> chains) {
    List<RigidBody> bodies = new ArrayList<>();
    for (RelativeMacro macro : zoning.directives().relative()) {
      bodies.add(new RigidBody("the groups of " + macro.origin(), macro.groups()));
    }
    for (CarryChain chain : chains) {
      boolean isDirected =
          Arrays.stream(chain.atoms()).anyMatch(atom -> zoning.zoneOf(atom).index() != 0);
      if (isDirected && (chain.blockCount() == 1 || chain.dx() != 0 || chain.dy() != 0)) {
        bodies.add(of(chain, zoning.circuit()));
      }
    }
    return bodies;
  }

  private static RigidBody of(CarryChain chain, Circuit circuit) {
    List<RelativeMacro.Group> pieces = new ArrayList<>();
    for (int i = 0; i < chain.blockCount(); i++) {
      pieces.add(
          new RelativeMacro.Group(
              Location.NONE, chain.piece(i), i * chain.dx(), i * chain.dy(), 0));
    }
    return new RigidBody(
        "the adders of the carry chain from \"" + circuit.atomName(chain.atoms()[0]) + '"', pieces);
  }

  /**
   * Returns, for each group, the allowed sites at which every other group also lands on an allowed
   * site.
   */
  public List<BitSet> reachable(Sites sites, List<BitSet> allowed) {
    List<BitSet> reachable = Stream.generate(BitSet::new).limit(groups.size()).toList();
    int[] landings = new int[groups.size()];
    for (int leader : allowed.get(0).stream().toArray()) {
      boolean suits = true;
      for (int i = 0; suits && i < landings.length; i++) {
        RelativeMacro.Group group = groups.get(i);
        landings[i] = sites.shifted(leader, group.dx(), group.dy(), group.slotOffset());
        suits = landings[i] >= 0 && allowed.get(i).get(landings[i]);
      }
      for (int i = 0; suits && i < landings.length; i++) {
        reachable.get(i).set(landings[i]);
      }
    }
    return reachable;
  }
}
