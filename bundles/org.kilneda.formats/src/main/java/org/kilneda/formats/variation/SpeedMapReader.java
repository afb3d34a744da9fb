package org.kilneda.formats.variation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;

/**
 * Reads a speed map from a spreadsheet's rows {@code x, y, slowdown}, one for each tile. In rows of
 * four, as Perez's generator writes them, the slowdown is last, unless a heading says otherwise.
 */
final class SpeedMapReader {
  private static final OptionType<Integer> COORDINATE =
      new OptionType.WholeNumber(0, RoutingGraph.MAX_COORDINATE);

  private static final Pattern NUMBER_START = Pattern.compile("[-+.]?[0-9]+(\\.[0-9]*)?$");
  private static final Pattern EMPTY_FRACTION = Pattern.compile("(?<=[0-9])\\.0*$");
  private static final char MINUS_SIGN = 0x2212;
  private static final String DECIMAL_ADVICE =
      "If a comma is decimal, write a point instead, or part the cells by semicolons.";
  private static final String ROW_ADVICE = "Write \"x, y, slowdown\" for each tile.";

  private final Map<List<Integer>, Row> rows = new HashMap<>();
  private int columnOfX;
  private int columnOfY = 1;

  /** This is -1 unless a heading names it. */
  private int columnOfSlowdown = -1;

  /** How many the heading has, or 0 if there is none. */
  private int columns;

  private int width;
  private int height;

  private record Row(int line, double slowdown) {}

  private SpeedMapReader() {}

  /** Reads the table that is named at a place, to which a wrong size is later put down. */
  static SpeedMap.Table read(Path path, Location namedAt) {
    InputFile file = InputFile.open(path);
    SpeedMapReader reader = new SpeedMapReader();
    for (SettingLine line : SettingLine.split(file)) {
      String[] fields = fieldsOf(line.text());
      boolean isAboveTheRows =
          reader.rows.isEmpty()
              && !NUMBER_START
                  .matcher(reader.columnOfX < fields.length ? fields[reader.columnOfX] : "")
                  .lookingAt();
      if (isAboveTheRows) {
        reader.readHeading(line, fields);
      } else if (fields.length > 0) {
        reader.add(line, fields);
      }
    }
    if (reader.rows.isEmpty()) {
      throw new InputException(
          "variation.map-row", file.at(0), "the speed map has no rows", ROW_ADVICE);
    }
    return new SpeedMap.Table(
        file.name(), reader.width, reader.height, reader.byTile(file), namedAt);
  }

  /**
   * Splits a row, and drops the empty cells at its end. Where commas do not part the cells, or are
   * in quotes, they are decimal.
   */
  private static String[] fieldsOf(String row) {
    String parted =
        row.indexOf(';') >= 0 || row.indexOf('\t') >= 0 && row.indexOf(",\t") < 0
            ? row.replace('\t', ';')
            : withSemicolons(row);
    String[] fields =
        parted.replace("\"", "").replace(',', '.').replace(MINUS_SIGN, '-').split(";");
    Arrays.setAll(fields, i -> fields[i].strip());
    int count = fields.length;
    while (count > 0 && fields[count - 1].isEmpty()) {
      count--;
    }
    return Arrays.copyOf(fields, count);
  }

  private static String withSemicolons(String row) {
    String[] pieces = row.split("\"", -1);
    for (int outside = 0; outside < pieces.length; outside += 2) {
      pieces[outside] = pieces[outside].replace(',', ';');
    }
    return String.join("", pieces);
  }

  /** Takes the names of the columns. Any other line above the rows is a title. */
  private void readHeading(SettingLine line, String[] fields) {
    List<String> names = Arrays.stream(fields).map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (names.contains("x") && names.contains("y")) {
      columnOfX = names.indexOf("x");
      columnOfY = names.indexOf("y");
      columnOfSlowdown = names.indexOf("slowdown");
      if (columnOfSlowdown < 0 && (columnOfX > 1 || columnOfY > 1)) {
        throw line.error(
            "variation.map-row",
            "the heading does not say which column is the slowdown",
            "Call it \"slowdown\", or move x and y to the front.");
      }
      columns = names.size();
    } else if (names.size() >= 3 && names.contains("slowdown")) {
      throw line.error(
          "variation.map-row",
          "the heading does not say which columns are x and y",
          "Call them \"x\" and \"y\".");
    }
  }

  private void add(SettingLine line, String[] fields) {
    if (columns > 0 && fields.length > columns) {
      throw line.error(
          "variation.map-row",
          "this row has " + fields.length + " cells, but the heading has " + columns,
          DECIMAL_ADVICE);
    }

    if (columnOfSlowdown < 0 && fields.length != 3 && fields.length != 4) {
      throw line.error(
          "variation.map-row", "this is not a row of three or four figures", ROW_ADVICE);
    }
    if (fields.length <= Math.max(columnOfSlowdown, Math.max(columnOfX, columnOfY))) {
      throw line.error(
          "variation.map-row", "this row has fewer cells than the heading", ROW_ADVICE);
    }
    if (columns == 0 && fields.length == 4 && fields[3].matches("[0-9]*[1-9][0-9]*")) {
      throw line.error(
          "variation.map-row",
          "this row has four cells, and the last is no slowdown",
          DECIMAL_ADVICE);
    }
    int x =
        field(
            line,
            EMPTY_FRACTION.matcher(fields[columnOfX]).replaceFirst(""),
            COORDINATE,
            "a tile's x");
    int y =
        field(
            line,
            EMPTY_FRACTION.matcher(fields[columnOfY]).replaceFirst(""),
            COORDINATE,
            "a tile's y");
    double slowdown =
        field(
            line,
            fields[columnOfSlowdown < 0 ? fields.length - 1 : columnOfSlowdown],
            VariationKeys.SLOWDOWN.type(),
            "a relative slowdown, such as 0.05 for 5 %");
    Row earlier = rows.putIfAbsent(List.of(x, y), new Row(line.location().line(), slowdown));
    if (earlier != null) {
      throw line.error(
          "variation.duplicate",
          "tile (" + x + ", " + y + ") is already on line " + earlier.line(),
          "Keep one of the two.");
    }
    width = Math.max(width, x + 1);
    height = Math.max(height, y + 1);
  }

  private static <T> T field(SettingLine line, String text, OptionType<T> type, String meaning) {
    return type.parse(text)
        .orElseThrow(
            () ->
                line.error(
                    "variation.map-row",
                    "\"" + text + "\" is not " + meaning,
                    "Give " + type.describe() + "."));
  }

  private double[] byTile(InputFile file) {
    double[] slowdowns = new double[rows.size()];
    for (int tile = 0; tile < width * height; tile++) {
      Row row = rows.get(List.of(tile / height, tile % height));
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
