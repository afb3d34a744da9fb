package org.kilneda.ui.floorplan.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.ui.IMemento;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Colours;
import org.kilneda.flow.picture.TileShape;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.selection.Element;

/**
 * The view state of the canvas: all that decides what it shows, apart from the directives. It
 * belongs to the UI thread.
 */
public final class Picture {
  /** Leaves room for the rulers. */
  private static final int MARGIN = 26;

  private static final int WORST_PATHS = 5;

  private static final String COLOURING = "colouring";
  private static final String X = "x";
  private static final String Y = "y";
  private static final String PITCH = "pitch";

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Set<Overlay> overlays = EnumSet.allOf(Overlay.class);
  private Optional<Scene> scene = Optional.empty();
  private Camera camera = new Camera(0, 0, 1, 1, 1);
  private boolean isFitted = true;
  private Colours colours = new Colours(false);
  private Colouring colouring = Colouring.TYPE;
  private List<Element> selection = List.of();
  private Highlight highlight = Highlight.NONE;
  private Shading shading;

  /** Adds a listener for every change, that of the camera included. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private void changed() {
    if (isFitted && scene.isPresent()) {
      camera = camera.fitting(Box.of(scene.get().device()), MARGIN);
    } else if (scene.isPresent()) {
      Box device = Box.of(scene.get().device());
      camera =
          camera.centredOn(
              Math.max(0, Math.min(device.right(), camera.centreX())),
              Math.max(0, Math.min(device.top(), camera.centreY())));
    }
    listeners.forEach(Runnable::run);
  }

  /** Stores the zoom, the colouring and the overlays. */
  public void save(IMemento memento) {
    memento.putString(COLOURING, colouring.name());
    Arrays.stream(Overlay.values())
        .forEach(overlay -> memento.putBoolean(overlay.name(), shows(overlay)));
    if (!isFitted) {
      memento.putFloat(X, (float) camera.centreX());
      memento.putFloat(Y, (float) camera.centreY());
      memento.putFloat(PITCH, (float) camera.pitch());
    }
  }

  /** Takes back what {@link #save} stored. */
  public void restore(IMemento memento) {
    Arrays.stream(Colouring.values())
        .filter(one -> one.name().equals(memento.getString(COLOURING)))
        .forEach(this::setColouring);
    overlays.removeIf(overlay -> Boolean.FALSE.equals(memento.getBoolean(overlay.name())));
    if (Stream.of(X, Y, PITCH).map(memento::getFloat).allMatch(Objects::nonNull)) {
      camera =
          new Camera(
              memento.getFloat(X),
              memento.getFloat(Y),
              memento.getFloat(PITCH),
              camera.width(),
              camera.height());
      isFitted = false;
    }
    changed();
  }

  public Optional<Scene> scene() {
    return scene;
  }

  public void show(Scene next) {
    scene = Optional.of(next);
    shading = null;
    highlight = Highlight.NONE;
    selection = List.of();
    changed();
  }

  public Colours colours() {
    return colours;
  }

  public void setColours(Colours next) {
    if (!next.equals(colours)) {
      colours = next;
      shading = null;
      changed();
    }
  }

  public Colouring colouring() {
    return colouring;
  }

  public void setColouring(Colouring next) {
    colouring = next;
    shading = null;
    changed();
  }

  public boolean shows(Overlay overlay) {
    return overlays.contains(overlay);
  }

  public void setShown(Overlay overlay, boolean isShown) {
    if (isShown ? overlays.add(overlay) : overlays.remove(overlay)) {
      changed();
    }
  }

  /** Returns what is highlighted. */
  public List<Element> highlighted() {
    return selection;
  }

  /** Highlights elements of the scene's circuit. */
  public void highlight(List<Element> elements) {
    selection = List.copyOf(elements);
    highlight = scene.map(shown -> Highlight.of(shown, selection)).orElse(Highlight.NONE);
    changed();
  }

  public Camera camera() {
    return camera;
  }

  /** Moves the camera, but not so far that the device is lost. */
  public void setCamera(Camera next) {
    Box device = scene.map(shown -> Box.of(shown.device())).orElse(new Box(0, 0, 1, 1));
    if (next.pitch() >= Math.min(camera.pitch(), next.fitting(device, MARGIN).pitch() / 2)) {
      camera = next;
      isFitted = false;
      changed();
    }
  }

