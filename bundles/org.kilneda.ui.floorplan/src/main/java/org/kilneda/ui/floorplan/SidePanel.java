package org.kilneda.ui.floorplan;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kilneda.ui.floorplan.parts.BundleLayer;
import org.kilneda.ui.floorplan.parts.MarkStyle;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.parts.ToolPalette;
import org.kilneda.ui.floorplan.scene.Legend;
import org.kilneda.ui.floorplan.scene.LegendFigure;
import org.kilneda.ui.floorplan.scene.Picture;

/** The panel beside the canvas: the palette, and below it the legend of what is drawn. */
final class SidePanel {
  private SidePanel() {}

  static void create(Composite parent, Sheet sheet) {
    Composite panel = new Composite(parent, SWT.NONE);
    // A long legend scrolls, and must not stretch the canvas beyond the editor.
    GridDataFactory.fillDefaults().grab(false, true).hint(LegendFigure.WIDTH, 0).applyTo(panel);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(panel);
    Control palette = ToolPalette.create(panel, sheet);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(palette);
    sheet.deselectOnEscape(palette);

    FigureCanvas canvas = new FigureCanvas(panel);
    GridDataFactory.fillDefaults().grab(true, true).hint(LegendFigure.WIDTH, 0).applyTo(canvas);
    canvas.setHorizontalScrollBarVisibility(FigureCanvas.NEVER);
    canvas.getViewport().setContentsTracksWidth(true);
    LegendFigure legend = new LegendFigure();
    canvas.setContents(legend);
    sheet.picture().addListener(() -> legend.show(legendsOf(sheet), sheet.picture().colours()));
  }

  static List<Legend> legendsOf(Sheet sheet) {
    Picture picture = sheet.picture();
    return Stream.of(
            picture.legends().stream(),
            MarkStyle.legendOf(sheet.visibleMarks(), picture.colours()).stream(),
            BundleLayer.legendOf(sheet).stream())
        .flatMap(Function.identity())
        .toList();
  }
}
