package org.kilneda.formats.architecture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;

/** Reads and writes the edits that make a fabric irregular: a section of settings for each. */
public final class FabricEditFile {
  public static final String EXTENSION = ".edits";

  /** The newest version of the format. */
  public static final int FORMAT_VERSION = 1;

  /** Each edit is asked about each pin of the device. */
  public static final int MAX_EDITS = 10_000;

  private static final String KIND = "edits";
  private static final OptionType.Choice<FabricEdit.Kind> SECTIONS =
      new OptionType.Choice<>(List.of(FabricEdit.Kind.values()));

  private FabricEditFile() {}

  /** Returns where the edits of an architecture file are, if it has any. */
  public static Path beside(Path architecture) {
    return architecture.resolveSibling(
        String.valueOf(architecture.getFileName()).replaceFirst("(?i)(\\.xml)?(\\.gz)?$", "")
            + EXTENSION);
  }

  /**
   * Reads the edits, in their order.
   *
   * @throws InputException if the file is malformed, or newer than this program
   */
  public static List<FabricEdit> read(Path path, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    List<SettingLine> lines = SettingLine.split(file);
    if (FormatVersion.of(lines, KIND, FORMAT_VERSION).isEmpty()) {
      sink.report(FormatVersion.missing(file, KIND));
    }
    List<FabricEdit> edits = new ArrayList<>();
    for (SettingLine line : lines) {
      if (line.isSection()) {
        if (edits.size() == MAX_EDITS) {
          throw line.error(
              "edits.too-many",
              "there are more than " + MAX_EDITS + " edits",
              "Let one edit stand for many, with \"where = all\", \"even\" or \"odd\".");
        }
        FabricEdit.Kind kind =
            SECTIONS
                .parse(line.section().replaceAll("[\\[\\]]", "").strip())
                .orElseThrow(() -> noSection(line));
        edits.add(new FabricEdit(kind, Options.DEFAULTS, line.location()));
      } else if (!edits.isEmpty()) {
        edits.add(with(edits.remove(edits.size() - 1), line));
      } else if (!line.key().equals(FormatVersion.KEY)) {
        throw noSection(line);
      }
    }
    for (FabricEdit edit : edits) {
      if (edit.kind().changes().stream().noneMatch(edit.settings()::isSet)) {
        throw new InputException(
            "edits.no-change",
            edit.location(),
            "this edit changes nothing",
            "Set "
                + edit.kind().changes().stream()
                    .map(Option::key)
                    .collect(Collectors.joining(" or "))
                + ".");
      }
    }
    return edits;
  }

  private static FabricEdit with(FabricEdit edit, SettingLine line) {
    String value = line.value();
    if (edit.kind().keys().stream()
        .anyMatch(key -> key.key().equals(line.key()) && edit.settings().isSet(key))) {
      throw line.error(
          "edits.duplicate",
          "\"" + line.key() + "\" is set twice in one edit",
          "Keep one, or start another section.");
    }
    return new FabricEdit(
        edit.kind(),
        edit.settings().withText(edit.kind().keys(), line.key(), value, line.location()),
        edit.location());
  }

  private static InputException noSection(SettingLine line) {
    return line.error(
        "edits.section",
        "this starts no edit",
        "Start each with one of [" + String.join("], [", SECTIONS.words()) + "].");
  }

  public static String write(List<FabricEdit> edits) {
    StringBuilder text = new StringBuilder(FormatVersion.KEY + " = " + FORMAT_VERSION + "\n");
    for (FabricEdit edit : edits) {
      text.append("\n[").append(SECTIONS.format(edit.kind())).append("]\n");
      edit.kind().keys().stream()
          .filter(edit.settings()::isSet)
          .forEach(key -> text.append(lineOf(key, edit.settings())));
    }
    return text.toString();
  }

  private static <T> String lineOf(Option<T> key, Options settings) {
    return key.key() + " = " + SettingLine.quote(key.type().format(settings.get(key))) + "\n";
  }
}
