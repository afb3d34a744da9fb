package org.kilneda.ui.views;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.kilneda.core.diagnostic.Location;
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
  private Assessed assessed =
      new Assessed("Choose Run As > Kiln Reliability on a design or a circuit.", "", 0, List.of());

  /** What the view has of an assessment, which outlasts a restart. */
  private record Assessed(String verdict, String circuit, int gateCount, List<WeakGate> weakest) {
    static Assessed of(ReliabilityReport report) {
      Path circuit = report.request().circuit();
      return new Assessed(
          circuit.getFileName()
              + " is right with probability "
              + Decimals.of(report.reliability(), 6)
              + " ("
              + report.basis()
              + ")",
          circuit.toString(),
          report.weakGates().size(),
          report.weakGates().stream().limit(MOST_ROWS).toList());
    }
  }

  private record Line(WeakGate gate, Optional<AtomElement> atom) implements IAdaptable {
    @Override
    public <T> T getAdapter(Class<T> adapter) {
      return Adapters.adapt(atom.orElse(null), adapter);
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
    assessed = Latest.RELIABILITY.get().map(Assessed::of).orElse(assessed);
    setContentDescription(assessed.verdict);
    Map<String, AtomElement> atoms = new HashMap<>();
    state()
        .filter(shown -> isOf(shown, Path.of(assessed.circuit)))
        .ifPresent(
            shown ->
                IntStream.range(0, shown.circuit().atomCount())
                    .forEach(
                        atom ->
                            atoms.put(
                                shown.circuit().atomName(atom), new AtomElement(shown, atom))));
    lines =
        assessed.weakest.stream()
            .map(gate -> new Line(gate, Optional.ofNullable(atoms.get(gate.name()))))
            .toList();
    table.setInput(lines);
    Columns.entitle(table, "Gate", assessed.gateCount);
  }

  @Override
  void save(IMemento memento) {
    memento.putString("verdict", assessed.verdict);
    memento.putString("circuit", assessed.circuit);
    memento.putInteger("gates", assessed.gateCount);
    SavedTables.save(
        memento, "gate", assessed.weakest.stream().map(WeakGatesView::cellsOf).toList());
  }

  @Override
  void restore(IMemento memento) {
    if (memento.getString("verdict") != null) {
      assessed =
          new Assessed(
              memento.getString("verdict"),
              memento.getString("circuit"),
              memento.getInteger("gates"),
              SavedTables.restore(memento, "gate").stream().map(WeakGatesView::gateOf).toList());
      showState();
    }
  }

  private static List<String> cellsOf(WeakGate gate) {
    return Stream.of(
            gate.name(),
            gate.faultRate(),
            gate.observability(),
            gate.share(),
            gate.location().file(),
            gate.location().line())
        .map(Object::toString)
        .toList();
  }

  private static WeakGate gateOf(List<String> cells) {
    return new WeakGate(
        cells.get(0),
        Double.parseDouble(cells.get(1)),
        Double.parseDouble(cells.get(2)),
        Double.parseDouble(cells.get(3)),
        new Location(cells.get(4), Integer.parseInt(cells.get(5))));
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
