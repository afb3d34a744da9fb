package org.kilneda.formats.variation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;
import org.kilneda.model.variation.Element;
import org.kilneda.model.variation.Sensitivity;
import org.kilneda.model.variation.Source;
import org.kilneda.model.variation.SystematicMap;
import org.kilneda.model.variation.Variation;
import org.kilneda.model.variation.VariationFactory;

/** Reads a variation file. */
public final class VariationReader {
  /** The newest version of the format. */
  public static final int FORMAT_VERSION = 1;

  private static final String KIND = "variation";
  private static final int MAX_SOURCES = 100;
  private static final VariationFactory FACTORY = VariationFactory.eINSTANCE;

  private final InputFile file;
  private final Variation model = FACTORY.createVariation();
  private final Map<String, SettingLine> headings = new HashMap<>();

  private VariationReader(InputFile file) {
    this.file = file;
    model.setFileName(file.name());
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is malformed, or of a newer version than this program
   */
  public static Variation read(Path path, DiagnosticSink sink) {
    return new VariationReader(InputFile.open(path)).readAll(sink);
  }

  /** Reads a variation from text in memory, as if it were the file {@code name}. */
  public static Variation parse(String name, String text, DiagnosticSink sink) {
    return new VariationReader(InputFile.ofText(name, text)).readAll(sink);
  }

  private Variation readAll(DiagnosticSink sink) {
    if (file.name().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new InputException(
          "variation.is-table",
          file.at(0),
          "this is a table, not a variation file",
          "To use it as a speed map, name it with \"file =\" in the section "
              + VariationKeys.MAP_SECTION
              + " of one.");
    }
    List<SettingLine> lines = SettingLine.split(file);
    OptionalInt version = FormatVersion.of(lines, KIND, FORMAT_VERSION);
    version.ifPresent(model::setFormatVersion);
    int end = nextHeading(lines, 0);
    List<SettingLine> top = new ArrayList<>(lines.subList(0, end));
    top.removeIf(line -> line.key().equals(FormatVersion.KEY));
    model.setCellTiles(
        valuesOf(top, VariationKeys.ofGrid(), "the top of the file").get(VariationKeys.CELL));
    while (end < lines.size()) {
      int heading = end;
      end = nextHeading(lines, heading + 1);
      readSection(lines.get(heading), lines.subList(heading + 1, end));
    }
    if (headings.isEmpty()) {
      throw new InputException(
          "variation.empty",
          file.at(0),
          "the file describes no variation",
          "Add a section such as [source process], with a line such as \"global = 0.05\".");
    }
    if (version.isEmpty()) {
      sink.report(FormatVersion.missing(file, KIND));
    }
    return model;
  }

  private static int nextHeading(List<SettingLine> lines, int start) {
    int index = start;
    while (index < lines.size() && !lines.get(index).isSection()) {
      index++;
    }
    return index;
  }

  private void readSection(SettingLine heading, List<SettingLine> body) {
    Optional<String> source = VariationKeys.sourceOf(heading.section());
    if (source.isEmpty() && !heading.section().equals(VariationKeys.MAP_SECTION)) {
      throw heading.error(
          "variation.unknown-section",
          "there is no section " + heading.section(),
          "The sections are [source NAME] and " + VariationKeys.MAP_SECTION + ".");
    }
    requireFirst(headings, source.map(VariationKeys::sectionOf).orElse(heading.section()), heading);
    if (source.isPresent()) {
      readSource(source.get(), heading, body);
    } else {
      readMap(heading, body);
    }
  }

  private void readSource(String name, SettingLine heading, List<SettingLine> body) {
    if (model.getSources().size() == MAX_SOURCES) {
      throw heading.error(
          "variation.too-many-sources",
          "there are more than " + MAX_SOURCES + " sources",
          "Merge those that have the same correlation and sensitivities.");
    }
    List<Option<?>> keys = new ArrayList<>(VariationKeys.ofSource());
    keys.addAll(VariationKeys.sensitivities());
    Options values = valuesOf(body, keys, "a source");
    Source source = FACTORY.createSource();
    source.setName(name);
    source.setLine(heading.location().line());
    source.setGlobal(values.get(VariationKeys.GLOBAL));
    source.setSpatial(values.get(VariationKeys.SPATIAL));
    source.setLocal(values.get(VariationKeys.LOCAL));
    source.setFalloff(values.get(VariationKeys.CORRELATION));
    source.setLengthTiles(values.get(VariationKeys.LENGTH));
    source.setFloor(values.get(VariationKeys.FLOOR));
    for (Element kind : Element.VALUES) {
      Option<Double> key = VariationKeys.sensitivityOf(kind);
      if (values.isSet(key)) {
        Sensitivity sensitivity = FACTORY.createSensitivity();
        sensitivity.setKind(kind);
        sensitivity.setValue(values.get(key));
        source.getSensitivities().add(sensitivity);
      }
    }
    model.getSources().add(source);
  }

  private void readMap(SettingLine heading, List<SettingLine> body) {
    Options values = valuesOf(body, VariationKeys.ofMap(), "a speed map");
    if (values.isSet(VariationKeys.FILE) && body.size() > 1) {
      throw heading.error(
          "variation.map-twice",
          "the speed map has both a file and a profile",
          "Keep either the line \"file\" or the others.");
    }
    SystematicMap map = FACTORY.createSystematicMap();
    map.setLine((values.isSet(VariationKeys.FILE) ? body.get(0) : heading).location().line());
    map.setFile(values.find(VariationKeys.FILE).orElse(null));
    map.setSlowdown(values.get(VariationKeys.SLOWDOWN));
    map.setWeightOfX(values.get(VariationKeys.WEIGHT));
    map.setPowerOfX(values.get(VariationKeys.X_POWER));
    map.setPowerOfY(values.get(VariationKeys.Y_POWER));
    model.setSpeedMap(map);
  }

  private static Options valuesOf(List<SettingLine> lines, List<Option<?>> keys, String owner) {
    Options values = Options.DEFAULTS;
    Map<String, SettingLine> seen = new HashMap<>();
    for (SettingLine line : lines) {
      String text = line.value();
      Option<?> key =
          keys.stream()
              .filter(known -> known.key().equals(line.key()))
              .findFirst()
              .orElseThrow(() -> unknown(line, keys, owner));
      requireFirst(seen, key.key(), line);
      if (key.type().parse(text).isEmpty()) {
        throw badValue(line, key);
      }
      values = values.withText(key, text, line.location());
    }
    return values;
  }

  private static void requireFirst(Map<String, SettingLine> seen, String name, SettingLine line) {
    SettingLine earlier = seen.putIfAbsent(name, line);
    if (earlier != null) {
      throw line.error(
          "variation.duplicate",
          "\"" + name + "\" is already on line " + earlier.location().line(),
          "Keep one of the two.");
    }
  }

  private static InputException unknown(SettingLine line, List<Option<?>> keys, String owner) {
    if (line.key().startsWith(VariationKeys.SENSITIVITY_PREFIX)
        && keys.contains(VariationKeys.GLOBAL)) {
      String kind = line.key().substring(VariationKeys.SENSITIVITY_PREFIX.length());
      return line.error(
          "variation.unknown-kind",
          "\"" + kind + "\" is not a kind of element",
          "Give " + VariationKeys.KINDS.describe() + ".");
    }
    return line.error(
        "variation.unknown-key",
        owner + " has no key \"" + line.key() + "\"",
        "Its keys are: " + keys.stream().map(Option::key).collect(Collectors.joining(", ")) + ".");
  }

  private static InputException badValue(SettingLine line, Option<?> key) {
    String remedy = "Give " + key.type().describe() + ".";
    if (key.type() != VariationKeys.SIGMA) {
      return line.error(
          "variation.bad-value", "\"" + line.value() + "\" is not a value of " + key.key(), remedy);
    }
    String fault = line.value().startsWith("-") ? "is negative" : "is not a relative sigma";
    return line.error(
        "variation.bad-sigma",
        "the " + key.key() + " sigma \"" + line.value() + "\" " + fault,
        remedy + " Five percent is 0.05.");
  }
}
