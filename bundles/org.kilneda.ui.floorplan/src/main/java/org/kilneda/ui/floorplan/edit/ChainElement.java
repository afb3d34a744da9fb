package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;

/** A carry chain, placed or not. */
public record ChainElement(DesignState state, CarryChain chain) implements Element {
  @Override
  public String name() {
    return state.circuit().atomName(chain.atoms()[0]);
  }

  @Override
  public String note() {
    return Counts.of(chain.atoms().length, "atom") + ", " + Counts.of(chain.blockCount(), "block");
  }

  @Override
  public Icons icon() {
    return Icons.CELL;
  }

  @Override
  public BitSet atoms() {
    BitSet atoms = new BitSet();
    Arrays.stream(chain.atoms()).forEach(atoms::set);
    return atoms;
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Head", name());
    facts.put("Kind", Kind.CHAIN.noun());
    facts.put("Length", note());
    return facts;
  }

  @Override
  public Optional<Location> source() {
    return Optional.of(state.circuit().location(chain.atoms()[0]));
  }
}
