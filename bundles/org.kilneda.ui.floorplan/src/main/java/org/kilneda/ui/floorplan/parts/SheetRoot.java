package org.kilneda.ui.floorplan.parts;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.swt.widgets.Display;
import org.kilneda.ui.floorplan.scene.DeviceLayer;
import org.kilneda.ui.floorplan.scene.LabelLayer;
import org.kilneda.ui.floorplan.scene.PathLayer;
import org.kilneda.ui.floorplan.scene.Picture;

/**
 * The root edit part, which holds the layers of the canvas. They are all as large as the canvas and
 * count in its pixels: zooming moves the camera and scales no figure, so lines and text keep their
 * size.
 */
@SuppressWarnings("unchecked") // GEF 3.2 has a raw getAdapter.
final class SheetRoot extends SimpleRootEditPart implements LayerManager, LayerConstants {
  private final LayeredPane layers = new LayeredPane();
  private final DeviceLayer device;
  private final Preview preview;

  SheetRoot(Sheet sheet, Display display) {
    Picture picture = sheet.picture();
    device = new DeviceLayer(picture, display);
    preview = new Preview(picture);
    Layer marks = new Layer();
    marks.setLayoutManager(new StackLayout());
    layers.add(device, "device");
    BundleLayer bundles = new BundleLayer(sheet);
    layers.add(bundles, "bundles");
    layers.add(marks, PRIMARY_LAYER);
    layers.add(new PathLayer(picture), "paths");
    // All text lies above all lines.
    layers.add(new LabelLayer(picture), "labels");
    layers.add(
        new Layer() {
          @Override
          protected void paintFigure(Graphics graphics) {
            bundles.paintCounts(graphics);
            List<?> figures = ((GraphicalEditPart) getContents()).getFigure().getChildren();
            figures.forEach(figure -> ((MarkFigure) figure).paintName(graphics));
          }
        },
        "names");
    layers.add(new Layer(), HANDLE_LAYER);
    layers.add(preview, FEEDBACK_LAYER);
  }

  Preview preview() {
    return preview;
  }

  void dispose() {
    device.discard();
  }

  @Override
  protected IFigure createFigure() {
    return layers;
  }

  @Override
  public IFigure getContentPane() {
    return getLayer(PRIMARY_LAYER);
  }

  @Override
  public IFigure getLayer(Object key) {
    return layers.getLayer(key);
  }

  /** GEF finds the layers by this model. */
  @Override
  public Object getModel() {
    return LayerManager.ID;
  }
}
