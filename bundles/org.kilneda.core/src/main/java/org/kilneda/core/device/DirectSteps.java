package org.kilneda.core.device;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.device.DirectWire.Step;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.TileType;

/**
 * Chooses the step between the roots of the tiles that a {@link DirectWire} joins. A large tile
 * covers the wire's end from several positions, and only the layouts say which of them occur.
 */
final class DirectSteps {
  /** The width at which an automatic layout is looked at. */
  private static final int SAMPLE_WIDTH = 64;

  private final Fabric fabric;
  private final Map<String, Optional<Device>> samples = new HashMap<>();

  DirectSteps(Fabric fabric) {
    this.fabric = fabric;
  }

  /**
   * Returns each position in which a tile covers the end of a wire, and not the wire's own tile.
   */
  static Stream<Step> possible(DirectLink link, DirectWire.End from, TileType to) {
    if (link.betweenRoots()) {
      return Stream.of(new Step(link.dx(), link.dy()));
    }
    int endX = from.at().dx() + link.dx();
    int endY = from.at().dy() + link.dy();
    return IntStream.range(0, to.width() * to.height())
        .mapToObj(cell -> new Step(endX - cell / to.height(), endY - cell % to.height()))
        .filter(step -> !collide(from.tile(), to, step));
  }

  private static boolean collide(TileType from, TileType to, Step step) {
    boolean isSameTile = from.index() == to.index() && step.dx() == 0 && step.dy() == 0;
    return !isSameTile
        && step.dx() < from.width()
        && step.dx() > -to.width()
        && step.dy() < from.height()
        && step.dy() > -to.height();
  }

  /** Returns the step that is nearest to a link's own offset. */
  static Optional<Step> nearest(DirectLink link, Stream<Step> steps) {
    return steps.min(
        Comparator.comparingInt(
            step -> Math.abs(step.dx() - link.dx()) + Math.abs(step.dy() - link.dy())));
  }

  /** Returns the step of a wire that blocks depend on, in the first layout that has the wire. */
  Step laidOut(DirectWire wire) {
    if (!wire.isDedicated() || possible(wire.link(), wire.from(), wire.to().tile()).count() == 1) {
      return wire.step();
    }
    for (Layout layout : fabric.layouts()) {
      Optional<Step> step =
          samples
              .computeIfAbsent(layout.name(), name -> sampleOf(layout))
              .flatMap(device -> nearest(wire.link(), stepsOn(device, wire)));
      if (step.isPresent()) {
        return step.get();
      }
    }
    return wire.step();
  }

  private static Stream<Step> stepsOn(Device device, DirectWire wire) {
    return IntStream.range(0, device.width() * device.height())
        .mapToObj(cell -> wire.stepFrom(device, cell / device.height(), cell % device.height()))
        .flatMap(Optional::stream);
  }

  private Optional<Device> sampleOf(Layout layout) {
    try {
      return layout.isAutomatic()
          ? DeviceLayouts.automatic(fabric, SAMPLE_WIDTH)
          : Optional.of(DeviceLayouts.named(fabric, layout.name()));
    } catch (InputException senseless) {
      // A run that uses this layout at this size reports it.
      return Optional.empty();
    }
  }
}
