package org.kilneda.formats.variation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;

/**
 * Reads a speed map from comma-separated rows {@code x, y, slowdown}, one for each tile. In rows of
 * four, as Perez's generator writes them, the slowdown is last, unless a heading says otherwise.
 */
final class SpeedMapReader {
  private static final OptionType<Integer> COORDINATE =
      new OptionType.WholeNumber(0, RoutingGraph.MAX_COORDINATE);

  private final Map<List<Integer>, Row> rows = new HashMap<>();
  private int column = -1;
  private int width;
  private int height;

  private record Row(int line, double slowdown) {}

  private SpeedMapReader() {}

  /** Reads the table that is named at a place, to which a wrong size is later put down. */
  static SpeedMap.Table read(Path path, Location namedAt) {
    InputFile file = InputFile.open(path);
    SpeedMapReader reader = new SpeedMapReader();
    List<SettingLine> lines = SettingLine.split(file);
    for (SettingLine line : lines) {
      String[] fields = line.text().replace("\"", "").split("\\s*,\\s*", -1);
      boolean isHeader = line == lines.get(0) && fields[0].equalsIgnoreCase("x");
      if (isHeader) {
        reader.column = List.of(fields).indexOf("slowdown");
      } else {
        reader.add(line, fields);
      }
    }
    return new SpeedMap.Table(
        file.name(), reader.width, reader.height, reader.byTile(file), namedAt);
  }

  private void add(SettingLine line, String[] fields) {
    if (fields.length != 3 && fields.length != 4) {
      throw line.error(
          "variation.map-row",
          "this is not a row of three or four figures",
          "Write \"x, y, slowdown\", with commas between them and a point for decimals.");
    }
    int x = field(line, fields[0], COORDINATE, "a tile's x");
    int y = field(line, fields[1], COORDINATE, "a tile's y");
    double slowdown =
        field(
            line,
            fields[column == 2 ? column : fields.length - 1],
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
