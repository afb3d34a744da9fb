package org.kilneda.formats.bookshelf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellKind;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.check.SliceCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/**
 * Reads a design from the files that its {@code .aux} file lists. The weights of a {@code .wts}
 * file are not used.
 */
public final class BookshelfReader {
  public static final String EXTENSION = ".aux";

  private static final List<String> PARTS = List.of(".nodes", ".nets", ".pl", ".scl", ".lib");

  private final List<CellDesign.Cell> cells = new ArrayList<>();
  private final Map<String, Integer> cellNumbers = new HashMap<>();
  private final List<CellDesign.Terminal> terminals = new ArrayList<>();
  private final Set<Long> usedPins = new HashSet<>();
  private final Map<String, Map<String, Integer>> pinNumbers = new HashMap<>();

  private BookshelfReader() {}

  /**
   * Returns the files of a design by their extensions, such as {@code .nodes}.
   *
   * @throws InputException if one is not listed
   */
  public static Map<String, Path> partsOf(Path aux) {
    InputFile file = InputFile.open(aux);
    LineTokenizer line = BookshelfLines.of(file);
    Map<String, Path> parts = new TreeMap<>();
    while (line.nextLine()) {
      for (int i = 0; i < line.count(); i++) {
        String name = line.token(i).substring(line.token(i).lastIndexOf(':') + 1);
        for (String part : PARTS) {
          if (name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "").endsWith(part)
              && parts.put(part, DesignPaths.resolve(line.location(), name)) != null) {
            throw line.error(
                "bookshelf.aux",
                "there is more than one " + part + " file",
                "List one design, with one of each.");
          }
        }
      }
    }
    for (String part : PARTS) {
      if (!parts.containsKey(part)) {
        throw new InputException(
            "bookshelf.aux",
            file.at(0),
            "the design lists no " + part + " file",
            "Write \"design : NAME.nodes NAME.nets NAME.pl NAME.scl NAME.lib\". Only the form of"
                + " ISPD 2016 is read.");
      }
    }
    return parts;
  }

  /**
   * Reads a design. Of its own {@code .pl} file, only the cells that are marked as fixed count.
   *
   * @throws InputException if a file is malformed, or the fixed cells are illegal
   */
  public static CellDesign read(Path aux) {
    Map<String, Path> parts = partsOf(aux);
    BookshelfReader reader = new BookshelfReader();
    SiteMapReader sites = new SiteMapReader(InputFile.open(parts.get(".scl")));
    reader.readCells(
        InputFile.open(parts.get(".nodes")),
        LibraryReader.read(InputFile.open(parts.get(".lib")), sites.resourcesByCell()));
    int nets = reader.readNets(InputFile.open(parts.get(".nets")));
    if (nets == 0) {
      throw new InputException(
          "bookshelf.syntax",
          Location.of(parts.get(".nets")),
          "the design has no nets",
          "Check that the file is whole. A net starts with \"net NAME PINS\".");
    }
    CellPlacementFile given = new CellPlacementFile(parts.get(".pl"), reader.cells);
    for (int cell = 0; cell < reader.cells.size(); cell++) {
      CellDesign.Cell plain = reader.cells.get(cell);
      reader.cells.set(
          cell,
          new CellDesign.Cell(
              plain.name(), plain.kind(), given.fixedSlotOf(cell), plain.location()));
    }
    CellDesign design = new CellDesign(sites.map(), reader.cells, reader.terminals, nets);
    List<Diagnostic> faults = SliceCheck.ofPlaced(CellPlacement.ofFixed(design), given::locationOf);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return design;
  }

  private void readCells(InputFile file, Map<String, CellKind> library) {
    LineTokenizer line = BookshelfLines.of(file);
    while (line.nextLine()) {
      BookshelfLines.require(line, 2, 2, "CELL TYPE");
      CellKind kind = library.get(line.token(1));
      if (kind == null) {
        throw line.error(
            "bookshelf.unknown-type",
            "the library has no cell type \"" + line.token(1) + "\"",
            Spelling.hint(line.token(1), library.keySet()) + "Define it in the .lib file.");
      }
      if (kind.resource() < 0) {
        throw line.error(
            "bookshelf.no-resource",
            "no resource takes cells of type \"" + kind.name() + "\"",
            "List it under RESOURCES in the .scl file.");
      }
      Integer earlier = cellNumbers.putIfAbsent(line.token(0), cells.size());
      if (earlier != null) {
        throw line.error(
            "bookshelf.duplicate",
            "cell \""
                + line.token(0)
                + "\" is already on line "
                + cells.get(earlier).location().line(),
            "Rename one of the two.");
      }
      cells.add(new CellDesign.Cell(line.token(0), kind, Optional.empty(), line.location()));
    }
    if (cells.isEmpty()) {
      throw new InputException(
          "bookshelf.empty",
          file.at(0),
          "the design has no cell",
          "Check that it is the right file.");
    }
  }

  private int readNets(InputFile file) {
    LineTokenizer line = BookshelfLines.of(file);
    int nets = 0;
    for (; line.nextLine(); nets++) {
      BookshelfLines.require(line, "net", 3, 3, "net NAME PINS");
      Location start = line.location();
      int stated = line.integer(2, BookshelfLines.CODE, "the number of pins");
      int first = terminals.size();
      boolean isDriven = false;
      while (BookshelfLines.nextWithin(line, start, "endnet")) {
        CellDesign.Terminal terminal = readPin(line, nets);
        if (isDriven && terminal.role() == CellKind.Role.OUTPUT) {
          throw line.error(
              "bookshelf.multiple-drivers",
              "this is the second output on its net",
              "Give the net one driver.");
        }
        isDriven |= terminal.role() == CellKind.Role.OUTPUT;
        terminals.add(terminal);
      }
      if (terminals.size() - first != stated) {
        throw new InputException(
            BookshelfLines.CODE,
            start,
            "this net states " + stated + " pins, but lists " + (terminals.size() - first),
            "Correct the number, or the list.");
      }
    }
    return nets;
  }

  private CellDesign.Terminal readPin(LineTokenizer line, int net) {
    BookshelfLines.require(line, 2, 2, "CELL PIN\", or \"endnet");
    int cell = BookshelfLines.cellNamed(line, cellNumbers);
    CellKind kind = cells.get(cell).kind();
    Map<String, Integer> pins =
        pinNumbers.computeIfAbsent(
            kind.name(),
            any ->
                IntStream.range(0, kind.pins().size())
                    .boxed()
                    .collect(Collectors.toMap(pin -> kind.pins().get(pin).name(), pin -> pin)));
    Integer pin = pins.get(line.token(1));
    if (pin == null) {
      throw line.error(
          "bookshelf.unknown-pin",
          "a " + kind.name() + " has no pin \"" + line.token(1) + "\"",
          Spelling.hint(line.token(1), pins.keySet()) + "See its pins in the .lib file.");
    }
    if (!usedPins.add((long) pin * cells.size() + cell)) {
      throw line.error("bookshelf.duplicate", "this pin is on a net already", "List it once.");
    }
    return new CellDesign.Terminal(net, cell, kind.pins().get(pin).role());
  }
}
