package org.kilneda.ui.selection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.Cluster;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/**
 * A packed block as a selectable element. The design state that it belongs to always has a result.
 */
public record BlockElement(DesignState state, int block) implements Element {
  public Cluster cluster() {
    return state.result().orElseThrow().packing().cluster(block);
  }

  @Override
  public String name() {
    return cluster().name();
  }

  @Override
  public String note() {
    return cluster().type().name() + site().map(site -> " at " + site).orElse("");
  }

  /** Returns where the block is placed, in words. */
  public Optional<String> site() {
    return state
        .placement()
        .map(
            placement ->
                "("
                    + placement.x(block)
                    + ","
                    + placement.y(block)
                    + ")"
                    + (placement.tileOf(block).capacity() > 1
                        ? ", sub-tile " + placement.slot(block)
                        : ""));
  }

  @Override
  public Icons icon() {
    return Icons.BLOCK;
  }

  @Override
  public BitSet atoms() {
    BitSet atoms = new BitSet();
    Arrays.stream(cluster().atoms()).forEach(atoms::set);
    return atoms;
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name());
    facts.put("Type", cluster().type().name());
    site().ifPresent(site -> facts.put("Site", site));
    facts.putAll(Counts.byKind(state.circuit(), atoms()));
    int used = state.result().orElseThrow().netlist().blockTerminals().size(block);
    facts.put("Pins in use", used + " of " + cluster().type().externalPinCount());
    return facts;
  }

  @Override
  public Optional<Location> source() {
    return Arrays.stream(cluster().atoms()).mapToObj(state.circuit()::location).findFirst();
  }
}
