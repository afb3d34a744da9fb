package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/** A level of the circuit's hierarchy as a selectable element. */
public record ScopeElement(DesignState state, int scope) implements Element {
  @Override
  public String name() {
    return state.scopes().name(scope);
  }

  /** Returns its name from the top, such as {@code cpu/alu}. The top has the circuit's name. */
  public String path() {
    return scope == ScopeTree.TOP ? name() : state.scopes().path(scope);
  }

  /** Returns what the names of its atoms start with, apart from those that synthesis made up. */
  public String prefix() {
    return state.scopes().prefix(scope);
  }

  @Override
  public String note() {
    return Counts.of(state.scopes().size(scope), "atom");
  }

  @Override
  public Icons icon() {
    return Icons.SCOPE;
  }

  @Override
  public BitSet atoms() {
    return state.scopes().atomsIn(scope);
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", path());
    facts.putAll(Counts.byKind(state.circuit(), atoms()));
    state
        .result()
        .ifPresent(
            result ->
                facts.put(
                    "Blocks",
                    Long.toString(
                        atoms().stream().map(result.packing()::blockOf).distinct().count())));
    return facts;
  }

  @Override
  public Object identity() {
    return List.of(getClass(), prefix());
  }
}
