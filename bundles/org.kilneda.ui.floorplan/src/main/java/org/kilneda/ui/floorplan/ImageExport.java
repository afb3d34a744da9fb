package org.kilneda.ui.floorplan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.ui.floorplan.scene.LegendFigure;

/** Writes what the canvas shows, with its legend, as a PNG file. */
public final class ImageExport {
  private ImageExport() {}

  static void ask(Sheet sheet) {
    if (!sheet.draft().isReady()) {
      return;
    }
    DesignSession design = sheet.draft().scene().state().session();
    FileDialog dialog = new FileDialog(sheet.viewer().getControl().getShell(), SWT.SAVE);
    dialog.setText("Export as an Image");
    dialog.setFilterExtensions(new String[] {"*.png"});
    dialog.setFilterPath(WorkspaceFiles.pathOf(design.file()).getParent().toString());
    dialog.setFileName(design.name() + ".png");
    dialog.setOverwrite(true);
    // Unlike openDialog, this takes Esc for a cancellation.
    Optional.ofNullable(dialog.open())
        .ifPresent(name -> Failures.attempt(dialog.getText(), () -> write(sheet, Path.of(name))));
  }

  public static void write(Sheet sheet, Path file) throws IOException {
    Control canvas = sheet.viewer().getControl();
    Camera camera = sheet.picture().camera();
    LegendFigure legend = new LegendFigure();
    legend.setFont(canvas.getFont());
    legend.show(SidePanel.legendsOf(sheet), sheet.picture().colours());
    int height = Math.max(camera.height(), legend.getPreferredSize().height);
    legend.setBounds(
        new org.eclipse.draw2d.geometry.Rectangle(camera.width(), 0, LegendFigure.WIDTH, height));
    Image image = new Image(canvas.getDisplay(), camera.width() + LegendFigure.WIDTH, height);
    GC gc = new GC(image);
    gc.setFont(canvas.getFont());
    gc.setBackground(Theme.colour(sheet.picture().colours().background()));
    gc.fillRectangle(image.getBounds());
    SWTGraphics graphics = new SWTGraphics(gc);
    try {
      legend.paint(graphics);
      graphics.clipRect(
          new org.eclipse.draw2d.geometry.Rectangle(0, 0, camera.width(), camera.height()));
      ((GraphicalEditPart) sheet.viewer().getRootEditPart()).getFigure().paint(graphics);
      ImageLoader png = new ImageLoader();
      png.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      png.save(bytes, SWT.IMAGE_PNG);
      Files.write(file, bytes.toByteArray());
    } finally {
      graphics.dispose();
      gc.dispose();
      image.dispose();
    }
  }
}
