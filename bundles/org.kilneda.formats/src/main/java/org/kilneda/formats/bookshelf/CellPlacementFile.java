package org.kilneda.formats.bookshelf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/**
 * A {@code .pl} file: a line {@code CELL X Y SLOT}, perhaps followed by {@code FIXED}, for each
 * cell that is placed.
 */
public final class CellPlacementFile {
  public static final String EXTENSION = ".pl";

  private static final String FIXED = "FIXED";

  private final Location file;
  private final List<Optional<Slot>> slots;
  private final int[] lines;
  private final BitSet fixed = new BitSet();

  /**
   * Reads the slots of some cells, without judging them.
   *
   * @throws InputException if the file is malformed, or names a cell twice or one that there is not
   */
  public CellPlacementFile(Path path, List<CellDesign.Cell> cells) {
    file = Location.of(path);
    slots = new ArrayList<>(Collections.nCopies(cells.size(), Optional.empty()));
    lines = new int[cells.size()];
    Map<String, Integer> numbers =
        IntStream.range(0, cells.size())
            .boxed()
            .collect(Collectors.toMap(cell -> cells.get(cell).name(), cell -> cell));
    LineTokenizer line = BookshelfLines.of(InputFile.open(path));
    while (line.nextLine()) {
      BookshelfLines.require(line, 4, line.is(4, FIXED) ? 5 : 4, "CELL X Y SLOT [FIXED]");
      int cell = BookshelfLines.cellNamed(line, numbers);
      if (lines[cell] > 0) {
        throw line.error(
            "bookshelf.duplicate",
            "cell \"" + line.token(0) + "\" is already on line " + lines[cell],
            "Keep one of the two.");
      }
      lines[cell] = line.line();
      fixed.set(cell, line.count() == 5);
      slots.set(
          cell,
          Optional.of(
              new Slot(
                  line.integer(1, BookshelfLines.CODE, "x"),
                  line.integer(2, BookshelfLines.CODE, "y"),
                  line.integer(3, BookshelfLines.CODE, "the slot"))));
    }
  }

  /** Returns the slot of each cell. */
  public List<Optional<Slot>> slots() {
    return Collections.unmodifiableList(slots);
  }

  Optional<Slot> fixedSlotOf(int cell) {
    return slots.get(cell).filter(slot -> fixed.get(cell));
  }

  /** Returns a cell's line, or the whole file if it has none. */
  public Location locationOf(int cell) {
    return file.atLine(lines[cell]);
  }

  /** Writes a whole placement. The stream stays open. */
  public static void write(CellPlacement placement, OutputStream out) throws IOException {
    for (int number = 0; number < placement.slots().size(); number++) {
      CellDesign.Cell cell = placement.design().cells().get(number);
      Slot slot = placement.slots().get(number).orElseThrow();
      String line =
          cell.name()
              + " "
              + slot.x()
              + " "
              + slot.y()
              + " "
              + slot.index()
              + (cell.fixed().isPresent() ? " " + FIXED : "")
              + "\n";
      out.write(line.getBytes(StandardCharsets.UTF_8));
    }
  }
}
