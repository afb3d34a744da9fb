package org.kilneda.core.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.packing.BlockNetlist;

/** Joins pairwise offsets between blocks into rigid {@link Macro}s. */
public final class MacroBuilder {
  private final BlockNetlist netlist;

  /** By block: the members of its macro so far, by block; or {@code null}. */
  private final List<Map<Integer, Macro.Member>> groups;

  public MacroBuilder(BlockNetlist netlist) {
    this.netlist = netlist;
    groups = new ArrayList<>(Collections.nCopies(netlist.blockCount(), null));
  }

  /**
   * Adds the netlist's chains: the blocks that {@link DirectConnection}s tie together.
   *
   * @throws InfeasibleException if they would need one block in two places
   */
  public MacroBuilder addChains() {
    for (DirectConnection connection : DirectConnection.of(netlist)) {
      int net = netlist.netOf(connection.terminal());
      DirectWire.Step step = connection.step();
      int from = netlist.blockOf(netlist.driver(net));
      int to = netlist.blockOf(connection.terminal());
      if (!relate(from, to, step.dx(), step.dy(), connection.link().slotOffset())) {
        throw new InfeasibleException(
            "place.chain-conflict",
            "the chain through net \"" + netlist.netName(net) + "\" cannot be laid out straight",
            "Check that the chain neither branches nor closes on itself.");
      }
    }
    return this;
  }

  /**
   * Fixes where one block lies from another.
   *
   * @return false, with nothing changed, if that contradicts earlier offsets or puts two blocks on
   *     one site
   */
  public boolean relate(int anchor, int block, int dx, int dy, int slotOffset) {
    Map<Integer, Macro.Member> into = groupOf(anchor);
    Map<Integer, Macro.Member> joining = groupOf(block);
    Macro.Member base = into.get(anchor);
    Macro.Member own = joining.get(block);
    int shiftX = base.dx() + dx - own.dx();
    int shiftY = base.dy() + dy - own.dy();
    int shiftSlot = base.slotOffset() + slotOffset - own.slotOffset();
    if (into == joining) {
      return shiftX == 0 && shiftY == 0 && shiftSlot == 0;
    }
    List<Macro.Member> shifted = new ArrayList<>();
    for (Macro.Member member : joining.values()) {
      Macro.Member moved =
          new Macro.Member(
              member.block(),
              member.dx() + shiftX,
              member.dy() + shiftY,
              member.slotOffset() + shiftSlot);
      if (into.values().stream().anyMatch(other -> isSameSite(moved, other))) {
        return false;
      }
      shifted.add(moved);
    }
    for (Macro.Member member : shifted) {
      into.put(member.block(), member);
      groups.set(member.block(), into);
    }
    return true;
  }

  private static boolean isSameSite(Macro.Member a, Macro.Member b) {
    return a.dx() == b.dx() && a.dy() == b.dy() && a.slotOffset() == b.slotOffset();
  }

  private Map<Integer, Macro.Member> groupOf(int block) {
    if (groups.get(block) == null) {
      groups.set(block, new LinkedHashMap<>(Map.of(block, new Macro.Member(block, 0, 0, 0))));
    }
    return groups.get(block);
  }

  /** Returns the macros. A chain's first member is its head. */
  public List<Macro> build() {
    List<Macro> macros = new ArrayList<>();
    for (int block = 0; block < groups.size(); block++) {
      Map<Integer, Macro.Member> group = groups.get(block);
      if (group != null && group.size() > 1 && group.keySet().iterator().next() == block) {
        macros.add(new Macro(List.copyOf(group.values())));
      }
    }
    return macros;
  }
}
