package org.kilneda.formats.skew;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kilneda.core.clock.ClockRibs;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;

/** Reads and writes an assignment of clock skews. A row that is left out uses no delay blocks. */
public final class SkewFile {
  public static final String EXTENSION = ".skew";

  /** The newest version of the format. */
  public static final int FORMAT_VERSION = 1;

  private static final String KIND = "skew";
  private static final String ROW = "row.";
  private static final String OUTSIDE = "outside";
  private static final String RIBS = "ribs";
  private static final String BLOCKS = "blocks";
  private static final String BLOCK_NS = "block-ns";
  private static final String GRID = "grid";

  private final InputFile file;
  private final Map<String, SettingLine> unread = new LinkedHashMap<>();

  private SkewFile(InputFile file) {
    this.file = file;
  }

  /**
   * Reads the assignment for a device.
   *
   * @throws InputException if it is malformed, newer than this program, or for another device
   */
  public static ClockSkew read(Path path, Device device, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    List<SettingLine> lines = SettingLine.split(file);
    if (FormatVersion.of(lines, KIND, FORMAT_VERSION).isEmpty()) {
      sink.report(FormatVersion.missing(file, KIND));
    }
    return new SkewFile(file).readAll(lines, device);
  }

  private ClockSkew readAll(List<SettingLine> lines, Device device) {
    for (SettingLine line : lines) {
      line.value();
      SettingLine earlier = unread.putIfAbsent(line.key(), line);
      if (earlier != null) {
        throw line.error(
            "skew.duplicate",
            "\"" + line.key() + "\" is already on line " + earlier.location().line(),
            "Keep one of the two.");
      }
    }
    unread.remove(FormatVersion.KEY);
    SettingLine grid = take(GRID);
    if (!grid.value().equals(gridOf(device.width(), device.height()))) {
      throw grid.error(
          "skew.other-device",
          "these skews are for a device of "
              + grid.value()
              + ", but this one is "
              + gridOf(device.width(), device.height()),
          "Give the placement that they were assigned for, or assign them again.");
    }
    ClockRibs ribs =
        new ClockRibs(
            device.width(),
            device.height(),
            valueOf(RIBS, new OptionType.WholeNumber(1, ClockRibs.MAX_PER_ROW)),
            valueOf(BLOCKS, new OptionType.WholeNumber(1, ClockRibs.MAX_BLOCKS)),
            valueOf(BLOCK_NS, ClockRibs.BLOCK_NS));
    OptionType<Integer> level = new OptionType.WholeNumber(0, ribs.blocks());
    List<Integer> levels = new ArrayList<>();
    for (int y = 0; y < ribs.height(); y++) {
      levels.addAll(
          unread.containsKey(ROW + y)
              ? rowOf(take(ROW + y), ribs, level)
              : Collections.nCopies(ribs.perRow(), 0));
    }
    levels.add(valueOf(OUTSIDE, level));
    if (!unread.isEmpty()) {
      SettingLine stray = unread.values().iterator().next();
      throw stray.error(
          "skew.unknown-key",
          "there is no key \"" + stray.key() + "\"",
          "The keys are grid, ribs, blocks, block-ns, outside, and row.0 to row."
              + (ribs.height() - 1)
              + ".");
    }
    return new ClockSkew(ribs, levels);
  }

  private static List<Integer> rowOf(SettingLine line, ClockRibs ribs, OptionType<Integer> level) {
    String[] words = line.value().strip().split("\\s+");
    if (words.length != ribs.perRow()) {
      throw line.error(
          "skew.row",
          "this row has " + words.length + " numbers, not " + ribs.perRow(),
          "Give one for each rib, from the left.");
    }
    return Arrays.stream(words).map(word -> parse(word, level, line)).toList();
  }

  private SettingLine take(String key) {
    SettingLine line = unread.remove(key);
    if (line == null) {
      throw new InputException(
          "skew.missing-key",
          file.at(0),
          "the key \"" + key + "\" is missing",
          "Check that this is a file of clock skews, as a run with skew.method writes.");
    }
    return line;
  }

  private <T> T valueOf(String key, OptionType<T> type) {
    SettingLine line = take(key);
    return parse(line.value(), type, line);
  }

  private static <T> T parse(String text, OptionType<T> type, SettingLine line) {
    return type.parse(text)
        .orElseThrow(
            () ->
                line.error(
                    "skew.bad-value",
                    "\"" + text + "\" is not a value of " + line.key(),
                    "Give " + type.describe() + "."));
  }

  private static String gridOf(int width, int height) {
    return width + "x" + height;
  }

  /** Returns the text of a file, to be stored as UTF-8. */
  public static String write(ClockSkew skew) {
    ClockRibs ribs = skew.ribs();
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put(FormatVersion.KEY, FORMAT_VERSION);
    settings.put(GRID, gridOf(ribs.width(), ribs.height()));
    settings.put(RIBS, ribs.perRow());
    settings.put(BLOCKS, ribs.blocks());
    settings.put(BLOCK_NS, ribs.blockNs());
    settings.put(OUTSIDE, skew.levels().get(ribs.outside()));
    for (int y = 0; y < ribs.height(); y++) {
      settings.put(
          ROW + y,
          skew.levels().subList(y * ribs.perRow(), (y + 1) * ribs.perRow()).stream()
              .map(String::valueOf)
              .collect(Collectors.joining(" ")));
    }
    return settings.entrySet().stream()
        .map(setting -> setting.getKey() + " = " + setting.getValue() + "\n")
        .collect(
            Collectors.joining(
                "", "# How many delay blocks the clock passes on its way to each rib.\n", ""));
  }
}
