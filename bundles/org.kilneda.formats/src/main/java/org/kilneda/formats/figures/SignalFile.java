package org.kilneda.formats.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads files that have a signal's name and its figures on each line. */
public final class SignalFile {
  private static final OptionType<Double> PROBABILITY = new OptionType.Real(0, 1);
  private static final OptionType<Double> DENSITY = new OptionType.Real(0, 1000);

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

  private static List<Entry> read(Path path, String kind, int words, String form) {
    InputFile file = InputFile.open(path);
    LineTokenizer line = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    List<Entry> entries = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    while (line.nextLine()) {
      if (line.count() != words) {
        throw line.error(
            kind + ".syntax", "this line needs " + words + " words, but has " + line.count(), form);
      }
      Figure.requireNew(seen, line.token(0), line, kind + ".duplicate");
      entries.add(
          new Entry(
              line.token(0),
              Figure.of(line, 1, PROBABILITY, kind + ".range", "a probability"),
              words == 2 ? 0 : Figure.of(line, 2, DENSITY, kind + ".range", "a transition density"),
              line.location()));
    }
    if (entries.isEmpty()) {
      throw new InputException(kind + ".syntax", file.at(0), "the file names no signal", form);
    }
    return entries;
  }
}
