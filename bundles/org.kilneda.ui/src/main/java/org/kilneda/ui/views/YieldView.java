package org.kilneda.ui.views;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IMemento;
import org.kilneda.flow.EndpointYield;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.PathElement;

/**
 * The view of timing yield: the distribution of the critical delay, the yield at any period, and
 * the yield of each endpoint.
 */
public final class YieldView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".yield";

  /** A spinner counts in whole steps. */
  private static final double STEPS_PER_NS = 1000;

  private static final String PERIOD = "periodPs";

  private final Map<TimingPath, EndpointYield> byPath = new IdentityHashMap<>();
  private List<PathElement> rows = List.of();
  private YieldChart chart;
  private Spinner period;
  private Label reading;
  private TableViewer endpoints;

  @Override
  StructuredViewer createContent(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(left);
    new Label(left, SWT.NONE).setText("Period (ns):");
    period = new Spinner(left, SWT.BORDER);
    period.setValues(0, 0, Integer.MAX_VALUE / 100, 3, 10, 100);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(period);
    reading = new Label(left, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(reading);
    chart = new YieldChart(left, this::setPeriod);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(chart.control());
    period.addListener(SWT.Modify, event -> showPeriod());
    endpoints =
        new Columns<>(sash, PathElement.class, SWT.MULTI | SWT.VIRTUAL)
            .text(
                "End",
                3,
                PathElement::end,
                path -> (isShort(path) ? Icons.VIOLATION : Icons.PATH).image())
            .number("Yield", "100.000 %", path -> YieldFigures.percent(yieldOf(path).share()))
            .number("Slack (ns)", "-00.000 \u00b1 0.000", path -> moments(yieldOf(path).slack()))
            .tip("The mean and one sigma")
            .number("Check", "setup", path -> path.path().check().name().toLowerCase(Locale.ROOT))
            .viewer();

    sash.setWeights(1, 1);
    return endpoints;
  }

  private Optional<YieldResult> statistics() {
    return state().flatMap(DesignState::result).flatMap(RunResult::statistics);
  }

  private EndpointYield yieldOf(PathElement path) {
    return byPath.get(path.path());
  }

  private boolean isShort(PathElement path) {
    return yieldOf(path).share() < statistics().orElseThrow().target();
  }

  private static String moments(Gaussian slack) {
    return Decimals.of(slack.meanNs(), 3) + " \u00b1 " + Decimals.of(slack.sigmaNs(), 3);
  }

  @Override
  void showState() {
    endpoints.setInput(List.of());
    byPath.clear();
    // Only the paths of a routed design can be shown elsewhere.
    List<EndpointYield> listed =
        state()
            .flatMap(DesignState::routing)
            .flatMap(routed -> statistics())
            .map(YieldResult::endpoints)
            .orElse(List.of());
    Columns.capped(listed).forEach(endpoint -> byPath.put(endpoint.nominal().path(), endpoint));
    rows =
        Columns.capped(listed).stream()
            .map(endpoint -> new PathElement(state().orElseThrow(), endpoint.nominal().path()))
            .toList();
    endpoints.setInput(rows);
    Columns.entitle(endpoints, "End", listed.size());
    chart.show(statistics());
    period.setEnabled(statistics().isPresent());
    setPeriod(
        statistics()
            .map(found -> found.requiredPeriodNs().orElse(found.periodAtTargetNs()))
            .orElse(0.0));
    showPeriod();
  }

  private void setPeriod(double ns) {
    period.setSelection((int) Math.round(ns * STEPS_PER_NS));
  }

  private void showPeriod() {
    double ns = period.getSelection() / STEPS_PER_NS;
    chart.setPeriod(ns);
    reading.setText(
        statistics()
            .map(
                found ->
                    "the curve gives "
                        + YieldFigures.percent(found.criticalDelay().shareUpTo(ns))
                        + " of chips")
            .orElse(""));
  }

  @Override
  void follow(List<Element> elements) {
    Object wanted = elements.get(0).identity();
    if (elements.get(0) instanceof PathElement) {
      endpoints.setSelection(
          new StructuredSelection(
              rows.stream().filter(row -> row.identity().equals(wanted)).limit(1).toList()),
          true);
    }
  }

  @Override
  void save(IMemento memento) {
    if (statistics().isPresent()) {
      memento.putInteger(PERIOD, period.getSelection());
    }
  }

  @Override
  void restore(IMemento memento) {
    if (statistics().isPresent() && memento.getInteger(PERIOD) != null) {
      period.setSelection(memento.getInteger(PERIOD));
      showPeriod();
    }
  }
}
