package org.kilneda.ui.views;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.flow.report.Decimals;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.ScopeElement;

/** The paths that end in an instance, at any depth, summed up. It adapts to that instance. */
final class InstanceSlack implements IAdaptable {
  private final ScopeElement instance;
  private double worstNs = Double.POSITIVE_INFINITY;
  private double totalNs;
  private int failing;
  private int paths;

  private InstanceSlack(ScopeElement instance) {
    this.instance = instance;
  }

  /**
   * Groups paths, which come worst first, and returns the groups in that order, outermost first.
   */
  static List<InstanceSlack> of(DesignState state, List<PathElement> worstFirst) {
    Map<Integer, InstanceSlack> byScope = new TreeMap<>();
    BitSet ends = new BitSet();
    for (PathElement path : worstFirst) {
      boolean isWorst = !ends.get(path.path().endPin());
      ends.set(path.path().endPin());
      scopesOf(path)
          .forEach(
              scope ->
                  byScope
                      .computeIfAbsent(
                          scope, any -> new InstanceSlack(new ScopeElement(state, scope)))
                      .add(path, isWorst));
    }
    return byScope.values().stream()
        .sorted(Comparator.comparingDouble(group -> group.worstNs))
        .toList();
  }

  /** Returns the scopes that a path ends in, from the innermost to the top. */
  private static IntStream scopesOf(PathElement path) {
    ScopeTree scopes = path.state().scopes();
    return IntStream.iterate(
        scopes.scopeOf(scopes.circuit().atomOf(path.path().endPin())),
        scope -> scope >= ScopeTree.TOP,
        scopes::parent);
  }

  private void add(PathElement path, boolean isWorstToItsEnd) {
    paths++;
    path.path().slackNs().ifPresent(slackNs -> worstNs = Math.min(worstNs, slackNs));
    if (isWorstToItsEnd && path.isViolated()) {
      failing++;
      totalNs += path.path().marginNs();
    }
  }

  /** Makes a table for such groups. */
  static TableViewer table(Composite parent) {
    return new Columns<>(parent, InstanceSlack.class, SWT.SINGLE | SWT.VIRTUAL)
        .text("Instance", 1, InstanceSlack::name, group -> Icons.SCOPE.image())
        .tip("Select one to list only the paths that end in it")
        .number("Worst", "-00.000", group -> group.ifTimed(group.worstNs))
        .tip("The least slack, in ns")
        .number("Total", "-0000.000", group -> group.ifTimed(group.totalNs))
        .tip("The sum of the slacks of the endpoints that fail, in ns")
        .number("Failing", "00000", group -> Integer.toString(group.failing))
        .tip("The endpoints that fail")
        .number("Paths", "00000", group -> Integer.toString(group.paths))
        .viewer();
  }

  private String ifTimed(double ns) {
    return Double.isFinite(worstNs) ? Decimals.of(ns, 3) : "none";
  }

  String name() {
    return instance.path();
  }

  boolean holds(PathElement path) {
    return scopesOf(path).anyMatch(scope -> scope == instance.scope());
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return Adapters.adapt(instance, adapter);
  }

  /** Is equal for the same instance in another list, so that a table keeps it selected. */
  @Override
  public boolean equals(Object other) {
    return other instanceof InstanceSlack that && instance.prefix().equals(that.instance.prefix());
  }

  @Override
  public int hashCode() {
    return instance.prefix().hashCode();
  }
}
