package org.kilneda.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Figure;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.RunComparison;
import org.kilneda.launch.RunComparison.Difference;
import org.kilneda.launch.RunComparison.SlackChange;
import org.kilneda.launch.run.RunHistory.Choice;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.PathElement;

/**
 * How the run on show differs from another: in its settings, its figures and each endpoint's slack.
 */
public final class ComparisonView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".comparison";

  private static final List<Figure> FIGURES =
      List.of(
          RunFigures.CRITICAL_PATH,
          RunFigures.SETUP_SLACK,
          RunFigures.YIELD,
          RunFigures.WIRELENGTH);

  private Label heading;
  private FabricChanges fabric;
  private TableViewer differences;
  private TableViewer slacks;
  private Optional<RunComparison> shown = Optional.empty();

  /** A row of the slacks, which selects its path in the run on show. */
  private record Row(DesignState state, SlackChange change) implements IAdaptable {
    @Override
    public <T> T getAdapter(Class<T> adapter) {
      return change
          .now()
          .map(end -> Adapters.adapt(new PathElement(state, end.path()), adapter))
          .orElse(null);
    }
  }

  @Override
  StructuredViewer createContent(Composite parent) {
    heading = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(1, SWT.DEFAULT)
        .applyTo(heading);
    fabric = new FabricChanges(parent);
    SashForm tables = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).indent(0, 3).applyTo(tables);
    differences =
        new Columns<>(tables, Difference.class, SWT.SINGLE)
            .text("What differs", 2, Difference::subject)
            .text("Base", 1, Difference::base)
            .text("On show", 1, Difference::now)
            .viewer();
    slacks =
        new Columns<>(tables, Row.class, SWT.MULTI | SWT.VIRTUAL)
            .text("Endpoint", 1, row -> row.change.endpoint(), ComparisonView::iconOf)
            .number("Check", "setup", row -> row.change.check().name().toLowerCase(Locale.ROOT))
            .number("Base (ns)", "-00.000", row -> textOf(row.change.baseNs()))
            .number("On show (ns)", "-00.000", row -> textOf(row.change.nowNs()))
            .number("Gain (ns)", "-00.000", row -> textOf(row.change.gainNs()))
            .viewer();
    tables.setWeights(2, 3);
    tables.setSashWidth(8);
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(
            Icons.REMOVE.action(
                "End Comparison", () -> design().ifPresent(one -> one.choose(Choice.LATEST))));
    return slacks;
  }

  private static Image iconOf(Row row) {
    return (row.change.now().filter(EndpointSlack::isViolated).isPresent()
            ? Icons.VIOLATION
            : Icons.PATH)
        .image();
  }

  private static String textOf(Optional<Double> ns) {
    return ns.map(value -> Decimals.of(value, 3)).orElse("");
  }

  @Override
  void showState() {
    shown = design().filter(any -> state().isPresent()).flatMap(DesignSession::comparison);
    String text =
        shown.map(this::headingOf).orElse("Select two runs in the Runs view, and choose Compare.");
    heading.setText(LegacyActionTools.escapeMnemonics(text));
    heading.setToolTipText(heading.getText());
    fabric.show(design(), shown);
    differences.setInput(shown.map(ComparisonView::differencesOf).orElse(List.of()));
    List<SlackChange> changes = shown.map(RunComparison::slacks).orElse(List.of());
    slacks.setInput(
        Columns.capped(changes).stream()
            .map(change -> new Row(state().orElseThrow(), change))
            .toList());
    Columns.entitle(slacks, "Endpoint", changes.size());
  }

  @Override
  void showSession() {
    if (design().flatMap(DesignSession::comparison).orElse(null) != shown.orElse(null)) {
      showState();
    }
  }

  private String headingOf(RunComparison comparison) {
    int blocks =
        state().flatMap(DesignState::result).map(result -> result.packing().blockCount()).orElse(0);
    return "The base is run "
        + comparison.base().title()
        + ". "
        + comparison.moves().size()
        + " of "
        + blocks
        + " blocks have moved."
        + (comparison.slacks().isEmpty()
            ? " Neither run has a clock period, and so no slack."
            : "");
  }

  private static List<Difference> differencesOf(RunComparison comparison) {
    Stream<Difference> figures =
        FIGURES.stream()
            .map(
                figure ->
                    new Difference(
                        RunsView.titleOf(figure),
                        RunsView.text(comparison.base(), figure),
                        RunsView.text(comparison.run(), figure)))
            .filter(figure -> !figure.base().equals(figure.now()));
    return Stream.concat(comparison.differences().stream(), figures).toList();
  }

  @Override
  void follow(List<Element> elements) {
    // The slacks are listed by their change, and stay where the user is reading them.
  }
}
