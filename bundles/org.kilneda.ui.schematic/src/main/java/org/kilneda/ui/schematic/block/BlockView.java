package org.kilneda.ui.schematic.block;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IMemento;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.schematic.canvas.DiagramIcons;
import org.kilneda.ui.schematic.canvas.DiagramView;
import org.kilneda.ui.schematic.diagram.NamedPath;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PathElement;

/**
 * The Block view: the inside of the selected block, of a selected atom's, or of one of a path's.
 */
public final class BlockView extends DiagramView<BlockInterior> {
  public static final String ID = "org.kilneda.ui.schematic.block";

  private final Action previous =
      DiagramIcons.PREVIOUS.action("&Previous Block of the Path", () -> step(-1));
  private final Action next = DiagramIcons.NEXT.action("Ne&xt Block of the Path", () -> step(1));

  public BlockView() {
    super("Select a block, an atom or a timing path of a design that has been run.");
  }

  @Override
  protected BlockInterior restore(IMemento memento) {
    return BlockInterior.restore(memento);
  }

  /** Shows the block of the first element's first atom, which of a net is its driver. */
  @Override
  public void open(List<Element> elements) {
    Element first = elements.get(0);
    Circuit circuit = first.state().circuit();
    if (first instanceof PathElement path) {
      showPath(path);
    } else if (first instanceof NetElement net) {
      showAtom(new AtomElement(first.state(), circuit.atomOf(circuit.driver(net.net()))), elements);
    } else {
      first.atoms().stream()
          .limit(1)
          .forEach(atom -> showAtom(new AtomElement(first.state(), atom), elements));
    }
  }

  /** A net or an instance has no one block, so only what of it is on show is selected. */
  @Override
  protected void follow(List<Element> elements) {
    Element first = elements.get(0);
    if (first instanceof PathElement
        || first instanceof BlockElement
        || first.atoms().cardinality() == 1) {
      open(elements);
    } else if (subjectOf(first).isPresent()) {
      reveal(elements);
    }
  }

  private void showPath(PathElement path) {
    if (subjectOf(path).flatMap(BlockInterior::path).filter(named -> named.is(path)).isEmpty()) {
      String start = BlockInterior.stopsOf(path).get(0).name();
      show(
          path.state().session(),
          new BlockInterior(start, Optional.of(new NamedPath(path))),
          List.of());
    }
  }

  /** Shows the block of an atom. The path on show stays if it passes through that block. */
  private void showAtom(AtomElement atom, List<Element> selected) {
    Optional<BlockElement> block = atom.block();
    if (block.isPresent() && block.equals(shownBlock())) {
      reveal(selected);
      return;
    }
    boolean isOnPath =
        block.filter(one -> BlockInterior.indexOf(one, stopsIn(atom.state())) >= 0).isPresent();
    Optional<NamedPath> kept = subject().flatMap(BlockInterior::path).filter(any -> isOnPath);
    show(atom.state().session(), new BlockInterior(atom.name(), kept), selected);
  }

  /** Returns the stops of the path on show, if that is of a state. */
  private List<AtomElement> stopsIn(DesignState state) {
    return viewer()
        .diagram()
        .path()
        .filter(path -> path.state().equals(state))
        .map(BlockInterior::stopsOf)
        .orElse(List.of());
  }

  private Optional<BlockElement> shownBlock() {
    return state().flatMap(state -> subject().orElseThrow().blockIn(state));
  }

  /**
   * Returns the path's first atom in the block some steps on. From a block off the path, 1 is its
   * first.
   */
  private Optional<AtomElement> stopAfter(int steps) {
    return state()
        .map(this::stopsIn)
        .filter(stops -> !stops.isEmpty())
        .flatMap(
            stops -> {
              int index =
                  shownBlock().map(block -> BlockInterior.indexOf(block, stops)).orElse(-1) + steps;
              return index < 0 ? Optional.empty() : stops.stream().skip(index).findFirst();
            });
  }

  private void step(int steps) {
    stopAfter(steps)
        .ifPresent(
            stop ->
                show(
                    stop.state().session(),
                    new BlockInterior(stop.name(), subject().orElseThrow().path()),
                    List.of()));
  }

  /** A whole block is seldom legible, so it opens at the selection, the path's cell, or its top. */
  @Override
  protected void frame() {
    Optional<Rectangle> cell =
        viewer().diagram().shapes().stream()
            .filter(shape -> shape.item().isOnPath())
            .map(Shape::bounds)
            .findFirst();
    boolean isPart = selection().stream().anyMatch(element -> !(element instanceof BlockElement));
    viewer()
        .camera()
        .readAround(
            viewer()
                .selectionBounds()
                .filter(any -> isPart)
                .or(() -> cell)
                .map(Rectangle::getCenter)
                .orElse(new Point()));
  }

  @Override
  protected void openSelection() {
    viewer().zoomToSelection();
  }

  @Override
  protected void addTools(IActionBars bars) {
    bars.getToolBarManager().add(previous);
    bars.getToolBarManager().add(next);
  }

  @Override
  protected void addActions(IMenuManager menu) {
    menu.add(previous);
    menu.add(next);
  }

  @Override
  protected void updateActions() {
    previous.setEnabled(stopAfter(-1).isPresent());
    next.setEnabled(stopAfter(1).isPresent());
  }
}
