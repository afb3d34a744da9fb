package org.kilneda.formats.design;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.DesignFactory;
import org.kilneda.model.design.Setting;

/**
 * Reads a design file. The values stay text, each with its line, so that whoever interprets one can
 * point at it; {@link DesignPaths} interprets the paths.
 */
public final class DesignReader {
  /** The newest version of the format, and the one that {@link DesignWriter} writes. */
  public static final int FORMAT_VERSION = 1;

  /** The keys of the lines that name the circuit's files and folders, which keep their order. */
  public static final List<String> CIRCUIT_KEYS = List.of("circuit", "file-list", "include");

  /**
   * The keys of the options that take one line for each name, above or below the section's heading.
   */
  public static final List<String> ASSIGNMENT_KEYS = List.of("define", "parameter");

  static final String OPTIONS_SECTION = "[options]";

  private final InputFile file;
  private final Design design = DesignFactory.eINSTANCE.createDesign();
  private final Map<String, Setting> seen = new HashMap<>();
  private boolean inOptions;

  private DesignReader(InputFile file) {
    this.file = file;
    design.setFileName(file.name());
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is malformed, or of a newer version than this program
   */
  public static Design read(Path path, DiagnosticSink sink) {
    return new DesignReader(InputFile.open(path)).readAll(sink);
  }

  /**
   * Reads text that is in memory, as if it were the file {@code name}.
   *
   * @throws InputException if it is malformed, or of a newer version than this program
   */
  public static Design parse(String name, String text, DiagnosticSink sink) {
    return new DesignReader(InputFile.ofText(name, text)).readAll(sink);
  }

  private Design readAll(DiagnosticSink sink) {
    List<SettingLine> lines = SettingLine.split(file);
    OptionalInt version = FormatVersion.of(lines, "design", FORMAT_VERSION);
    version.ifPresent(design::setFormatVersion);
    for (SettingLine line : lines) {
      if (line.isSection()) {
        enterSection(line);
      } else {
        add(line);
      }
    }
    if (design.getCircuits().stream().allMatch(setting -> setting.getKey().equals("include"))) {
      throw new InputException(
          "design.no-circuit",
          file.at(0),
          "the design names no circuit",
          "Add a line such as \"circuit = top.blif\", above "
              + OPTIONS_SECTION
              + " if there is one.");
    }
    if (version.isEmpty()) {
      sink.report(FormatVersion.missing(file, "design"));
    }
    return design;
  }

  private void enterSection(SettingLine line) {
    if (!line.section().equals(OPTIONS_SECTION)) {
      throw line.error(
          "design.unknown-section",
          "there is no section " + line.section(),
          "The only section is " + OPTIONS_SECTION + ".");
    }
    if (!inOptions) {
      seen.clear();
    }
    inOptions = true;
  }

  private void add(SettingLine line) {
    Setting setting = DesignFactory.eINSTANCE.createSetting();
    setting.setValue(line.value());
    setting.setKey(line.key());
    setting.setLine(line.location().line());
    Setting earlier = seen.putIfAbsent(setting.getKey(), setting);
    boolean isAssignment = ASSIGNMENT_KEYS.contains(setting.getKey());
    boolean mayRepeat = isAssignment || !inOptions && CIRCUIT_KEYS.contains(setting.getKey());
    if (earlier != null && !mayRepeat) {
      throw line.error(
          "design.duplicate-key",
          "\"" + setting.getKey() + "\" is already set on line " + earlier.getLine(),
          "Keep one of the two lines.");
    }
    if (inOptions
        && List.of(
                "circuit",
                "file-list",
                "include",
                "architecture",
                "mapping",
                "sdc",
                "constraints",
                "variation")
            .contains(setting.getKey())) {
      throw line.error(
          "design.misplaced-key",
          "\"" + setting.getKey() + "\" is not an option",
          "Move this line above " + OPTIONS_SECTION + ".");
    }
    if (inOptions || isAssignment) {
      design.getOptions().add(setting);
      return;
    }
    switch (setting.getKey()) {
      case FormatVersion.KEY -> {}
      case "circuit", "file-list", "include" -> design.getCircuits().add(setting);
      case "architecture" -> design.setArchitecture(setting);
      case "mapping" -> design.setMapping(setting);
      case "sdc" -> design.setSdc(setting);
      case "constraints" -> design.setConstraints(setting);
      case "variation" -> design.setVariation(setting);
      case "grid" -> design.setGrid(setting);
      default ->
          throw line.error(
              "design.unknown-key",
              "a design has no key \"" + setting.getKey() + "\"",
              "The keys are version, circuit, file-list, include, define, parameter,"
                  + " architecture, mapping, sdc, constraints, variation"
                  + " and grid. Options go below a line "
                  + OPTIONS_SECTION
                  + ".");
    }
  }
}
