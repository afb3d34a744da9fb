package org.kilneda.formats.architecture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlCursor;

/**
 * Finds all that an architecture says of stacked dies, networks on chip and versatile interconnect
 * blocks (VIBs), so that one message can refuse it.
 */
final class UnsupportedFeatures {
  private static final String DIES = "several dies";
  private static final String VIB = "VIB routing";
  private static final int LISTED_LINES = 5;

  private static final Map<String, String> ELEMENTS =
      Map.of(
          "noc",
          "a network on chip",
          "vib_arch",
          VIB,
          "vib_layout",
          VIB,
          "bend",
          VIB,
          "interposer_cut",
          DIES,
          "scatter_gather_list",
          DIES,
          "mux_inter_die",
          DIES,
          "opin_chanz_connectivity",
          DIES);

  private final XmlCursor xml;
  private final Map<String, List<Integer>> lines = new LinkedHashMap<>();

  private UnsupportedFeatures(XmlCursor xml) {
    this.xml = xml;
  }

  /** Returns the error that lists them, if a file has any and is well-formed. */
  static Optional<InputException> in(InputFile file) {
    try (XmlCursor xml = XmlCursor.of(file, DiagnosticSink.IGNORE)) {
      UnsupportedFeatures features = new UnsupportedFeatures(xml);
      xml.nextChild();
      features.visit();
      return features.lines.isEmpty() ? Optional.empty() : Optional.of(features.refusal());
    } catch (InputException malformed) {
      return Optional.empty();
    }
  }

  private void visit() {
    String element = "<" + xml.name() + ">";
    if (ELEMENTS.containsKey(xml.name())) {
      note(ELEMENTS.get(xml.name()), element);
    }
    xml.otherAttributes()
        .forEach(
            (name, value) -> {
              if (name.equals("input_inter_die_switch_name")
                  || name.equals("axis") && value.equals("z")
                  || List.of("die", "layer_offset").contains(name) && !value.strip().equals("0")) {
                note(DIES, name + " in " + element);
              }
            });
    while (xml.nextChild()) {
      visit();
    }
  }

  private void note(String feature, String markup) {
    lines.computeIfAbsent(markup + ", for " + feature, any -> new ArrayList<>()).add(xml.line());
  }

  private InputException refusal() {
    return new InputException(
        "architecture.unsupported",
        new Location(xml.file(), lines.values().iterator().next().get(0)),
        lines.entrySet().stream()
            .map(use -> use.getKey() + ", on " + describe(use.getValue()))
            .collect(Collectors.joining("; ", "these are not supported: ", "")),
        "Remove them. Kiln models one die with island-style routing.");
  }

  private static String describe(List<Integer> lines) {
    int others = lines.size() - LISTED_LINES;
    return (lines.size() == 1 ? "line " : "lines ")
        + lines.stream().limit(LISTED_LINES).map(String::valueOf).collect(Collectors.joining(", "))
        + (others > 0 ? " and " + others + " more" : "");
  }
}
