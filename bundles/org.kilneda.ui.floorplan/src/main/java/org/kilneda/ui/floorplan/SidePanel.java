package org.kilneda.ui.floorplan;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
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
    GridDataFactory.fillDefaults().hint(LegendFigure.WIDTH, SWT.DEFAULT).applyTo(panel);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(panel);
    PaletteViewer palette = new PaletteViewer();
    palette.createControl(panel);
    EditDomain domain = sheet.viewer().getEditDomain();
    domain.setPaletteViewer(palette);
    domain.setPaletteRoot(ToolPalette.of(sheet));
    palette.flush();
    sheet.deselectOnEscape(palette.getControl());
    GridDataFactory.fillDefaults()
        .hint(
            LegendFigure.WIDTH,
            ((GraphicalEditPart) palette.getContents())
                    .getFigure()
                    .getPreferredSize(LegendFigure.WIDTH, -1)
                    .height
                + 2)
        .applyTo(palette.getControl());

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
