package org.kilneda.formats.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.table.internal.Row;
import org.kilneda.formats.table.internal.Table;

/** Reads files that have a signal's name and its figures on each line. */
public final class SignalFile {
  private static final OptionType<Double> PROBABILITY = new OptionType.Real(0, 1);
  private static final OptionType<Double> DENSITY = new OptionType.Real(0, 1000);
  private static final Pattern HEADING =
      Pattern.compile("prob|rate|dens|activ|value|^p$", Pattern.CASE_INSENSITIVE);

  /**
   * The figures of one signal.
   *
   * @param density its transitions in a clock cycle; 0 if the file has none
   */
  public record Entry(String name, double probability, double density, Location location) {}

  private SignalFile() {}

  /**
   * Reads the {@code .act} file of ACE 2 and VTR: name, probability of being 1, and density.
   *
   * @throws InputException if it is malformed
   */
  public static List<Entry> readActivity(Path path) {
    return read(path, "activity", 3, "Write \"NET PROBABILITY DENSITY\".");
  }

  /**
   * Reads a name and a probability from each line.
   *
   * @throws InputException if it is malformed
   */
  public static List<Entry> readProbabilities(Path path) {
    return read(path, "probability", 2, "Write \"NAME PROBABILITY\".");
  }

  private static List<Entry> read(Path path, String kind, int cells, String form) {
    InputFile file = InputFile.open(path);
    Table table = new Table(file);
    Predicate<Row> shape = row -> row.isName(0) && row.hasFigures(1, cells);
    List<Entry> entries = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Row row : table.rows(shape)) {
      if (entries.isEmpty() && isTitle(row)) {
        continue;
      }
      if (row.count() != cells || !row.isName(0)) {
        throw row.isName(0)
            ? row.wrongCount(kind + ".syntax", cells, form)
            : row.error(kind + ".syntax", "this line does not start with a name", form);
      }
      row.requireNew(seen, row.cell(0), kind + ".duplicate");
      entries.add(
          new Entry(
              row.cell(0),
              row.figure(1, PROBABILITY, kind + ".range", "a probability"),
              cells == 2 ? 0 : row.figure(2, DENSITY, kind + ".range", "a transition density"),
              row.location()));
    }
    if (entries.isEmpty()) {
      throw new InputException(kind + ".syntax", file.at(0), "the file names no signal", form);
    }
    return entries;
  }

  /** A name with a wrong figure must not pass for a title, so that is a heading or a sentence. */
  private static boolean isTitle(Row row) {
    return !row.startsAsFigure(1)
        && (HEADING.matcher(row.cell(1)).find()
            || String.join(" ", row.cells()).strip().split("\\s+").length > 2
                && !row.startsAsFigure(2));
  }
}
