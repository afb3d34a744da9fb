package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.KeyHandler;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.kilneda.core.device.Region;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.scene.Picker;
import org.kilneda.ui.floorplan.scene.Picture;
import org.kilneda.ui.selection.Element;

/**
 * Handles navigation on the canvas: the mouse wheel, the middle button, the keys and the tooltips.
 */
public final class Steering {
  public static final double ZOOM_STEP = 1.5;

  private static final double WHEEL_STEP = 1.08;
  private static final int PAN_PIXELS = 60;
  private static final int MAX_TOOLTIP_FACTS = 8;

  private final Sheet sheet;
  private final Picture picture;
  private final Control canvas;
  private final Consumer<String> position;
  private Point grip = new Point();

  /** Listens to a sheet's canvas; {@code position} is told what tile the pointer is on. */
  public Steering(Sheet sheet, Consumer<String> position) {
    this.sheet = sheet;
    this.position = position;
    picture = sheet.picture();
    canvas = sheet.viewer().getControl();
    canvas.addListener(SWT.Resize, event -> picture.resize(canvas.getSize().x, canvas.getSize().y));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            picture.setCamera(
                picture.camera().zoomed(Math.pow(WHEEL_STEP, event.count), event.x, event.y)));
    canvas.addListener(
        SWT.MouseHorizontalWheel,
        event -> picture.setCamera(picture.camera().dragged(event.count * PAN_PIXELS / 3, 0)));
    canvas.addListener(SWT.MouseDown, event -> grip = new Point(event.x, event.y));
    canvas.addListener(
        SWT.MouseDoubleClick, event -> sheet.selectionBox().ifPresent(picture::zoomTo));
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseHover, event -> canvas.setToolTipText(tooltipAt(event)));
    sheet
        .viewer()
        .setKeyHandler(
            new KeyHandler() {
              @Override
              public boolean keyPressed(KeyEvent event) {
                return pressed(event);
              }
            });
  }

  private void moved(Event event) {
    if ((event.stateMask & SWT.BUTTON2) != 0) {
      picture.setCamera(picture.camera().dragged(event.x - grip.x, event.y - grip.y));
      grip = new Point(event.x, event.y);
    }
    canvas.setToolTipText(null);
    position.accept(new Picker(picture).describeTile(event.x, event.y).orElse(""));
  }

  private String tooltipAt(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0
        || !(sheet.viewer().getEditDomain().getActiveTool() instanceof SelectionTool)) {
      return null;
    }
    Picker picker = new Picker(picture);
    return Optional.ofNullable(
            Adapters.adapt(sheet.viewer().findObjectAt(new Point(event.x, event.y)), Element.class))
        .or(() -> picker.elementAt(event.x, event.y))
        .map(Steering::describe)
        .or(() -> picker.describeTile(event.x, event.y))
        .map(LegacyActionTools::escapeMnemonics)
        .orElse(null);
  }

  private static String describe(Element element) {
    return element.facts().entrySet().stream()
        .filter(fact -> !fact.getKey().equals("Name"))
        .limit(MAX_TOOLTIP_FACTS)
        .map(fact -> "\n" + fact.getKey() + ": " + fact.getValue())
        .collect(Collectors.joining("", element.name(), ""));
  }

  private boolean pressed(KeyEvent event) {
    if (!sheet.draft().isReady()) {
      return false;
    }
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> arrow(-1, 0, event.stateMask);
      case SWT.ARROW_RIGHT -> arrow(1, 0, event.stateMask);
      case SWT.ARROW_UP -> arrow(0, 1, event.stateMask);
      case SWT.ARROW_DOWN -> arrow(0, -1, event.stateMask);

      default -> {
        return typed(event.character);
      }
    }
    return true;
  }

  private boolean typed(char character) {
    switch (character) {
      case '+', '=' -> picture.zoom(ZOOM_STEP);
      case '-' -> picture.zoom(1 / ZOOM_STEP);
      case 'f' -> picture.fit();
      case 'z' -> sheet.selectionBox().ifPresent(picture::zoomTo);
      case 'n', 'N' -> selectNextMark(character == 'n' ? 1 : -1);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Moves or, with Shift, resizes the selected mark. Otherwise, or with Ctrl, pans. */
  private void arrow(int dx, int dy, int modifiers) {
    List<Mark> marks = sheet.selectedMarks();
    if (marks.size() != 1 || (modifiers & SWT.MOD1) != 0) {
      picture.setCamera(picture.camera().dragged(-dx * PAN_PIXELS, dy * PAN_PIXELS));
      return;
    }
    Mark mark = marks.get(0);
    boolean resizes =
        (modifiers & SWT.SHIFT) != 0 && (mark.isResizable() || mark.kind() == Kind.EXACT);
    Region.Rectangle tiles =
        resizes ? Tiles.grown(mark.tiles(), dx, dy) : Tiles.shifted(mark.tiles(), dx, dy);
    if (!tiles.equals(mark.tiles())) {
      sheet.submit(new MarkEdits(sheet.draft()).reshape(mark, tiles));
      sheet.revealSelection();
    }
  }

  private void selectNextMark(int step) {
    List<Mark> marks = sheet.visibleMarks();
    if (!marks.isEmpty()) {
      int now =
          sheet.selectedMarks().stream()
              .mapToInt(marks::indexOf)
              .findFirst()
              .orElse(step > 0 ? -1 : 0);
      sheet.selectMarks(List.of(marks.get(Math.floorMod(now + step, marks.size()))));
      sheet.revealSelection();
    }
  }
}
