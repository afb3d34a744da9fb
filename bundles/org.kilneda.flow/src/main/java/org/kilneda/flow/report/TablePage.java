package org.kilneda.flow.report;

import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.flow.internal.Markup;
import org.kilneda.flow.internal.SvgCanvas;
import org.kilneda.flow.picture.Drawing;

/**
 * A page of text, tables and charts in the style of the report, with nothing to fetch and no
 * script.
 */
public final class TablePage {
  private final Markup page = new Markup();
  private final PageFrame frame;

  public TablePage(String title) {
    frame = new PageFrame(page, title + " - Kiln");
    page.element("h1", title).raw("\n");
  }

  public TablePage heading(String text) {
    page.element("h2", text).raw("\n");
    return this;
  }

  public TablePage paragraph(String text) {
    page.element("p", text).raw("\n");
    return this;
  }

  /** Adds a table, whose first line is its heading. */
  public TablePage table(List<List<String>> lines) {
    page.raw("<table class=\"plain\">\n");
    IntStream.range(0, lines.size())
        .forEach(i -> page.row(i == 0 ? "th" : "td", lines.get(i).toArray(String[]::new)));
    page.raw("</table>\n");
    return this;
  }

  public TablePage chart(Drawing chart) {
    page.raw("<svg class=\"wide\"");
    SvgCanvas canvas = new SvgCanvas(page, chart.title(), chart.width(), chart.height());
    chart.painter().accept(canvas);
    canvas.end();
    return this;
  }

  public byte[] toBytes() {
    return frame.end(false);
  }
}
