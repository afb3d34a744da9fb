package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.kilneda.core.device.Region;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.scene.Picture;

/** The tiles of a proposal, and its note beside the pointer. */
final class Preview extends Layer {
  private static final int PADDING = 5;
  private static final int BAR = 70;

  /** Enough to clear the picture that the window system drags along. */
  private static final int DISTANCE = 30;

  private final Picture picture;
  private Optional<Proposal> proposal = Optional.empty();
  private Point pointer;

  Preview(Picture picture) {
    this.picture = picture;
    setEnabled(false);
  }

  void show(Proposal next, Point at) {
    proposal = Optional.of(next);
    pointer = at.getCopy();
    repaint();
  }

  Optional<Proposal> proposal() {
    return proposal;
  }

  void clear() {
    if (proposal.isPresent()) {
      proposal = Optional.empty();
      repaint();
    }
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    proposal.ifPresent(
        shown -> {
          Colours colours = picture.colours();
          Color colour = Theme.colour(shown.isLegal() ? colours.accent() : colours.critical());
          graphics.setForegroundColor(colour);
          graphics.setBackgroundColor(colour);
          graphics.setLineWidth(2);
          for (Region.Rectangle tiles : shown.area()) {
            Rectangle frame =
                picture.camera().pixelsOf(MarkStyle.boxOf(tiles, picture.scene().orElseThrow()));
            graphics.setAlpha(70);
            graphics.fillRectangle(frame);
            graphics.setAlpha(255);
            graphics.drawRectangle(frame);
          }
          paintNote(
              graphics, (shown.isLegal() ? "" : "\u2717 ") + shown.note(), shown.shares(), colours);
        });
  }

  private void paintNote(Graphics graphics, String note, List<Double> shares, Colours colours) {
    int barRoom =
        shares.isEmpty()
            ? 0
            : BAR + 2 * PADDING + FigureUtilities.getTextWidth("0000 %", graphics.getFont());
    Dimension size =
        FigureUtilities.getTextExtents(note, graphics.getFont())
            .expand(2 * PADDING + barRoom, 2 * PADDING);
    int x = Math.max(0, Math.min(pointer.x + DISTANCE, getBounds().width - size.width - 2));
    int y =
        pointer.y + DISTANCE + size.height < getBounds().height
            ? pointer.y + DISTANCE
            : pointer.y - DISTANCE - size.height;
    graphics.setBackgroundColor(Theme.colour(colours.background()));
    graphics.fillRectangle(x, y, size.width, size.height);
    graphics.drawRectangle(x, y, size.width, size.height);
    graphics.setForegroundColor(Theme.colour(colours.text()));
    graphics.drawText(note, x + PADDING, y + PADDING);
    int line = (size.height - 2 * PADDING) / (int) Math.max(1, note.lines().count());
    for (int i = 0; i < shares.size(); i++) {
      paintBar(
          graphics,
          shares.get(i),
          new Rectangle(
              x + size.width - barRoom,
              y + size.height - PADDING - (shares.size() - i) * line,
              BAR,
              line),
          colours);
    }
  }

  private static void paintBar(Graphics graphics, double share, Rectangle room, Colours colours) {
    Rectangle bar = room.getCopy().shrink(0, room.height / 4);
    graphics.setBackgroundColor(Theme.colour(colours.faded(colours.neutral(), 140)));
    graphics.fillRectangle(bar);
    graphics.setBackgroundColor(Theme.colour(share > 1 ? colours.critical() : colours.accent()));
    graphics.fillRectangle(bar.x, bar.y, (int) (bar.width * Math.min(1, share)), bar.height);
    if (Double.isFinite(share)) {
      graphics.drawString(Math.round(100 * share) + " %", room.right() + PADDING, room.y);
    }
  }
}
