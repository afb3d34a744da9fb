package org.kilneda.ui.floorplan.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.TileShape;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.RunComparison;

/** A device with what is on it, indexed for painting and picking. It never changes. */
public final class Scene {

  /** From this pitch on, blocks show their atoms. */
  public static final double CONTENTS_PITCH = 48;

  /** The share of a block's height that is left for its name. */
  private static final double TITLE = 0.2;

  /** Is told of a slot of the tile with a root, and of the block in it or -1. */
  @FunctionalInterface
  interface SlotVisitor {
    void visit(int x, int y, int slot, int block);
  }

  private final DesignState state;
  private final Sites sites;
  private final Optional<Placement> placement;
  private final boolean isForming;
  private final Optional<WireMap> wires;
  private final Tints tints;
  private final Optional<Changes> changes;
  private final int[] blockAtSite;
  private final int[] fullestOfType;
  private final int[] cellOfAtom;

  private Scene(
      DesignState state,
      Device device,
      Optional<Placement> placement,
      boolean isForming,
      Optional<WireMap> wires,
      Tints tints,
      Optional<Changes> changes) {
    this.tints = tints;
    this.changes = changes;
    this.state = state;
    this.placement = placement;
    this.isForming = isForming;
    this.wires = wires;
    sites = new Sites(device);
    blockAtSite = new int[sites.count()];
    Arrays.fill(blockAtSite, -1);
    fullestOfType = new int[device.fabric().blockTypes().size()];
    cellOfAtom =
        new int[placement.map(some -> some.netlist().packing().circuit().atomCount()).orElse(0)];
    placement.ifPresent(this::index);
  }

  /**
   * Makes the scene of a state. That takes a moment for a large routing, so do it in a job.
   *
   * @param highlights tints by the {@link ElementNames} of what has them
   * @param comparison of the state's run with another
   */
  public static Scene of(
      DesignState state,
      Map<String, Tint> highlights,
      Optional<RunComparison> comparison,
      Optional<Scene> before) {
    Optional<WireMap> wires = state.routing().map(routing -> wiresOf(routing, before));
    return new Scene(
        state,
        state.device(),
        state.placement(),
        false,
        wires,
        state
            .placement()
            .map(placed -> Tints.of(state, placed.netlist(), highlights))
            .orElse(Tints.NONE),
        state.placement().flatMap(placed -> comparison.map(one -> Changes.of(one, placed))));
  }

  /**
   * Returns the scene of a placement that a run is still working on. Nothing in it can be picked.
   */
  public Scene forming(Placement interim) {
    return new Scene(
        state,
        interim.device(),
        Optional.of(interim),
        true,
        Optional.empty(),
        Tints.NONE,
        Optional.empty());
  }

  /** Returns the scene of a routing that is still being timed. Nothing in it can be picked. */
  public Scene previewing(Routing routing, Optional<Scene> before) {
    return new Scene(
        state,
        routing.graph().device(),
        Optional.of(routing.placement()),
        true,
        Optional.of(wiresOf(routing, before)),
        Tints.NONE,
        Optional.empty());
  }

  private static WireMap wiresOf(Routing routing, Optional<Scene> before) {
    return before
        .flatMap(Scene::wires)
        .filter(old -> old.routing() == routing)
        .orElseGet(() -> new WireMap(routing));
  }

  private void index(Placement placed) {
    for (int block = 0; block < placed.netlist().blockCount(); block++) {
      blockAtSite[sites.at(placed.x(block), placed.y(block), placed.slot(block))] = block;
      Cluster cluster = placed.netlist().packing().cluster(block);
      int type = cluster.type().index();
      fullestOfType[type] = Math.max(fullestOfType[type], cluster.atoms().length);
      int[] nodes = cluster.atomNodes().clone();
      Arrays.sort(nodes);
      for (int i = 0; i < nodes.length; i++) {
        cellOfAtom[cluster.atoms()[i]] = Arrays.binarySearch(nodes, cluster.atomNodes()[i]);
      }
    }
  }

  public DesignState state() {
    return state;
  }

  public Device device() {
    return sites.device();
  }

  public Optional<Placement> placement() {
    return placement;
  }

  public boolean hasRoutes() {
    return wires.isPresent();
  }

  public boolean isForming() {
    return isForming;
  }

