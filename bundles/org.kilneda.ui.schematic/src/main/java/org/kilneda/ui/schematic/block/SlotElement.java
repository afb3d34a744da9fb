package org.kilneda.ui.schematic.block;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;

/** A slot of a block that holds atoms, as a selectable element. */
record SlotElement(BlockElement block, Occupancy occupancy, PbNode node) implements Element {
  @Override
  public DesignState state() {
    return block.state();
  }

  @Override
  public String name() {
    return block.name() + ": " + occupancy.pathOf(node);
  }

  @Override
  public String note() {
    return Counts.of(atoms().cardinality(), "atom");
  }

  @Override
  public Icons icon() {
    return Icons.MODE;
  }

  @Override
  public BitSet atoms() {
    return occupancy.atomsIn(node);
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Slot", occupancy.pathOf(node));
    facts.put("Block", block.name());
    occupancy.modeName(node).ifPresent(mode -> facts.put("Mode", mode));
    facts.putAll(Counts.byKind(state().circuit(), atoms()));
    facts.put("Pins in use", occupancy.pinsOf(node).length + " of " + node.type().pinCount());
    return facts;
  }

  @Override
  public Optional<Location> source() {
    return atoms().stream().mapToObj(state().circuit()::location).findFirst();
  }
}
