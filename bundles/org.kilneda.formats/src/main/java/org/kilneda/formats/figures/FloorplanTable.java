package org.kilneda.formats.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.figures.HotSpotFiles.Block;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.table.internal.Row;
import org.kilneda.formats.table.internal.Table;

/**
 * Reads a HotSpot floorplan: a row for each block, and rows that give the density of the wires
 * between two. Those are for HotSpot's floorplanner, and have no part in temperatures.
 */
final class FloorplanTable {
  private static final OptionType<Double> SIDE = new OptionType.Real(1e-7, 1);
  private static final OptionType<Double> POSITION = new OptionType.Real(-1, 1);

  /** Published floorplans are rounded to micrometres. */
  private static final double OVERLAP_METRES = 2e-6;

  private static final int PLAIN = 5;
  private static final int WITH_MATERIAL = 7;
  private static final String FORM =
      "Write \"NAME WIDTH HEIGHT LEFT BOTTOM\" for each block, in metres.";

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();

  private FloorplanTable() {}

  static List<Block> read(InputFile file, DiagnosticSink sink) {
    FloorplanTable floorplan = new FloorplanTable();
    List<Row> wires = new ArrayList<>();
    for (Row row : new Table(file).rows(each -> isBlock(each) || isWire(each))) {
      if (isWire(row)) {
        wires.add(row);
      } else if (!floorplan.blocks.isEmpty()
          || row.startsAsFigure(1) && row.startsAsFigure(2)
          || row.startsAsFigure(3) && row.startsAsFigure(4)) {
        floorplan.add(row, sink);
      } else {
        checkHeading(row);
      }
    }
    wires.forEach(floorplan::checkWire);
    if (floorplan.blocks.isEmpty()) {
      throw new InputException("flp.syntax", file.at(0), "the floorplan has no blocks", FORM);
    }
    return floorplan.blocks;
  }

  private static boolean isBlock(Row row) {
    return row.isName(0) && (row.hasFigures(1, PLAIN) || row.hasFigures(1, WITH_MATERIAL));
  }

  private static boolean isWire(Row row) {
    return row.isName(0) && row.isName(1) && row.hasFigures(2, 3);
  }

  /** Refuses a heading whose columns are in another order than HotSpot's. */
  private static void checkHeading(Row row) {
    String names = String.join(" ", row.cells());
    if (row.count() >= PLAIN
        && names.matches("(?i).*\\bwidth\\b.*")
        && names.matches("(?i).*\\bheight\\b.*")
        && !(row.cell(1).matches("(?i).*width.*")
            && row.cell(2).matches("(?i).*height.*")
            && !row.cell(3).matches("(?i).*bottom.*|y"))) {
      throw row.error("flp.syntax", "the columns are not in HotSpot's order", FORM);
    }
  }

  private void add(Row row, DiagnosticSink sink) {
    if (row.count() == WITH_MATERIAL
            && row.separator() == Table.Separator.COMMA
            && IntStream.of(1, 2).anyMatch(column -> row.cell(column).equals("0"))
        || row.count() != WITH_MATERIAL && row.count() != PLAIN) {
      throw row.wrongCount("flp.syntax", PLAIN, FORM);
    }
    if (!row.isName(0)) {
      throw row.error("flp.syntax", "this line does not start with a name of one word", FORM);
    }
    if (row.count() == WITH_MATERIAL) {
      sink.report(
          Diagnostic.warning(
              "flp.material",
              row.location(),
              "a block's own specific heat and resistivity are ignored",
              "It is taken to be silicon."));
    }
    if (blocks.size() == HotSpotFiles.MAX_BLOCKS) {
      throw row.error(
          "flp.too-large", "there are more than " + blocks.size() + " blocks", "Merge some.");
    }
    row.requireNew(lines, row.cell(0), "flp.duplicate");
    Block block =
        new Block(
            row.cell(0),
            row.figure(1, SIDE, "flp.range", "a width in metres"),
            row.figure(2, SIDE, "flp.range", "a height in metres"),
            row.figure(3, POSITION, "flp.range", "a position in metres"),
            row.figure(4, POSITION, "flp.range", "a position in metres"));
    for (Block other : blocks) {
      if (Math.min(block.overlapAcross(other), block.overlapUp(other)) > OVERLAP_METRES) {
        throw row.error(
            "flp.overlap",
            "\"%s\" overlaps \"%s\" of line %s"
                .formatted(block.name(), other.name(), lines.get(other.name())),
            "Move or shrink one.");
      }
    }
    blocks.add(block);
  }

  private void checkWire(Row row) {
    for (String name : row.cells().subList(0, 2)) {
      if (!lines.containsKey(name)) {
        throw row.error(
            "flp.syntax",
            "a line of three words gives the wires between two blocks, but there is no block \""
                + name
                + "\"",
            Spelling.hint(name, List.copyOf(lines.keySet())) + FORM);
      }
    }
  }
}
