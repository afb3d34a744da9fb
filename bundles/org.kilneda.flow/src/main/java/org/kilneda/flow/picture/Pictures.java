package org.kilneda.flow.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.TimingPath;

/** The pictures of the report, each by itself and with its legend. */
public final class Pictures {
  /** What a picture shows. */
  public enum Kind {
    FLOORPLAN,
    UTILISATION,
    CONGESTION,
    SLACK,
    YIELD
  }

  public static final Option<Kind> KIND =
      Option.of(
          "picture",
          new OptionType.Choice<>(List.of(Kind.values())),
          Kind.FLOORPLAN,
          "What to draw.");

  public static final Option<Integer> PATHS =
      Option.of(
          "paths",
          new OptionType.WholeNumber(0, 20),
          1,
          "How many of the worst paths to draw on the device.");

  /** Dark, to stand out on the blocks, and none like the orange of the critical path. */
  private static final int[] NET_COLOURS = {
    0x000000, 0x9a2d8a, 0x006b3c, 0x1020c0, 0x6b4a00, 0x007f8c
  };

  private static final int LEGEND_PIXELS = 250;
  private static final int LINE_PIXELS = 20;
  private static final int LABEL_LENGTH = 28;
  private static final int MOST_NET_KEYS = 12;
  private static final Colours COLOURS = Colours.LIGHT;

  private Pictures() {}

  /**
   * Returns the picture that some options ask for.
   *
   * @param netNames the nets to highlight on the device
   * @throws InputException if there is no such net, or the result lacks what the picture shows
   */
  public static Drawing of(RunResult result, Options options, List<String> netNames) {
    return switch (options.get(KIND)) {
      case SLACK ->
          Charts.slack(result)
              .orElseThrow(() -> lacks("a routed path to time", "Run the design to the end."));
      case YIELD ->
          Charts.yieldCurve(
              result.statistics().orElseThrow(() -> lacks("statistical timing", "Add --ssta.")));
      default -> deviceOf(result, options, netNames);
    };
  }

  private static Drawing deviceOf(RunResult result, Options options, List<String> netNames) {
    DeviceMap.Layer layer = DeviceMap.Layer.valueOf(options.get(KIND).name());
    DeviceMap map =
        new DeviceMap(
            result
                .placement()
                .orElseThrow(() -> lacks("a placement", "Run the design beyond packing.")),
            result.routing());
    if (layer == DeviceMap.Layer.CONGESTION && result.routing().isEmpty()) {
      throw lacks("a routing", "Run the design to the end.");
    }
    int[] nets = netNames.stream().mapToInt(name -> netNamed(name, result.circuit())).toArray();
    List<TimingPath> paths = result.worstPaths().stream().limit(options.get(PATHS)).toList();
    List<Key> keys = new ArrayList<>(map.legendOf(layer));
    keys.addAll(keysOf(paths, netNames));
    int height = Math.max(map.height(), LINE_PIXELS * (keys.size() + 3));
    String title = result.request().name() + ": " + KIND.type().format(options.get(KIND));
    return new Drawing(
        title,
        map.width() + LEGEND_PIXELS,
        height,
        canvas -> {
          map.draw(layer, canvas);
          for (int i = 0; i < nets.length; i++) {
            map.drawNet(nets[i], NET_COLOURS[i % NET_COLOURS.length], canvas);
          }
          paths.stream().skip(1).forEach(path -> map.drawLesserPath(path, canvas));
          paths.stream().limit(1).forEach(path -> map.drawPath(path, canvas));
          drawLegend(title, keys, map.width() + LINE_PIXELS, height - LINE_PIXELS, canvas);
        });
  }

  private static List<Key> keysOf(List<TimingPath> paths, List<String> netNames) {
    List<Key> keys = new ArrayList<>();
    if (!paths.isEmpty()) {
      keys.add(
          new Key(
              COLOURS.critical(),
              String.format(Locale.ROOT, "critical path, %.3f ns", paths.get(0).periodNs())));
    }
    if (paths.size() > 1) {
      keys.add(new Key(COLOURS.lesserPath(), "next worst paths"));
    }
    for (int i = 0; i < Math.min(MOST_NET_KEYS, netNames.size()); i++) {
      keys.add(new Key(NET_COLOURS[i % NET_COLOURS.length], netNames.get(i)));
    }
    return keys;
  }

  private static void drawLegend(
      String title, List<Key> keys, double left, double top, Canvas canvas) {
    canvas.write(COLOURS.text(), left, top, Canvas.Anchor.START, shortened(title));
    for (int i = 0; i < keys.size(); i++) {
      double y = top - LINE_PIXELS * (i + 1.5);
      canvas.fill(keys.get(i).colour(), List.of(new Box(left, y - 1, left + 12, y + 11)));
      canvas.write(
          COLOURS.text(),
          left + LINE_PIXELS,
          y,
          Canvas.Anchor.START,
          shortened(keys.get(i).label()));
    }
  }

  /** Hierarchical names differ at their ends. */
  private static String shortened(String name) {
    int surplus = name.codePointCount(0, name.length()) - LABEL_LENGTH;
    return surplus <= 0 ? name : "…" + name.substring(name.offsetByCodePoints(0, surplus + 1));
  }

  private static int netNamed(String name, Circuit circuit) {
    List<String> names = IntStream.range(0, circuit.netCount()).mapToObj(circuit::netName).toList();
    int net = circuit.netAliases().getOrDefault(name, names.indexOf(name));
    if (net < 0) {
      throw new InputException(
          "picture.unknown-net",
          circuit.source().at(0),
          "there is no net \"" + name + "\"",
          Spelling.hint(name, names) + "Name a net that is left once unused logic is removed.");
    }
    return net;
  }

  private static InputException lacks(String what, String remedy) {
    return new InputException(
        "picture.unavailable", Location.NONE, "this picture needs " + what, remedy);
  }
}
