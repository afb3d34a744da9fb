package org.kilneda.flow.report;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.timing.TimingPath;

/**
 * Draws a placed device and its critical path as SVG, with (0,0) at the lower left.
 *
 * <p>The picture stays small: a column's run of like tiles is one dashed stroke, and all blocks of
 * a type are one path.
 */
final class DevicePicture {
  /** The side of a tile, gap included. */
  private static final int PITCH = 20;

  private static final int GAP = 2;

  /** No red, which is the critical path's. */
  private static final List<String> COLOURS =
      List.of("#c99a3b", "#4f86b8", "#4c9f82", "#8d73b5", "#4aa9bd", "#8a9a46", "#7d8794");

  private final Placement placement;
  private final Device device;
  private final Markup svg;

  DevicePicture(Placement placement, Markup svg) {
    this.placement = placement;
    this.svg = svg;
    device = placement.device();
  }

  static String colourOf(BlockType type) {
    return COLOURS.get(type.index() % COLOURS.size());
  }

  void draw(Optional<TimingPath> criticalPath) {
    svg.raw("<svg role=\"img\" aria-label=\"The placed device\" viewBox=\"0 0 ");
    svg.number(device.width() * PITCH).raw(" ").number(device.height() * PITCH).raw("\">\n");
    for (TileType tile : device.fabric().tileTypes()) {
      if (!tile.isEmpty()) {
        drawSites(tile);
      }
    }
    for (BlockType type : device.fabric().blockTypes()) {
      drawBlocks(type);
    }
    criticalPath.ifPresent(this::drawPath);
    svg.raw("</svg>\n");
  }

  private void drawSites(TileType tile) {
    svg.raw("<path fill=\"none\" stroke-opacity=\".16\" stroke=\"");
    svg.raw(colourOf(tile.slots().get(0).sites().get(0).blockType()));
    svg.raw("\" stroke-width=\"").number(tile.width() * PITCH - GAP);
    svg.raw("\" stroke-dasharray=\"").number(tile.height() * PITCH - GAP).raw(" ").number(GAP);
    svg.raw("\" d=\"");
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        int first = y;
        while (y < device.height() && device.tileAt(x, y) == tile && device.isRoot(x, y)) {
          y += tile.height();
        }
        if (y > first) {
          svg.raw("M").number(x * PITCH + tile.width() * PITCH / 2);
          svg.raw(" ").number(down(first) - GAP / 2).raw("V").number(down(y) + GAP / 2);
        }
      }
    }
    svg.raw("\"/>\n");
  }

  /** A tile's slots share it in rows and columns. */
  private void drawBlocks(BlockType type) {
    svg.raw("<path fill=\"").raw(colourOf(type)).raw("\" d=\"");
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      if (placement.netlist().typeOf(block) != type) {
        continue;
      }
      TileType tile = placement.tileOf(block);
      int columns = (int) Math.ceil(Math.sqrt(tile.capacity()));
      int rows = Math.floorDiv(tile.capacity() + columns - 1, columns);
      int width = Math.max(1, (tile.width() * PITCH - GAP) / columns);
      int height = Math.max(1, (tile.height() * PITCH - GAP) / rows);
      int slot = placement.slot(block);
      svg.raw("M").number(placement.x(block) * PITCH + GAP / 2 + slot % columns * width);
      svg.raw(" ").number(down(placement.y(block)) - GAP / 2 - slot / columns * height);
      svg.raw("h").number(width).raw("v").number(-height).raw("h").number(-width).raw("z");
    }
    svg.raw("\"/>\n");
  }

  private void drawPath(TimingPath path) {
    IntList blocks = blocksOn(path);
    int width = Math.max(2, Math.max(device.width(), device.height()) * PITCH / 170);
    drawLine(blocks, "#fff", 2 * width);
    drawLine(blocks, "#d7263d", width);
    for (int i = blocks.size() - 1; i >= 0; i--) {
      int block = blocks.get(i);
      boolean isEnd = i == 0 || i == blocks.size() - 1;
      svg.raw("<circle stroke=\"#d7263d\" stroke-width=\"").number(width);
      svg.raw("\" fill=\"").raw(i == 0 ? "#fff" : "#d7263d");
      svg.raw("\" cx=\"").number(centreX(block)).raw("\" cy=\"").number(centreY(block));
      svg.raw("\" r=\"").number(isEnd ? 2 * width : width).raw("\">");
      svg.element("title", placement.netlist().blockName(block)).raw("</circle>\n");
    }
  }

  private IntList blocksOn(TimingPath path) {
    Packing packing = placement.netlist().packing();
    IntList blocks = new IntList();
    for (TimingPath.Step step : path.steps()) {
      int block = packing.blockOf(packing.circuit().atomOf(step.pin()));
      if (blocks.isEmpty() || blocks.get(blocks.size() - 1) != block) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private void drawLine(IntList blocks, String colour, int width) {
    svg.raw("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\"").raw(colour);
    svg.raw("\" stroke-width=\"").number(width).raw("\" points=\"");
    for (int i = 0; i < blocks.size(); i++) {
      svg.number(centreX(blocks.get(i))).raw(",").number(centreY(blocks.get(i))).raw(" ");
    }
    svg.raw("\"/>\n");
  }

  private int centreX(int block) {
    return placement.x(block) * PITCH + placement.tileOf(block).width() * PITCH / 2;
  }

  private int centreY(int block) {
    return down(placement.y(block)) - placement.tileOf(block).height() * PITCH / 2;
  }

  /** Returns how far the lower edge of a row of tiles is from the top. */
  private int down(int y) {
    return (device.height() - y) * PITCH;
  }
}
