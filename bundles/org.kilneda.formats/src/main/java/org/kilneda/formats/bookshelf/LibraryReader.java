package org.kilneda.formats.bookshelf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.bookshelf.CellKind;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads the cell types of a {@code .lib} file. */
final class LibraryReader {
  /** The contest's largest cell has about 400. */
  private static final int MAX_PINS = 4096;

  private LibraryReader() {}

  /** Takes the resource of each type. One that has none gets -1. */
  static Map<String, CellKind> read(InputFile file, Map<String, Integer> resources) {
    LineTokenizer line = BookshelfLines.of(file);
    Map<String, CellKind> kinds = new LinkedHashMap<>();
    while (line.nextLine()) {
      BookshelfLines.require(line, "CELL", 2, 2, "CELL NAME");
      String name = line.token(1);
      if (kinds.containsKey(name)) {
        throw line.error(
            "bookshelf.duplicate",
            "cell type \"" + name + "\" is defined twice",
            "Keep one of the two.");
      }
      Location start = line.location();
      Map<String, CellKind.Pin> pins = new LinkedHashMap<>();
      while (BookshelfLines.nextWithin(line, start, "END", "CELL")) {
        BookshelfLines.require(
            line, "PIN", 3, 4, "PIN NAME INPUT|OUTPUT [CLOCK|CTRL]\", or \"END CELL");
        if (pins.put(line.token(1), new CellKind.Pin(line.token(1), roleOf(line))) != null) {
          throw line.error(
              "bookshelf.duplicate",
              "pin \"" + line.token(1) + "\" is defined twice",
              "Keep one of the two.");
        }
        if (pins.size() > MAX_PINS) {
          throw line.error(
              "bookshelf.range",
              "this cell type has more than " + MAX_PINS + " pins",
              "Check that it is the right file.");
        }
      }
      kinds.put(
          name, new CellKind(name, resources.getOrDefault(name, -1), List.copyOf(pins.values())));
    }
    return kinds;
  }

  /** The format does not tell an enable from a reset, but Xilinx's names do. */
  private static CellKind.Role roleOf(LineTokenizer line) {
    return switch (line.token(2) + (line.count() > 3 ? " " + line.token(3) : "")) {
      case "OUTPUT", "OUTPUT CLOCK", "OUTPUT CTRL" -> CellKind.Role.OUTPUT;
      case "INPUT" -> CellKind.Role.INPUT;
      case "INPUT CLOCK" -> CellKind.Role.CLOCK;
      case "INPUT CTRL" ->
          line.is(1, "CE") || line.is(1, "GE") ? CellKind.Role.ENABLE : CellKind.Role.RESET;
      default ->
          throw line.error(
              BookshelfLines.CODE,
              "a pin cannot be \"" + line.rest(2) + "\"",
              "Write INPUT or OUTPUT, and then CLOCK, CTRL or nothing.");
    };
  }
}
