package org.kilneda.ui.schematic.canvas;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.BlockKind;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.schematic.diagram.Tone;

/**
 * The figure of a cell or a slot: a rectangle in the colour of its kind, with a title and a note.
 */
final class BoxFigure extends ShapeFigure<Shape.Box> {
  /** How far the fill and the note fade into the background, in 256ths. */
  private static final int FILL_FADE = 185;

  private static final int GROUP_FADE = 228;
  private static final int NOTE_FADE = 70;

  BoxFigure(Shape.Box box, Pen pen) {
    super(box, pen);
  }

  @Override
  void paint(Graphics graphics, Colours colours) {
    boolean isFree = item.tone() == Tone.FREE;
    int own = colourIn(colours);
    Rectangle outline = getBounds().getResized(-1, -1);
    graphics.setBackgroundColor(
        Theme.colour(
            isFree || shape.isOpen() ? colours.background() : colours.faded(own, FILL_FADE)));
    graphics.fillRectangle(outline);
    if (shape.isOpen()) {
      graphics.setBackgroundColor(Theme.colour(colours.faded(colours.wire(), GROUP_FADE)));
      graphics.fillRectangle(outline.x, outline.y, outline.width, Shape.OPEN_HEADER);
    }
    stroke(graphics, colours, own);
    graphics.setLineStyle(isFree ? SWT.LINE_DASH : SWT.LINE_SOLID);
    graphics.drawRectangle(outline);
    graphics.setLineStyle(SWT.LINE_SOLID);
    int faint = colours.faded(colours.text(), NOTE_FADE);
    Point title = outline.getLocation().translate(Shape.INSET, 2);
    Point note =
        shape.isOpen()
            ? title.getTranslated(pen.widthOf(item.shortTitle() + " "), 0)
            : title.getTranslated(0, Shape.LINE);
    pen.write(graphics, isFree ? faint : colours.text(), item.shortTitle(), title.x, title.y);
    pen.write(graphics, faint, item.note(), note.x, note.y);
  }

  private int colourIn(Colours colours) {
    return switch (item.tone()) {
      case LUT -> colours.of(BlockKind.LOGIC);
      case REGISTER -> Colours.mix(colours.of(BlockKind.LOGIC), 0, 100);
      case PAD -> colours.of(BlockKind.PADS);
      case RAM -> colours.of(BlockKind.RAM);
      case MULTIPLIER -> colours.of(BlockKind.MULTIPLIER);
      case HARD_BLOCK -> colours.of(BlockKind.OTHER);
      default -> colours.neutral();
    };
  }

  /** An open box is picked by its header, so that a click between its wires picks nothing. */
  @Override
  public boolean containsPoint(int x, int y) {
    return super.containsPoint(x, y) && (!shape.isOpen() || y < getBounds().y + Shape.OPEN_HEADER);
  }
}
