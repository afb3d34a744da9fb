package org.kilneda.formats.variation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.table.internal.Row;
import org.kilneda.formats.table.internal.Table;

/**
 * Reads a speed map from a spreadsheet's rows {@code x, y, slowdown}, one for each tile. In rows of
 * four, as Perez's generator writes them, the slowdown is last, unless a heading says otherwise.
 */
final class SpeedMapReader {
  private static final OptionType<Integer> COORDINATE =
      new OptionType.WholeNumber(0, RoutingGraph.MAX_COORDINATE);

  private static final Pattern WHOLE = Pattern.compile("\\D?\\d+");
  private static final Pattern DIGITS_NOT_ZERO = Pattern.compile("0*[1-9]\\d*([eE][-+]?\\d+)?");
  private static final String CODE = "variation.map-row";
  private static final String ROW_ADVICE = "Write \"x, y, slowdown\" for each tile.";

  private final Map<List<Integer>, Tile> tiles = new HashMap<>();
  private int columnOfX;
  private int columnOfY = 1;

  /** The column that holds the slowdown, or -1 unless a heading names it. */
  private int columnOfSlowdown = -1;

  /** How many the heading has, or 0 if there is none. */
  private int columns;

  private int width;
  private int height;

  private record Tile(int line, double slowdown) {}

  private SpeedMapReader() {}

