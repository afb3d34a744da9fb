package org.kilneda.formats.fasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** The lines of a FASM file, each once. It refuses names that cannot tell the chip's bits apart. */
final class FeatureSet {
  private static final Pattern LINE = Pattern.compile("[\\w.\\[\\]:/$-]+(=[\\w']+)?");

  private final Location architecture;

  /** By feature: its line, which may give it a value. */
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** By prefix and placeholders: the tile whose features have them. */
  private final Map<List<Object>, String> sites = new HashMap<>();

  FeatureSet(Location architecture) {
    this.architecture = architecture;
  }

  void add(TileNaming tile, String feature) {
    String other = sites.putIfAbsent(List.of(tile.prefix(), tile.placeholders()), tile.site());
    if (other != null && !other.equals(tile.site())) {
      throw refusal(
          other + " and " + tile.site() + " give their features the same names",
          "Pick the chip's layout with --layout, and give each tile there a fasm_prefix of its"
              + " own.");
    }
    add(tile.named(feature));
  }

  void add(String line) {
    if (!LINE.matcher(line).matches()) {
      throw refusal(
          "the metadata makes \"" + line + "\", which is not FASM",
          "Separate features by blanks, and give a value as NAME[1:0] = 2'b10.");
    }
    String other = lines.putIfAbsent(line.split("=")[0], line);
    if (other != null && !other.equals(line)) {
      throw refusal(
          "the metadata makes both " + other + " and " + line,
          "Give each instance a fasm_prefix of its own.");
    }
  }

  List<String> toList() {
    return new ArrayList<>(lines.values());
  }

  private InputException refusal(String cause, String remedy) {
    return new InputException("fasm.bad-metadata", architecture, cause, remedy);
  }
}
