package org.kilneda.ui.views;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.flow.reliability.ReliabilityReport;
import org.kilneda.flow.reliability.WeakGate;
import org.kilneda.flow.report.Decimals;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.run.Latest;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Element;

/**
 * The view of the gates with the greatest risk in the latest reliability assessment. If that is of
 * the active design, the gates are also its atoms.
 */
public final class WeakGatesView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".weakGates";

  /** The JSON file has all. */
  private static final int MOST_ROWS = 2000;

  private TableViewer table;
  private List<Line> lines = List.of();

  private record Line(WeakGate gate, Optional<AtomElement> atom) implements IAdaptable {
    @Override
    public <T> T getAdapter(Class<T> adapter) {
      return atom.map(
              element ->
                  adapter.isInstance(element) ? adapter.cast(element) : element.getAdapter(adapter))
          .orElse(null);
    }
  }

  @Override
  StructuredViewer createContent(Composite parent) {
    table =
        new Columns<>(parent, Line.class, SWT.MULTI | SWT.VIRTUAL)
            .text("Gate", 1, line -> line.gate.name(), line -> Icons.LUT.image())
            .number(
                "Share of risk", "00.00 %", line -> Decimals.of(100 * line.gate.share(), 2) + " %")
            .number("Observability", "0.000", line -> Decimals.of(line.gate.observability(), 3))
            .number("Fault rate", "0.000000", line -> Decimals.upTo(line.gate.faultRate(), 9))
            .text("Source", 2, line -> line.gate.location().brief())
            .viewer();
    table.addDoubleClickListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Line line
              && line.atom.isEmpty()) {
            Navigation.openSource(getSite().getPage(), line.gate.location());
          }
        });
    Runnable leave = Latest.RELIABILITY.follow(new UiTask(parent, this::showState)::request);
    parent.addDisposeListener(event -> leave.run());
    return table;
  }

  @Override
  void showState() {
    Optional<ReliabilityReport> report = Latest.RELIABILITY.get();
    setContentDescription(
        report
            .map(
                found ->
                    found.request().circuit().getFileName()
                        + " is right with probability "
                        + Decimals.of(found.reliability(), 6)
                        + " ("
                        + found.basis()
                        + ")")
            .orElse("Choose Run As > Kiln Reliability on a design or a circuit."));
    Map<String, AtomElement> atoms = new HashMap<>();
    state()
        .filter(shown -> report.filter(found -> isOf(shown, found.request().circuit())).isPresent())
        .ifPresent(
            shown ->
                IntStream.range(0, shown.circuit().atomCount())
                    .forEach(
                        atom ->
                            atoms.put(
                                shown.circuit().atomName(atom), new AtomElement(shown, atom))));
    lines =
        report.map(ReliabilityReport::weakGates).orElse(List.of()).stream()
            .limit(MOST_ROWS)
            .map(gate -> new Line(gate, Optional.ofNullable(atoms.get(gate.name()))))
            .toList();
    table.setInput(lines);
    Columns.entitle(table, "Gate", report.map(found -> found.weakGates().size()).orElse(0));
  }

  private static boolean isOf(DesignState design, Path circuit) {
    return design.request().circuits().contains(circuit)
        || WorkspaceFiles.pathOf(design.session().file()).equals(circuit);
  }

  @Override
  void follow(List<Element> elements) {
    BitSet atoms = new BitSet();
    elements.forEach(element -> atoms.or(element.atoms()));
    table.setSelection(
        new StructuredSelection(
            lines.stream()
                .filter(line -> line.atom.filter(element -> atoms.get(element.atom())).isPresent())
                .toList()),
        true);
  }
}
