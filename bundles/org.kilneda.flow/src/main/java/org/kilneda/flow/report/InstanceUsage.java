package org.kilneda.flow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;

/**
 * How many LUTs, flip-flops and hard blocks of each kind lie in each instance of a circuit. The
 * instances are the scopes of a {@link ScopeTree}, and pads are not counted.
 */
public final class InstanceUsage {
  /** The reports list no more instances than this: the largest. */
  private static final int MAX_LISTED = 200;

  private static final String LUTS = "LUTs";
  private static final String FLIP_FLOPS = "flip-flops";

  private final ScopeTree scopes;
  private final List<String> kinds = new ArrayList<>(List.of(LUTS, FLIP_FLOPS));

  /** By kind, and then by scope. */
  private final List<int[]> own = new ArrayList<>();

  private final List<int[]> totals = new ArrayList<>();
  private final BitSet listed = new BitSet();

  public InstanceUsage(ScopeTree scopes) {
    this.scopes = scopes;
    Circuit circuit = scopes.circuit();
    int[] kindOfModel = kindsOfModels(circuit);
    kinds.forEach(kind -> own.add(new int[scopes.scopeCount()]));
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (!circuit.model(atom).isPad()) {
        own.get(kindOfModel[circuit.model(atom).index()])[scopes.scopeOf(atom)]++;
      }
    }
    for (int[] counts : own) {
      int[] total = counts.clone();
      for (int scope = total.length - 1; scope > ScopeTree.TOP; scope--) {
        total[scopes.parent(scope)] += total[scope];
      }
      totals.add(total);
    }
    // A scope comes before those in it and is no smaller, so no child is listed without it.
    largestFirst(IntStream.range(0, scopes.scopeCount())).limit(MAX_LISTED).forEach(listed::set);
  }

  /** Adds a kind for each hard block that the circuit has, and returns the kind of each model. */
  private int[] kindsOfModels(Circuit circuit) {
    BitSet used = new BitSet();
    IntStream.range(0, circuit.atomCount()).forEach(atom -> used.set(circuit.model(atom).index()));
    int[] kindOfModel = new int[used.length()];
    for (CellModel model : circuit.library().models()) {
      if (used.get(model.index()) && model.isFlipFlop()) {
        kindOfModel[model.index()] = kinds.indexOf(FLIP_FLOPS);
      } else if (used.get(model.index()) && model.kind() == CellModel.Kind.BLACK_BOX) {
        kindOfModel[model.index()] = kinds.size();
        kinds.add(model.name());
      }
    }
    return kindOfModel;
  }

  private Stream<Integer> largestFirst(IntStream some) {
    return some.boxed().sorted(Comparator.comparingInt(scope -> -scopes.size(scope)));
  }

  ScopeTree scopes() {
    return scopes;
  }

  /** Returns what is counted: LUTs, flip-flops, and then the models of the hard blocks. */
  public List<String> kinds() {
    return Collections.unmodifiableList(kinds);
  }

  /** Returns the atoms of a kind that are directly in an instance. */
  public int own(int scope, int kind) {
    return own.get(kind)[scope];
  }

  /** Returns the atoms of a kind that are in an instance, at any depth. */
  public int total(int scope, int kind) {
    return totals.get(kind)[scope];
  }

  /** Returns a total as text, with the instance's own share in brackets if that is less. */
  public String text(int scope, int kind) {
    int total = total(scope, kind);
    return total == own(scope, kind)
        ? Integer.toString(total)
        : total + " (" + own(scope, kind) + ")";
  }

  /** Returns the instances directly in one, the largest first. */
  public List<Integer> children(int scope) {
    return largestFirst(Arrays.stream(scopes.children().row(scope))).toList();
  }

  /** Returns those {@link #children} that the reports list. */
  List<Integer> listedChildren(int scope) {
    return children(scope).stream().filter(listed::get).toList();
  }

  /**
   * Returns the field {@code instances} of the summary: the listed ones, each before those in it.
   */
  public List<Map<String, Object>> fields() {
    List<Map<String, Object>> instances = new ArrayList<>();
    addFields(ScopeTree.TOP, instances);
    return instances;
  }

  private void addFields(int scope, List<Map<String, Object>> instances) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("path", scopes.path(scope));
    fields.put("total", countsOf(scope, totals));
    fields.put("own", countsOf(scope, own));
    instances.add(fields);
    listedChildren(scope).forEach(child -> addFields(child, instances));
  }

  private Map<String, Object> countsOf(int scope, List<int[]> counts) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Map<String, Integer> hardBlocks = new LinkedHashMap<>();
    fields.put("luts", counts.get(0)[scope]);
    fields.put("flip_flops", counts.get(1)[scope]);
    for (int kind = 2; kind < kinds.size(); kind++) {
      if (counts.get(kind)[scope] > 0) {
        hardBlocks.put(kinds.get(kind), counts.get(kind)[scope]);
      }
    }
    if (!hardBlocks.isEmpty()) {
      fields.put("hard_blocks", hardBlocks);
    }
    return fields;
  }
}
