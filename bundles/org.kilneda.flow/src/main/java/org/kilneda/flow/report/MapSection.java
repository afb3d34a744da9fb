package org.kilneda.flow.report;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.internal.Markup;
import org.kilneda.flow.internal.SvgCanvas;
import org.kilneda.flow.picture.DeviceMap;
import org.kilneda.flow.picture.Key;
import org.kilneda.timing.TimingPath;

/** The report's map of the device, with all its layers and paths, of which the script shows one. */
final class MapSection {
  private static final List<String> LAYER_LABELS =
      List.of("Block types", "Utilisation", "Congestion");

  private final Placement placement;
  private final DeviceMap map;
  private final List<DeviceMap.Layer> layers;
  private final Markup page;

  MapSection(RunResult result, Markup page) {
    this.page = page;
    placement = result.placement().orElseThrow();
    map = DeviceMap.zoomable(placement, result.routing());
    layers =
        Arrays.stream(DeviceMap.Layer.values())
            .filter(layer -> layer != DeviceMap.Layer.CONGESTION || result.routing().isPresent())
            .toList();
  }

  /** Appends the button that shows one layer or path. The first of each kind starts pressed. */
  static void addButton(Markup page, String kind, int index, String label) {
    page.raw("<button data-" + kind + "=\"" + index + "\" aria-pressed=\"" + (index == 0) + "\">");
    page.text(label).raw("</button>");
  }

  void add(List<TimingPath> paths) {
    page.raw("<section class=\"device\">\n")
        .element("h2", "Floorplan")
        .raw("\n<div class=\"controls\">");
    layers.forEach(
        layer -> addButton(page, "layer", layer.ordinal(), LAYER_LABELS.get(layer.ordinal())));
    page.raw("<span></span><button data-zoom=\"2\" aria-label=\"Zoom in\">+</button>");
    page.raw("<button data-zoom=\"0.5\" aria-label=\"Zoom out\">−</button>");
    page.raw("<button data-zoom=\"0\">Fit</button></div>\n");
    addMap(paths);
    page.raw("<p id=\"pointer\">Drag to pan. Double-click, or Ctrl and the wheel, to zoom.</p>\n");
    layers.forEach(this::addLegend);
    page.raw("<p>Pale sites are free.");
    page.raw(
        paths.isEmpty()
            ? ""
            : " The orange path starts at the ring; choose another under Worst paths.");
    page.raw("</p>\n");
    addNames();
    page.raw("</section>\n");
  }

  private void addMap(List<TimingPath> paths) {
    page.raw("<svg id=\"map\" data-columns=\"").number(placement.device().width()).raw("\"");
    SvgCanvas canvas = new SvgCanvas(page, "The placed device", map.width(), map.height());
    for (DeviceMap.Layer layer : layers) {
      open("g", "", "layer", layer.ordinal());
      map.draw(layer, canvas);
      page.raw("</g>\n");
    }
    for (int rank = 0; rank < paths.size(); rank++) {
      open("g", "", "path", rank);
      map.drawPath(paths.get(rank), canvas);
      page.raw("</g>\n");
    }
    canvas.end();
  }

  private void addLegend(DeviceMap.Layer layer) {
    open("p", "legend", "layer", layer.ordinal());
    for (Key key : map.legendOf(layer)) {
      page.raw("<span><span class=\"key\" style=\"background:")
          .colour(key.colour())
          .raw("\"></span>");
      page.text(key.label()).raw("</span> ");
    }
    page.raw("</p>\n");
  }

  private void open(String tag, String style, String kind, int index) {
    page.raw(
        "<"
            + tag
            + " class=\""
            + style
            + (index == 0 ? " shown" : "")
            + "\" data-"
            + kind
            + "=\""
            + index
            + "\">");
  }

  /** A line for each block: the corner and the size of its tile, and its name. */
  private void addNames() {
    page.raw("<pre id=\"blocks\" hidden=\"\">");
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      TileType tile = placement.tileOf(block);
      page.number(placement.x(block)).raw(" ").number(placement.y(block)).raw(" ");
      page.number(tile.width()).raw(" ").number(tile.height()).raw(" ");
      page.text(placement.netlist().blockName(block)).raw("\n");
    }
    page.raw("</pre>\n");
  }
}
