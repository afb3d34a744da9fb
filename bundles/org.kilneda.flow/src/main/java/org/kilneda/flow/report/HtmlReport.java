package org.kilneda.flow.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.internal.Markup;
import org.kilneda.flow.internal.SvgCanvas;
import org.kilneda.flow.picture.Charts;
import org.kilneda.flow.picture.Colours;
import org.kilneda.flow.picture.Drawing;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;

/** Writes {@code report.html}: one page, with nothing to fetch. */
public final class HtmlReport {
  /** The page lists no more paths than this; the timing report has them all. */
  private static final int MAX_PATHS = 20;

  private final RunResult result;
  private final Summary summary;
  private final RunFigures figures;
  private final Markup page = new Markup();

  private HtmlReport(RunResult result, Summary summary) {
    this.result = result;
    this.summary = summary;
    figures = summary.figures();
  }

  /** Writes the page for a result and its summary. The stream stays open. */
  public static void write(RunResult result, Summary summary, OutputStream out) throws IOException {
    out.write(new HtmlReport(result, summary).compose());
  }

  private byte[] compose() {
    PageFrame frame = new PageFrame(page, result.request().name() + " - Kiln");
    addHeading();
    addHeadlines();
    page.raw("<div class=\"columns\">\n");
    if (result.placement().isPresent()) {
      new MapSection(result, page).add(result.worstPaths().stream().limit(MAX_PATHS).toList());
    }
    page.raw("<section>\n");
    addUtilization();
    addTimes();
    page.raw("</section>\n</div>\n");
    new InstanceSection(new InstanceUsage(new ScopeTree(result.circuit())), page).add();
    page.raw("<div class=\"columns\">\n");
    Charts.slack(result).ifPresent(chart -> addChart("Slack", chart));
    result
        .statistics()
        .ifPresent(statistics -> addChart("Timing yield", Charts.yieldCurve(statistics)));
    page.raw("</div>\n");
    if (!result.worstPaths().isEmpty()) {
      addPaths(result.routing().orElseThrow());
      addSlack();
    }
    UnconstrainedFigures.of(result)
        .ifPresent(
            left ->
                addTable("Unconstrained: " + left.line(), left.rows(result.circuit(), MAX_PATHS)));
    if (result.statistics().isPresent()) {
      addStatistics(result.statistics().get());
    }
    return frame.end(result.placement().isPresent());
  }

  private void addHeading() {
    String reached =
        result.routing().isPresent()
            ? "packed, placed and routed"
            : result.placement().isPresent() ? "packed and placed" : "packed";
    page.element("h1", result.request().name()).raw("\n<p>");
    page.number(result.circuit().atomCount()).raw(" primitives and ");
    page.number(result.circuit().netCount()).raw(" nets, ").raw(reached).raw(" on architecture ");
    page.element("b", String.valueOf(Path.of(result.request().architecture()).getFileName()));
    page.raw(".</p>\n");
  }

  private void addHeadlines() {
    page.raw("<dl>\n");
    if (!result.worstPaths().isEmpty()) {
      addFigures(RunFigures.CRITICAL_PATH);
    }
    addFigures(RunFigures.SETUP_SLACK, RunFigures.HOLD_SLACK);
    UnconstrainedFigures.of(result).ifPresent(left -> addFigure("Unconstrained", left.line()));
    addFigures(RunFigures.YIELD);
    result
        .skew()
        .ifPresent(
            skew ->
                addFigure(
                    "Skewed clock ribs", skew.skewedCount() + " of " + skew.ribs().outside()));
    result
        .retiming()
        .filter(Retiming::gains)
        .ifPresent(moved -> addFigures(RunFigures.RETIMED_PATH));
    addFigures(
        RunFigures.UNDER_NOISE, RunFigures.UNDER_HEAT, RunFigures.POWER, RunFigures.WIRELENGTH);
    boolean isLeast = summary.minChannelWidth().equals(summary.channelWidth());
    addFigures(
        isLeast ? RunFigures.MINIMUM_WIDTH : RunFigures.CHANNEL_WIDTH,
        RunFigures.BOUNDING_BOX_COST);
    summary.further().forEach(value -> addFigures(value.figure()));
    addFigure("Device", summary.gridWidth() + " × " + summary.gridHeight());
    page.raw("</dl>\n");
  }

  /** Adds those among some figures that the run has. */
  private void addFigures(Figure... wanted) {
    for (Figure figure : wanted) {
      figures.find(figure).ifPresent(value -> addFigure(figure.title(), value.text()));
    }
  }

  private void addFigure(String label, String value) {
    page.raw("<div>").element("dt", label).element("dd", value).raw("</div>\n");
  }

  private void addChart(String heading, Drawing chart) {
    page.raw("<section class=\"chart\">").element("h2", heading).raw("\n<svg");
    SvgCanvas canvas = new SvgCanvas(page, chart.title(), chart.width(), chart.height());
    chart.painter().accept(canvas);
    canvas.end();
    page.raw("</section>\n");
  }