  /** Returns whether there are blocks, and they are those of the state's result. */
  public boolean isPlaced() {
    return placement.isPresent() && !isForming;
  }

  public Sites sites() {
    return sites;
  }

  public Tints tints() {
    return tints;
  }

  Optional<Changes> changes() {
    return changes;
  }

  Optional<WireMap> wires() {
    return wires;
  }

  Packing packing() {
    return placement.orElseThrow().netlist().packing();
  }

  /** Returns whether a camera is close enough to tell wires apart. */
  boolean showsWires(Camera camera) {
    return wires.isPresent()
        && camera.pitch() >= Math.max(CONTENTS_PITCH, 2.5 * wires.get().tracks());
  }

  /** Returns the block in a slot of the tile with this root, or -1. */
  int blockAt(int x, int y, int slot) {
    return blockAtSite[sites.at(x, y, slot)];
  }

  /** Visits the slots in view. A tall tile is met where it first comes into view. */
  void forEachSlot(Camera camera, SlotVisitor visitor) {
    Device device = device();
    Region.Rectangle view = camera.tilesInView(device);
    for (int x = view.lowX(); x <= view.highX(); x++) {
      for (int y = view.lowY(); y <= view.highY(); y++) {
        int rootX = device.rootX(x, y);
        int rootY = device.rootY(x, y);
        boolean isFirst = x == Math.max(rootX, view.lowX()) && y == Math.max(rootY, view.lowY());
        for (int slot = 0; isFirst && slot < device.tileAt(x, y).capacity(); slot++) {
          visitor.visit(rootX, rootY, slot, blockAt(rootX, rootY, slot));
        }
      }
    }
  }

  /** Returns the body of the tile that covers a position. */
  public Box tileBox(int x, int y) {
    return TileShape.tileBox(device(), x, y);
  }

  public Box slotBox(int x, int y, int slot) {
    return TileShape.slotBox(device(), x, y, slot);
  }

  /** Returns the slot of a tile that is nearest to a point in its square. */
  public int slotNear(double x, double y) {
    int slots = device().tileAt((int) x, (int) y).capacity();
    return IntStream.range(0, slots)
        .boxed()
        .min(
            Comparator.comparingDouble(
                slot -> {
                  Box box = slotBox((int) x, (int) y, slot);
                  return Math.hypot(box.centreX() - x, box.centreY() - y);
                }))
        .orElse(0);
  }

  public Box blockBox(int block) {
    Placement placed = placement.orElseThrow();
    return slotBox(placed.x(block), placed.y(block), placed.slot(block));
  }

  /** Returns whether blocks like this one hold several atoms, and so have contents to show. */
  boolean hasContents(int block) {
    return fullestOfType[packing().cluster(block).type().index()] > 1;
  }

  /** Returns a block's atoms as a share of those in the fullest block of its type. */
  double fullness(int block) {
    Cluster cluster = packing().cluster(block);
    return (double) cluster.atoms().length / fullestOfType[cluster.type().index()];
  }

  Box titleBox(int block) {
    Box box = blockBox(block);
    return hasContents(block)
        ? new Box(
            box.left(),
            box.top() - TITLE * Math.min(box.width(), box.height()),
            box.right(),
            box.top())
        : box;
  }

  /**
   * Atoms are in the order of their primitives, in cells that would hold the fullest such block.
   */
  Box atomBox(int atom) {
    int block = packing().blockOf(atom);
    Box box = blockBox(block);
    if (!hasContents(block)) {
      return box;
    }
    Box cell =
        new Box(box.left(), box.bottom(), box.right(), titleBox(block).bottom())
            .inset(0.015)
            .cell(cellOfAtom[atom], fullestOfType[packing().cluster(block).type().index()], 2.2);
    return cell.inset(0.08 * Math.min(cell.width(), cell.height()));
  }

  /** Returns where an atom is drawn: in its cell, or from afar in its block. */
  Box boxOf(int atom, Camera camera) {
    return camera.pitch() >= CONTENTS_PITCH ? atomBox(atom) : blockBox(packing().blockOf(atom));
  }

  /** Returns the box around the blocks of some atoms, if they are placed. */
  public Optional<Box> around(IntStream atoms) {
    return isPlaced()
        ? atoms.map(packing()::blockOf).distinct().mapToObj(this::blockBox).reduce(Box::union)
        : Optional.empty();
  }
}
