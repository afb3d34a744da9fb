package org.kilneda.formats.fasm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.placement.Placement;

/**
 * What the layout adds to the names of the features at one site.
 *
 * @param prefix empty, or ending in a dot
 * @param placeholders what stands for each {@code {NAME}}
 */
record TileNaming(String prefix, Map<String, String> placeholders, String site, Location file) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

  static TileNaming of(Placement placement, int block) {
    Map<String, String> metadata =
        placement.device().metadataAt(placement.x(block), placement.y(block));
    String site =
        "the "
            + placement.tileOf(block).name()
            + " tile at ("
            + placement.x(block)
            + ","
            + placement.y(block)
            + ")";
    Location file = placement.device().fabric().source().at(0);
    List<String> prefixes = Fasm.words(metadata.getOrDefault("fasm_prefix", ""));
    int capacity = placement.tileOf(block).capacity();
    if (!prefixes.isEmpty() && prefixes.size() != capacity) {
      throw new InputException(
          "fasm.bad-metadata",
          file,
          site + " has " + prefixes.size() + " names in its fasm_prefix",
          "Give one for each of its " + capacity + " sub-tiles.");
    }
    Map<String, String> placeholders = new HashMap<>();
    for (String[] pair : Fasm.pairs(metadata.getOrDefault("fasm_placeholders", ""))) {
      if (pair.length == 2) {
        placeholders.put(pair[0], pair[1].equals("NULL") ? "" : pair[1]);
      }
    }
    return new TileNaming(
        prefixes.isEmpty() ? "" : prefixes.get(placement.slot(block)) + ".",
        placeholders,
        site,
        file);
  }

  /** Returns a feature's full name. */
  String named(String feature) {
    return PLACEHOLDER
        .matcher(prefix + feature)
        .replaceAll(
            found -> {
              if (!placeholders.containsKey(found.group(1))) {
                throw new InputException(
                    "fasm.bad-metadata",
                    file,
                    site + " has no value for " + found.group() + " in " + feature,
                    "Add NAME : VALUE to its fasm_placeholders.");
              }
              return Matcher.quoteReplacement(placeholders.get(found.group(1)));
            });
  }
}