  private void addUtilization() {
    page.element("h2", "Utilisation").raw("\n<table class=\"shares\">\n");
    page.row("th", "block", "used", "sites", "share", "");
    long[] sites = sitesByType(result.device());
    for (BlockType type : result.device().fabric().blockTypes()) {
      int colour = Colours.LIGHT.of(result.device().fabric(), type);
      int used = summary.blocks().get(type.name());
      page.raw("<tr><td><span class=\"key\" style=\"background:").colour(colour).raw("\"></span>");
      page.text(type.name()).raw("</td>").element("td", Integer.toString(used));
      page.element("td", Long.toString(sites[type.index()]));
      endRowWithShare(used, sites[type.index()], colour);
    }
    page.raw("</table>\n");
  }

  /** A slot that accepts several block types counts for each. */
  private static long[] sitesByType(Device device) {
    long[] sites = new long[device.fabric().blockTypes().size()];
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        if (device.isRoot(x, y)) {
          for (TileType.Slot slot : device.tileAt(x, y).slots()) {
            for (TileType.Site site : slot.sites()) {
              sites[site.blockType().index()]++;
            }
          }
        }
      }
    }
    return sites;
  }

  private void addTimes() {
    page.element("h2", "Run time").raw("\n<table class=\"shares\">\n");
    page.row("th", "stage", "seconds", "share", "");
    double rest = summary.totalSeconds();
    for (Map.Entry<Stage, Double> stage : summary.seconds().entrySet()) {
      addTime(stage.getKey().key(), stage.getValue());
      rest -= stage.getValue();
    }
    addTime("read and time", rest);
    page.row("td", "total", Decimals.of(summary.totalSeconds(), 2), "", "").raw("</table>\n");
  }

  private void addTime(String stage, double seconds) {
    page.raw("<tr>").element("td", stage).element("td", Decimals.of(seconds, 2));
    endRowWithShare(seconds, summary.totalSeconds(), Colours.LIGHT.wire());
  }

  private void endRowWithShare(double part, double whole, int colour) {
    long percent = whole > 0 ? Math.round(100 * part / whole) : 0;
    page.element("td", percent + " %").raw("<td><div class=\"bar\"><div style=\"width:");
    page.number(percent).raw("%;background:").colour(colour).raw("\"></div></div></td></tr>\n");
  }

  private void addSlack() {
    addTable("Clocks", SlackTables.clockPairs(result));
    for (Check check : Check.values()) {
      CheckResult timing = result.timing(check);
      List<EndpointSlack> all = timing.endpoints();
      if (!all.isEmpty()) {
        String missed = timing.violations().size() + " of " + all.size() + " endpoints miss it";
        addTable(
            "Least " + SlackTables.nameOf(check) + " slack: " + missed,
            SlackTables.endpoints(
                result.circuit(), all.subList(0, Math.min(MAX_PATHS, all.size()))));
      }
    }
  }

  private void addStatistics(YieldResult statistics) {
    page.element("h2", "Process variation").element("p", YieldReport.basisOf(result));
    new YieldFigures(statistics)
        .lines()
        .forEach((label, text) -> page.element("p", label + ": " + text));
    for (YieldTables.Table table :
        new YieldTables(statistics, result.circuit()).all(MAX_PATHS, MAX_PATHS)) {
      page.raw("\n<details>")
          .element("summary", table.title())
          .raw("\n<table class=\"figures\">\n");
      for (String[] row : table.rows()) {
        page.row(row == table.rows().get(0) ? "th" : "td", row);
      }
      page.raw("</table>\n</details>");
    }
  }

  private void addTable(String title, List<String[]> rows) {
    page.element("h2", title).raw("\n<table class=\"paths\">\n");
    for (int i = 0; i < rows.size(); i++) {
      page.row(i == 0 ? "th" : "td", rows.get(i));
    }
    page.raw("</table>\n");
  }

  private void addPaths(Routing routing) {
    List<TimingPath> paths = result.worstPaths();
    page.element("h2", "Worst paths").raw("\n<table class=\"paths\">\n");
    page.row("th", "path", "ns", "hops between blocks", "from", "to");
    for (int i = 0; i < Math.min(MAX_PATHS, paths.size()); i++) {
      PathListing path = new PathListing(routing, paths.get(i));
      page.raw("<tr><td>");
      MapSection.addButton(page, "path", i, Integer.toString(i + 1));
      page.raw("</td>").element("td", path.total()).element("td", Integer.toString(path.hops()));
      page.element("td", path.startpoint()).element("td", path.endpoint()).raw("</tr>\n");
    }
    page.raw("</table>\n<details>").element("summary", "The critical path, element by element");
    page.raw("\n<table class=\"elements\">\n");
    page.row("th", "ns", "total", "element", "at", "pin, net or clock");
    for (PathListing.Row row : new PathListing(routing, paths.get(0)).rows()) {
      page.row(
          "td", row.delay(), row.total(), row.element(), row.position(), row.detailWithSource());
    }
    page.raw("</table>\n</details>\n");
  }
}