  /** Reads the table that is named at a place, to which a wrong size is later put down. */
  static SpeedMap.Table read(Path path, Location namedAt, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    SpeedMapReader reader = new SpeedMapReader();
    List<Row> rows = new ArrayList<>();
    for (Row row : new Table(file).rows(reader::isHeadingOrTile)) {
      if (rows.isEmpty() && !row.isFigure(reader.columnOfX)) {
        reader.readHeading(row);
      } else {
        reader.checkCount(row);
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(CODE, file.at(0), "the speed map has no rows", ROW_ADVICE);
    }
    if (reader.columnOfSlowdown < 0) {
      reader.addByLastCell(rows, sink);
    } else {
      reader.addByHeading(rows);
    }
    return new SpeedMap.Table(
        file.name(), reader.width, reader.height, reader.byTile(file), namedAt);
  }

  private boolean isHeadingOrTile(Row row) {
    return row.isFigure(columnOfX) && row.isFigure(columnOfY)
        || !row.isFigure(columnOfX)
            && namesOf(row).containsAll(List.of("x", "y"))
            && (row.separator() != Table.Separator.BLANKS
                || namesOf(row).contains("slowdown") && row.count() <= 4);
  }

  private static List<String> namesOf(Row row) {
    return row.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  /** Takes the names of the columns. Any other line above the rows is a title. */
  private void readHeading(Row row) {
    List<String> names = namesOf(row);
    if (isHeadingOrTile(row)) {
      columnOfX = names.indexOf("x");
      columnOfY = names.indexOf("y");
      columnOfSlowdown = names.indexOf("slowdown");
      if (columnOfSlowdown < 0 && (columnOfX > 1 || columnOfY > 1)) {
        throw row.error(
            CODE,
            "the heading does not say which column is the slowdown",
            "Call it \"slowdown\", or move x and y to the front.");
      }
      columns = row.count();
    } else if (row.separator() != Table.Separator.BLANKS
        && row.count() >= 3
        && names.contains("slowdown")) {
      throw row.error(
          CODE, "the heading does not say which columns are x and y", "Call them \"x\" and \"y\".");
    }
  }

  private void checkCount(Row row) {
    if (columns > 0 && row.count() > columns) {
      String cause = "this row has " + row.count() + " cells, but the heading has " + columns;
      throw row.separator() == Table.Separator.COMMA
          ? row.ambiguous(CODE, cause)
          : row.error(CODE, cause, "Name every column.");
    }
    if (columnOfSlowdown < 0 && row.count() != 3 && row.count() != 4) {
      throw row.error(CODE, "this is not a row of three or four figures", ROW_ADVICE);
    }
  }

  /** Takes the fourth cell of each row if any has one. A row that ends sooner gives its third. */
  private void addByLastCell(List<Row> rows, DiagnosticSink sink) {
    Optional<Row> ofFour = rows.stream().filter(row -> row.count() == 4).findFirst();
    for (Row row : rows) {
      if (isSplit(row, 2) && !row.cell(3).contains("-")) {
        throw row.ambiguous(CODE, "this row has four cells, and the last is no slowdown");
      }
      add(row, ofFour.isPresent() && row.cells().size() > 3 ? 3 : 2);
    }
    Optional<Row> ofThree = rows.stream().filter(row -> row.count() == 3).findFirst();
    if (ofThree.isPresent() && ofFour.isPresent()) {
      sink.report(
          Diagnostic.warning(
              "variation.map-ragged",
              ofThree.get().location(),
              "this row has three cells, but line "
                  + ofFour.get().location().line()
                  + " has four; the last of each is taken as its slowdown",
              "Check that no cell is missing, and give every row as many."));
    }
  }

  /**
   * Takes the column that the heading names. A decimal comma there or before it would push the
   * other cells into spare columns, unless the table shows that it has points and no spare ones.
   */
  private void addByHeading(List<Row> rows) {
    int fewest = rows.stream().mapToInt(row -> row.cells().size()).min().orElseThrow();
    boolean hasFractions =
        rows.stream().anyMatch(row -> !WHOLE.matcher(row.cell(columnOfSlowdown)).matches());
    for (Row row : rows) {
      boolean mayBePushed =
          (row.cells().size() > fewest || !hasFractions) && row.isFigure(columnOfSlowdown + 1);
      for (int column = 0; mayBePushed && column <= columnOfSlowdown; column++) {
        if (isSplit(row, column) && (column == columnOfSlowdown || row.cells().size() > fewest)) {
          throw row.ambiguous(
              CODE,
              "\"" + row.cell(column) + "," + row.cell(column + 1) + "\" may be one figure or two");
        }
      }
      add(row, columnOfSlowdown);
    }
  }

  /** Returns whether a cell and the next could be the halves of a figure with a decimal comma. */
  private boolean isSplit(Row row, int column) {
    return row.separator() == Table.Separator.COMMA
        && IntStream.of(column, column + 1).noneMatch(c -> c == columnOfX || c == columnOfY)
        && WHOLE.matcher(row.cell(column)).matches()
        && DIGITS_NOT_ZERO.matcher(row.cell(column + 1)).matches();
  }

  private void add(Row row, int column) {
    int x = row.figure(columnOfX, COORDINATE, CODE, "a tile's x");
    int y = row.figure(columnOfY, COORDINATE, CODE, "a tile's y");
    double slowdown =
        row.figure(column, VariationKeys.SLOWDOWN.type(), CODE, "a slowdown (0.05 for 5 %)");
    Tile earlier = tiles.putIfAbsent(List.of(x, y), new Tile(row.location().line(), slowdown));
    if (earlier != null) {
      throw row.error(
          "variation.duplicate",
          "tile (" + x + ", " + y + ") is already on line " + earlier.line(),
          "Keep one of the two.");
    }
    width = Math.max(width, x + 1);
    height = Math.max(height, y + 1);
  }

  private double[] byTile(InputFile file) {
    double[] slowdowns = new double[tiles.size()];
    for (int tile = 0; tile < width * height; tile++) {
      Tile row = tiles.get(List.of(tile / height, tile % height));
      if (row == null) {
        throw new InputException(
            "variation.map-size",
            file.at(0),
            "the speed map spans %d x %d tiles, but has no row for (%d, %d)"
                .formatted(width, height, tile / height, tile % height),
            "Give a row for each tile, rim included, counted from 0.");
      }
      slowdowns[tile] = row.slowdown();
    }
    return slowdowns;
  }
}
