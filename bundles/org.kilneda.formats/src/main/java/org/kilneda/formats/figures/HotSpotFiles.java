package org.kilneda.formats.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads the floorplans and the power traces of the thermal simulator HotSpot. */
public final class HotSpotFiles {
  /** The simulator's work grows with the cube of this. */
  public static final int MAX_BLOCKS = 1024;

  private static final OptionType<Double> SIDE = new OptionType.Real(1e-7, 1);
  private static final OptionType<Double> POSITION = new OptionType.Real(-1, 1);
  private static final OptionType<Double> WATTS = new OptionType.Real(0, 1e5);

  /** Published floorplans are rounded to micrometres. */
  private static final double OVERLAP_METRES = 2e-6;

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
    InputFile file = InputFile.open(path);
    LineTokenizer line = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    List<Block> blocks = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    String form = "Write \"NAME WIDTH HEIGHT LEFT BOTTOM\" for each block, in metres.";
    while (line.nextLine()) {
      if (line.count() == 7) {
        sink.report(
            Diagnostic.warning(
                "flp.material",
                line.location(),
                "a block's own specific heat and resistivity are ignored",
                "It is taken to be silicon."));
      } else if (line.count() != 5) {
        throw line.error("flp.syntax", "this line needs 5 words, but has " + line.count(), form);
      }
      if (blocks.size() == MAX_BLOCKS) {
        throw line.error(
            "flp.too-large", "there are more than " + MAX_BLOCKS + " blocks", "Merge some.");
      }
      Figure.requireNew(seen, line.token(0), line, "flp.duplicate");
      Block block =
          new Block(
              line.token(0),
              Figure.of(line, 1, SIDE, "flp.range", "a width in metres"),
              Figure.of(line, 2, SIDE, "flp.range", "a height in metres"),
              Figure.of(line, 3, POSITION, "flp.range", "a position in metres"),
              Figure.of(line, 4, POSITION, "flp.range", "a position in metres"));
      for (Block other : blocks) {
        if (Math.min(block.overlapAcross(other), block.overlapUp(other)) > OVERLAP_METRES) {
          throw line.error(
              "flp.overlap",
              "\""
                  + block.name
                  + "\" overlaps \""
                  + other.name
                  + "\" of line "
                  + seen.get(other.name),
              "Move or shrink one.");
        }
      }
      blocks.add(block);
    }
    if (blocks.isEmpty()) {
      throw new InputException("flp.syntax", file.at(0), "the floorplan has no blocks", form);
    }
    return blocks;
  }

  /**
   * Reads a {@code .ptrace} file, and returns the watts of each block in each interval.
   *
   * @throws InputException if it is malformed, or its names are not those of the blocks
   */
  public static List<double[]> readTrace(Path path, List<Block> blocks) {
    InputFile file = InputFile.open(path);
    LineTokenizer line = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    int[] blockOf =
        line.nextLine() ? columnsOf(line, blocks.stream().map(Block::name).toList()) : new int[0];
    List<double[]> trace = new ArrayList<>();
    while (blockOf.length > 0 && line.nextLine()) {
      if (line.count() != blockOf.length) {
        throw line.error(
            "ptrace.syntax",
            "this line has " + line.count() + " figures for " + blockOf.length + " blocks",
            "Give one for each name of the first line.");
      }
      double[] watts = new double[blockOf.length];
      for (int column = 0; column < watts.length; column++) {
        watts[blockOf[column]] = Figure.of(line, column, WATTS, "ptrace.range", "a power in watts");
      }
      trace.add(watts);
    }
    if (trace.isEmpty()) {
      throw new InputException(
          "ptrace.syntax",
          file.at(0),
          "the trace has no interval",
          "Write a line of the blocks' names, then a line of watts for each interval.");
    }
    return trace;
  }

  private static int[] columnsOf(LineTokenizer line, List<String> names) {
    Map<String, Integer> seen = new HashMap<>();
    int[] blockOf = new int[line.count()];
    for (int column = 0; column < blockOf.length; column++) {
      String name = line.token(column);
      Figure.requireNew(seen, name, line, "ptrace.duplicate");
      blockOf[column] = names.indexOf(name);
      if (blockOf[column] < 0) {
        throw line.error(
            "ptrace.unknown-block",
            "the floorplan has no block \"" + name + "\"",
            Spelling.hint(name, names) + "The first line must name its blocks.");
      }
    }
    for (String name : names) {
      if (!seen.containsKey(name)) {
        throw line.error(
            "ptrace.missing-block",
            "block \"" + name + "\" has no column",
            "Give it one, of zeros if it is idle.");
      }
    }
    return blockOf;
  }
}
