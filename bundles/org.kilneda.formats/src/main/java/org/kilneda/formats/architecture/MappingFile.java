package org.kilneda.formats.architecture;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;

/**
 * Reads a mapping file, which has a section of settings for each black box that it describes. The
 * settings stay text.
 */
public final class MappingFile {
  /** The newest version of the format. */
  public static final int FORMAT_VERSION = 1;

  private static final String KIND = "mapping";
  private static final int MAX_SETTINGS = 100;

  /**
   * What a file says of one model of the architecture.
   *
   * @param location that of the heading
   */
  public record Section(String model, Map<String, String> settings, Location location) {}

  private MappingFile() {}

  /**
   * Returns the sections of a file, in order.
   *
   * @throws InputException if it is malformed, or of a newer version than this program
   */
  public static List<Section> read(Path path, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    List<SettingLine> lines = SettingLine.split(file);
    OptionalInt version = FormatVersion.of(lines, KIND, FORMAT_VERSION);
    Map<String, Section> sections = new LinkedHashMap<>();
    Section current = null;
    for (SettingLine line : lines) {
      if (line.isSection()) {
        current = new Section(modelOf(line), new LinkedHashMap<>(), line.location());
        if (sections.putIfAbsent(current.model(), current) != null) {
          throw repeated(line, line.section());
        }
      } else if (current != null) {
        add(line, current.settings());
      } else if (!line.key().equals(FormatVersion.KEY)) {
        throw line.error(
            "mapping.no-section",
            "this line is about no model",
            "Put it below a heading such as [dff], with the name of a model.");
      }
    }
    if (sections.isEmpty()) {
      throw new InputException(
          "mapping.empty",
          file.at(0),
          "the file describes no model",
          "Add a heading such as [dff], and below it a line such as \"kind = flip-flop\".");
    }
    if (version.isEmpty()) {
      sink.report(FormatVersion.missing(file, KIND));
    }
    return List.copyOf(sections.values());
  }

  private static String modelOf(SettingLine heading) {
    String text = heading.section();
    if (!text.endsWith("]")) {
      throw heading.error(
          "file.syntax",
          "this heading does not end in ]",
          "Write the name of a model in brackets.");
    }
    return text.substring(1, text.length() - 1).strip();
  }

  private static void add(SettingLine line, Map<String, String> settings) {
    if (settings.putIfAbsent(line.key(), line.value()) != null) {
      throw repeated(line, line.key());
    }
    if (settings.size() > MAX_SETTINGS) {
      throw line.error(
          "mapping.too-many-settings",
          "a model has more than " + MAX_SETTINGS + " settings",
          "Give each model a heading of its own.");
    }
  }

  private static InputException repeated(SettingLine line, String name) {
    return line.error(
        "mapping.duplicate", "\"" + name + "\" is given twice", "Keep one of the two.");
  }
}
