package org.kilneda.ui.floorplan.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.Box;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.edit.Bundle;
import org.kilneda.ui.floorplan.scene.Legend;
import org.kilneda.ui.floorplan.scene.Overlay;

/** The bundles, as bands from the edge of one region to that of another, wider for more nets. */
public final class BundleLayer extends Layer {
  private static final int MAX_BUNDLES = 100;
  private static final int MAX_WIDTH = 14;

  private final Sheet sheet;

  private record Band(Point from, Point to, int nets) {}

  BundleLayer(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Returns the legend of a sheet's bundles, if any is drawn. */
  public static Optional<Legend> legendOf(Sheet sheet) {
    List<Legend.Key> keys =
        new ArrayList<>(
            List.of(
                new Legend.Key(
                    Legend.Sample.LINE, sheet.picture().colours().wire(), "nets, counted")));
    if (sheet.draft().bundles().size() > MAX_BUNDLES) {
      keys.add(new Legend.Key(Legend.Sample.NONE, 0, "the " + MAX_BUNDLES + " thickest"));
    }
    return bundlesOf(sheet).isEmpty()
        ? Optional.empty()
        : Optional.of(Legend.of("Between regions", keys));
  }

  private static List<Bundle> bundlesOf(Sheet sheet) {
    return sheet.picture().shows(Overlay.BUNDLES)
        ? sheet.draft().bundles().stream().limit(MAX_BUNDLES).toList()
        : List.of();
  }

  private List<Band> bands() {
    Map<Directive, Rectangle> frames = new HashMap<>();
    sheet
        .draft()
        .marks()
        .forEach(
            mark ->
                mark.directive()
                    .ifPresent(
                        region ->
                            frames.putIfAbsent(
                                region, sheet.picture().camera().pixelsOf(Box.of(mark.tiles())))));
    return bundlesOf(sheet).stream()
        .filter(bundle -> frames.containsKey(bundle.one()) && frames.containsKey(bundle.other()))
        .map(bundle -> between(frames.get(bundle.one()), frames.get(bundle.other()), bundle.nets()))
        .toList();
  }

  /**
   * Frames that touch or overlap leave no room between their edges, and are joined at their
   * middles.
   */
  private static Band between(Rectangle one, Rectangle other, int nets) {
    return one.touches(other)
        ? new Band(one.getCenter(), other.getCenter(), nets)
        : new Band(edge(one, other.getCenter()), edge(other, one.getCenter()), nets);
  }

  /** Returns where the line from the middle of a frame to a point outside leaves it. */
  private static Point edge(Rectangle frame, Point towards) {
    Dimension way = towards.getDifference(frame.getCenter());
    double share =
        0.5
            / Math.max(
                Math.abs(way.width) / (frame.width + 1.0),
                Math.abs(way.height) / (frame.height + 1.0));
    return frame.getCenter().translate(way.scale(share));
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    List<Band> bands = bands();
    graphics.setAntialias(SWT.ON);
    graphics.setAlpha(150);
    graphics.setLineCap(SWT.CAP_ROUND);
    graphics.setForegroundColor(Theme.colour(sheet.picture().colours().wire()));
    for (Band band : bands) {
      graphics.setLineWidth(2 + (int) Math.min(MAX_WIDTH, Math.sqrt(band.nets)));
      graphics.drawLine(band.from, band.to);
    }
  }

  /** Writes the count at the middle of each band. */
  void paintCounts(Graphics graphics) {
    for (Band band : bands()) {
      String count = Integer.toString(band.nets);
      Dimension size = FigureUtilities.getStringExtents(count, graphics.getFont());
      OutlinedText.draw(
          graphics,
          count,
          new Point(
              (band.from.x + band.to.x - size.width) / 2,
              (band.from.y + band.to.y - size.height) / 2),
          sheet.picture().colours().text(),
          sheet.picture().colours().background());
    }
  }
}
