package org.kilneda.explore.fabric;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes an {@link Island} as VTR's architecture XML, by filling in {@code island.xml}. */
public final class IslandXml {
  private static final Pattern BLANK = Pattern.compile("\\$\\{(\\w+)}");

  private IslandXml() {}

  public static String of(Island island) {
    IslandDelays delays = new IslandDelays(island);
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "k",
                island.k(),
                "n",
                island.n(),
                "i",
                island.i(),
                "fcIn",
                island.fcIn(),
                "fcOut",
                island.fcOut(),
                "fs",
                island.fs(),
                "pads",
                island.pads()));
    values.put("switchBox", island.switchBox().name().toLowerCase(Locale.ROOT));
    values.put("driver", island.isBidirectional() ? "tristate" : "mux");
    values.put("driverOhms", IslandDelays.DRIVER_OHMS);
    values.put("driverFarads", IslandDelays.DRIVER_FARADS);
    values.put("tapFarads", IslandDelays.TAP_FARADS);
    Map.of(
            "driverDelay",
            delays.driverNs(),
            "inputDelay",
            delays.inputNs(),
            "lutDelay",
            delays.lutNs(),
            "crossbarDelay",
            delays.crossbarNs(),
            "setup",
            IslandDelays.SETUP_NS,
            "clockToOutput",
            IslandDelays.CLOCK_TO_OUTPUT_NS)
        .forEach((key, ns) -> values.put(key, rounded(ns * 1e-9)));
    values.put(
        "segments",
        island.wires().weights().keySet().stream()
            .filter(length -> island.wires().of(length) > 0)
            .map(length -> segmentOf(length, island, delays))
            .collect(Collectors.joining("\n")));
    try (InputStream in = IslandXml.class.getResourceAsStream("island.xml")) {
      return BLANK
          .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(blank -> values.get(blank.group(1)).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String segmentOf(String length, Island island, IslandDelays delays) {
    boolean isLong = length.equals(Island.LONG);
    List<String> lines =
        new ArrayList<>(
            island.isBidirectional()
                ? List.of("<wire_switch name=\"driver\"/>", "<opin_switch name=\"driver\"/>")
                : List.of("<mux name=\"driver\"/>"));
    if (!isLong) {
      lines.add("<sb type=\"pattern\">1" + " 1".repeat(Integer.parseInt(length)) + "</sb>");
      lines.add("<cb type=\"pattern\">1" + " 1".repeat(Integer.parseInt(length) - 1) + "</cb>");
    }
    return "    <segment name=\"%s\" type=\"%s\" length=\"%s\" freq=\"%s\" Rmetal=\"%s\" Cmetal=\"%s\">"
            .formatted(
                isLong ? length : "L" + length,
                island.isBidirectional() ? "bidir" : "unidir",
                isLong ? "longline" : length,
                rounded(island.wires().of(length)),
                rounded(delays.ohmsPerTile()),
                rounded(delays.faradsPerTile()))
        + "\n      "
        + String.join("\n      ", lines)
        + "\n    </segment>";
  }

  private static String rounded(double value) {
    return Double.toString(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }
}