  public void resize(int width, int height) {
    camera = camera.resized(width, height);
    changed();
  }

  /** Shows the whole device, at every size of the canvas until the camera is moved. */
  public void fit() {
    isFitted = true;
    changed();
  }

  public void zoom(double factor) {
    setCamera(camera.zoomed(factor, camera.width() / 2, camera.height() / 2));
  }

  /** Fills the view with a box and its neighbours. */
  public void zoomTo(Box box) {
    Camera close = camera.fitting(box.inset(-1.5), MARGIN);
    if (scene.isPresent()
        && close.pitch() < camera.fitting(Box.of(scene.get().device()), MARGIN).pitch()) {
      fit();
    } else {
      setCamera(close);
    }
  }

  /** Moves as little as shows a box. */
  public void reveal(Box box) {
    if (isFitted) {
      return;
    }
    Box view = camera.view();
    if (box.width() > view.width() || box.height() > view.height()) {
      zoomTo(box);
    } else if (!view.union(box).equals(view)) {
      setCamera(camera.centredOn(box.centreX(), box.centreY()));
    }
  }

  /** Returns whether a block is drawn on any of some pixels. */
  public boolean hasBlockIn(Rectangle pixels) {
    Point middle = pixels.getCenter();
    Camera there =
        camera
            .centredOn(camera.deviceX(middle.x), camera.deviceY(middle.y))
            .resized(pixels.width, pixels.height);
    boolean[] isFound = {false};
    scene.ifPresent(
        shown ->
            shown.forEachSlot(
                there,
                (x, y, slot, block) ->
                    isFound[0] |=
                        block >= 0 && camera.pixelsOf(shown.blockBox(block)).intersects(pixels)));
    return isFound[0];
  }

  Highlight highlight() {
    return highlight;
  }

  Shading shading() {
    if (shading == null) {
      shading = Shading.of(scene.orElseThrow(), colouring, colours);
    }
    return shading;
  }

  /** Returns the paths of the overlay, which yield to selected ones. */
  List<TimingPath> worstPaths() {
    boolean isShown =
        shows(Overlay.CRITICAL_PATHS)
            && highlight.paths().isEmpty()
            && scene.filter(Scene::isPlaced).isPresent();
    return isShown
        ? scene.get().state().result().orElseThrow().worstPaths().stream()
            .limit(WORST_PATHS)
            .toList()
        : List.of();
  }

  /** Returns the legends of what is drawn now. */
  public List<Legend> legends() {
    if (scene.isEmpty()) {
      return List.of();
    }
    List<Legend.Key> lines = new ArrayList<>();
    if (!highlight.paths().isEmpty()) {
      lines.add(line(colours.critical(), "selected path"));
    } else if (!worstPaths().isEmpty()) {
      lines.add(line(colours.critical(), "critical path"));
      lines.add(line(colours.lesserPath(), "next worst paths"));
    }
    if (shows(Overlay.CONNECTIONS) && highlight.connections().length > 0) {
      lines.add(line(colours.incoming(), "into the selection"));
      lines.add(line(colours.outgoing(), "out of it"));
    }
    if (shows(Overlay.ROUTES) && scene.get().wires().isPresent()) {
      if (scene.get().showsWires(camera)) {
        lines.add(line(colours.wire(), "wire in use"));
      } else if (colouring != Colouring.CONGESTION && camera.pitch() >= TileShape.CHANNEL_PITCH) {
        lines.add(
            new Legend.Key(
                Legend.Sample.PATCH, DevicePainter.channelColour(colours, 1), "busy channel"));
      }
      if (highlight.routes().length > 0) {
        lines.add(line(colours.text(), "selected route"));
      }
    }
    if (highlight.isCut()) {
      lines.add(new Legend.Key(Legend.Sample.NONE, 0, "too many to draw all"));
    }
    return Stream.of(
            Optional.of(shading().legend()),
            scene.get().changes().map(changes -> changes.legend(colours)),
            scene.get().tints().legend(),
            Optional.of(Legend.of("Lines", lines)).filter(any -> !lines.isEmpty()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Legend.Key line(int colour, String label) {
    return new Legend.Key(Legend.Sample.LINE, colour, label);
  }
}
