package org.kilneda.formats.figures;

import java.nio.file.Path;
import java.util.List;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;

/** Reads the floorplans and the power traces of the thermal simulator HotSpot. */
public final class HotSpotFiles {
  /** The simulator's work grows with the cube of this. */
  public static final int MAX_BLOCKS = 1024;

  /** A rectangle of the die, in metres. */
  public record Block(String name, double width, double height, double left, double bottom) {
    /** Returns how far two blocks overlap from left to right; a gap is negative. */
    public double overlapAcross(Block other) {
      return Math.min(left + width, other.left + other.width) - Math.max(left, other.left);
    }

    public double overlapUp(Block other) {
      return Math.min(bottom + height, other.bottom + other.height)
          - Math.max(bottom, other.bottom);
    }

    public double area() {
      return width * height;
    }
  }

  private HotSpotFiles() {}

  /**
   * Reads a {@code .flp} file.
   *
   * @throws InputException if it is malformed, or its blocks overlap
   */
  public static List<Block> readFloorplan(Path path, DiagnosticSink sink) {
    return FloorplanTable.read(InputFile.open(path), sink);
  }

  /**
   * Reads a {@code .ptrace} file, and returns the watts of each block in each interval.
   *
   * @throws InputException if it is malformed, or its names are not those of the blocks
   */
  public static List<double[]> readTrace(Path path, List<Block> blocks) {
    return TraceTable.read(InputFile.open(path), blocks.stream().map(Block::name).toList());
  }
}
