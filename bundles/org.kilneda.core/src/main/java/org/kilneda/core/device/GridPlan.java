package org.kilneda.core.device;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.TileType;

/** The rules of a layout, evaluated for one size of device. */
final class GridPlan {
  /** A tile of one type is wanted at each combination of an x and a y. */
  private record Wish(TileType tile, Layout.Rule rule, int[] xs, int[] ys) {}

  private final Fabric fabric;
  private final int width;
  private final int height;
  private final List<Wish> wishes = new ArrayList<>();

  /**
   * Evaluates a layout.
   *
   * @throws InputException if a rule makes no sense at this size
   */
  GridPlan(Fabric fabric, Layout layout, int width, int height) {
    this.fabric = fabric;
    this.width = width;
    this.height = height;
    for (Layout.Rule rule : layout.rules()) {
      TileType tile = fabric.tileTypes().get(rule.tileType());
      int startX = evaluate(rule, rule.x().start());
      int startY = evaluate(rule, rule.y().start());
      if (startX >= 0 && startX < width && startY >= 0 && startY < height) {
        int[] xs = coordinates(rule, rule.x(), "x", tile.width(), width);
        int[] ys = coordinates(rule, rule.y(), "y", tile.height(), height);
        wishes.add(new Wish(tile, rule, xs, ys));
      }
    }
  }

  /** Returns, for each tile type, how many there would be if no rule overrode another. */
  long[] mostTiles() {
    long[] counts = new long[fabric.tileTypes().size()];
    for (Wish wish : wishes) {
      counts[wish.tile().index()] += (long) wish.xs().length * wish.ys().length;
    }
    return counts;
  }

  Device build() {
    GridCanvas canvas = new GridCanvas(fabric, width, height);
    for (Wish wish : wishes) {
      for (int x : wish.xs()) {
        for (int y : wish.ys()) {
          canvas.offer(wish.tile(), x, y, wish.rule());
        }
      }
    }
    return canvas.toDevice();
  }

  private int[] coordinates(
      Layout.Rule rule, Layout.Span span, String axis, int tileSize, int deviceSize) {
    long start = evaluate(rule, span.start());
    long end = evaluate(rule, span.end());
    long step = evaluate(rule, span.step());
    long repeat = evaluate(rule, span.repeat());
    if (end < start) {
      throw invalid(rule, "ends at " + axis + " = " + end + ", before its start at " + start);
    }
    if (step < tileSize) {
      throw invalid(rule, "has an incr" + axis + " of " + step + ", less than its tile's size");
    }
    if (repeat <= end - start) {
      throw invalid(rule, "repeats in " + axis + " every " + repeat + ", and so overlaps itself");
    }
    IntList coordinates = new IntList();
    for (long shift = 0; start + shift < deviceSize; shift += repeat) {
      long last = Math.min(end + shift, deviceSize - 1) - (tileSize - 1);
      for (long at = start + shift; at <= last; at += step) {
        coordinates.add((int) at);
      }
    }
    return coordinates.toArray();
  }

  private int evaluate(Layout.Rule rule, Layout.Formula formula) {
    TileType tile = fabric.tileTypes().get(rule.tileType());
    try {
      return formula.evaluate(width, height, tile.width(), tile.height());
    } catch (ArithmeticException e) {
      throw invalid(rule, "divides by zero or overflows");
    }
  }

  private InputException invalid(Layout.Rule rule, String fault) {
    return new InputException(
        "device.bad-rule",
        rule.location(),
        "on a " + width + "x" + height + " device, this rule " + fault,
        "Correct its expressions, or choose another size.");
  }
}
