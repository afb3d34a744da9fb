package org.kilneda.workbench.tests.floorplan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.flow.Floorplans;
import org.kilneda.flow.picture.Box;
import org.kilneda.ui.floorplan.FloorplanEditor;
import org.kilneda.ui.floorplan.ImageExport;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.parts.LogicDrop;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.scene.Legend;
import org.kilneda.ui.floorplan.scene.Picture;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NameSearch;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;

/** Works an open floorplan editor with the events that a mouse and a keyboard send. */
final class Hand {
  private final IEditorPart editor;
  private final Sheet sheet;
  private final Control canvas;

  private Hand(IEditorPart editor) {
    this.editor = editor;
    sheet = editor.getAdapter(Sheet.class);
    canvas = sheet.viewer().getControl();
  }

  /** Opens the floorplan of the design at hand from the main menu. */
  static Hand open() {
    Widgets.choose(Ui.window().getShell().getMenuBar(), "Kiln", "Open Floorplan");
    return onActiveEditor();
  }

  /** Waits until the active editor is a floorplan that shows its design. */
  static Hand onActiveEditor() {
    Ui.until("the floorplan editor", () -> Ui.page().getActiveEditor() instanceof FloorplanEditor);
    Hand hand = new Hand(Ui.page().getActiveEditor());
    Ui.until("the floorplan", () -> hand.draft().isReady() && hand.picture().camera().width() > 1);
    Ui.settle();
    return hand;
  }

  IEditorPart editor() {
    return editor;
  }

  Sheet sheet() {
    return sheet;
  }

  Draft draft() {
    return sheet.draft();
  }

  Picture picture() {
    return sheet.picture();
  }

  Scene scene() {
    return picture().scene().orElseThrow();
  }

  Composite widgets() {
    return Ui.controlOf(editor);
  }

  /** Returns the line below the canvas. */
  String notice() {
    Composite line = Widgets.first(widgets(), Link.class).getParent();
    return ((Label) line.getChildren()[1]).getText();
  }

  /** Returns the directives as they would be saved. */
  String text() {
    return Floorplans.write(draft().floorplan());
  }

  Mark mark(Kind kind) {
    return draft().marks().stream()
        .filter(mark -> mark.kind() == kind)
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + kind + ". " + notice()));
  }

  Point tile(int x, int y) {
    return middleOf(new Box(x, y, x + 1, y + 1));
  }

  Point middleOf(Box box) {
    return new Point(
        (int) picture().camera().pixelX(box.centreX()),
        (int) picture().camera().pixelY(box.centreY()));
  }

  int atom(String name) {
    Circuit circuit = scene().state().circuit();
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> circuit.atomName(atom).equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the first scope, atom or net that a search for a name finds. */
  Element named(String name) {
    return NameSearch.of(scene().state(), name, 1).found().get(0);
  }

  int blockOf(String atom) {
    return scene().placement().orElseThrow().netlist().packing().blockOf(atom(atom));
  }

  /** Returns the middle of the block that holds an atom. */
  Point block(String atom) {
    return middleOf(scene().blockBox(blockOf(atom)));
  }

  /** Clicks an entry of the palette. */
  void take(String tool) {
    Widgets.select(Widgets.item(palette().getItems(), tool));
  }

  Table palette() {
    return Widgets.first(widgets(), Table.class);
  }

  void click(Point at) {
    click(canvas, at, SWT.NONE);
  }

  void shiftClick(Point at) {
    click(canvas, at, SWT.SHIFT);
  }

  static void click(Control control, Point at, int modifiers) {
    send(control, SWT.MouseMove, at, 0, modifiers);
    send(control, SWT.MouseDown, at, 1, modifiers);
    send(control, SWT.MouseUp, at, 1, modifiers | SWT.BUTTON1);
  }

  /** Drags, and returns the note that was on show just before the release. */
  String drag(Point from, Point to) {
    send(canvas, SWT.MouseMove, from, 0, SWT.NONE);
    send(canvas, SWT.MouseDown, from, 1, SWT.NONE);
    send(canvas, SWT.MouseMove, new Point(from.x + 7, from.y + 7), 0, SWT.BUTTON1);
    send(canvas, SWT.MouseMove, to, 0, SWT.BUTTON1);
    String note = sheet.previewed().map(Proposal::note).orElse("");
    send(canvas, SWT.MouseUp, to, 1, SWT.BUTTON1);
    return note;
  }

  /** Drops elements of a view on the canvas. SWT has no way to fake the events of such a drag. */
  void drop(List<Element> elements, Point at) {
    LogicDrop drop =
        (LogicDrop) ((DropTarget) canvas.getData(DND.DROP_TARGET_KEY)).getDropListeners()[0];
    drop.enter(elements);
    drop.over(new org.eclipse.draw2d.geometry.Point(at.x, at.y));
    drop.drop(null);
    Ui.flush();
  }

  void press(int key, int modifiers) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key < Character.MAX_VALUE ? (char) key : 0;
    event.stateMask = modifiers;
    canvas.notifyListeners(SWT.KeyDown, event);
    Ui.flush();
  }

  /** Chooses from the canvas's context menu. */
  void choose(String... path) {
    Widgets.choose(canvas.getMenu(), path);
  }

  /** Types a name into the search field, and presses Enter. */
  void find(String name) {
    Text field = Widgets.first(widgets(), Text.class);
    field.setText(name);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.flush();
  }

  /** Returns what Properties shows, a line for each property. */
  static String properties() {
    Composite view = Ui.controlOf(Ui.page().findView(IPageLayout.ID_PROP_SHEET));
    return Widgets.all(view, Tree.class).stream()
        .filter(Tree::isVisible)
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .map(row -> row.getText(0) + "=" + row.getText(1) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the canvas and its legend as they are exported. */
  ImageData exported(Path folder) throws IOException {
    sheet.viewer().flush();
    ImageExport.write(sheet, folder.resolve("view.png"));
    return new ImageData(folder.resolve("view.png").toString());
  }

  /** Returns the colour of a pixel of an image, as {@code 0xRRGGBB}. */
  static int colourAt(ImageData image, Point at) {
    RGB colour = image.palette.getRGB(image.getPixel(at.x, at.y));
    return colour.red << 16 | colour.green << 8 | colour.blue;
  }

  /** Returns the titles and the keys of the picture's legends. */
  List<String> legend() {
    return picture().legends().stream()
        .flatMap(
            legend ->
                Stream.concat(
                    Stream.of(legend.title()), legend.keys().stream().map(Legend.Key::label)))
        .toList();
  }

  /** Runs a command of the workbench, such as Undo, as its key would. */
  void command(ActionFactory action) throws CommandException {
    editor.getSite().getService(IHandlerService.class).executeCommand(action.getCommandId(), null);
    Ui.flush();
  }

  void save() {
    Ui.page().saveEditor(editor, false);
    Ui.settle();
  }

  private static void send(Control control, int type, Point at, int button, int state) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = button;
    event.stateMask = state;
    control.notifyListeners(type, event);
  }
}
