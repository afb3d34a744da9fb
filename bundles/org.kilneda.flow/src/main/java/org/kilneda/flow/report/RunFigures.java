package org.kilneda.flow.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.flow.report.Figure.Unit;
import org.kilneda.timing.statistical.Disturbance;

/**
 * The figures of a run, in the order of its summary. Those that some view picks out are constants,
 * and each of the others is declared where its value is taken.
 */
public final class RunFigures {
  public static final Figure GRID_WIDTH = new Figure("grid_width", "device width", Unit.COUNT);
  public static final Figure GRID_HEIGHT = new Figure("grid_height", "device height", Unit.COUNT);
  public static final Figure CHANNEL_WIDTH =
      new Figure("channel_width", "channel width", Unit.COUNT);
  public static final Figure MINIMUM_WIDTH =
      new Figure("min_channel_width", "minimum channel width", Unit.COUNT);
  public static final Figure BOUNDING_BOX_COST =
      new Figure("bounding_box_cost", "bounding-box cost", Unit.NUMBER);
  public static final Figure WIRELENGTH = new Figure("wirelength", "wirelength", Unit.COUNT);
  public static final Figure CRITICAL_PATH =
      new Figure("critical_path_ns", "critical path", Unit.NANOSECONDS);
  public static final Figure SETUP_SLACK =
      new Figure("worst_slack_ns", "worst setup slack", Unit.NANOSECONDS);
  public static final Figure HOLD_SLACK =
      new Figure("worst_hold_slack_ns", "worst hold slack", Unit.NANOSECONDS);
  public static final Figure YIELD = new Figure("ssta.yield", "timing yield", Unit.YIELD);
  public static final Figure TARGET_YIELD =
      new Figure("ssta.target_yield", "target yield", Unit.YIELD);
  public static final Figure RETIMED_PATH =
      new Figure("retiming.after_ns", "once retimed, about", Unit.NANOSECONDS);
  public static final Figure UNDER_NOISE =
      new Figure("disturbance.noise", "slower under noise", Unit.SHARE);
  public static final Figure UNDER_HEAT =
      new Figure("disturbance.heat", "slower under heat", Unit.SHARE);
  public static final Figure POWER = new Figure("power.total_mw", "power", Unit.MILLIWATTS);
  public static final Figure MOVES = new Figure("moves", "placer's moves", Unit.COUNT);
  public static final Figure TOTAL_TIME = new Figure("seconds.total", "run time", Unit.SECONDS);

  /** Starts the key of each figure that is the placer's own. */
  public static final String PLACER = "placer.";

  /** The units that the ends of keys stand for, in the groups that an engine bundle fills. */
  private static final Map<String, Unit> ENDINGS =
      Map.of(
          "_mw",
          Unit.MILLIWATTS,
          "_ns",
          Unit.NANOSECONDS,
          "_pj",
          Unit.PICOJOULES,
          "_celsius",
          Unit.CELSIUS);

  private final List<Figure.Value> values = new ArrayList<>();
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Map<String, Map<String, Object>> groups = new HashMap<>();

  RunFigures(Summary summary) {
    add(GRID_WIDTH, summary.gridWidth());
    add(GRID_HEIGHT, summary.gridHeight());
    summary.blocks().forEach((type, count) -> count("blocks." + type, type + " blocks", count));
    summary.channelWidth().ifPresent(tracks -> add(CHANNEL_WIDTH, tracks));
    summary.minChannelWidth().ifPresent(tracks -> add(MINIMUM_WIDTH, tracks));
    summary.boundingBoxCost().ifPresent(cost -> add(BOUNDING_BOX_COST, cost));
    summary.wirelength().ifPresent(length -> add(WIRELENGTH, length));
    summary.criticalPathNs().ifPresent(delayNs -> add(CRITICAL_PATH, delayNs));
    summary.timing().addTo(this);
    summary.statistics().ifPresent(statistics -> statistics.addTo(this));
    summary.clocking().addTo(this);
    summary.disturbance().ifPresent(this::add);
    summary.reuse().ifPresent(this::add);
    summary.moves().ifPresent(moves -> add(MOVES, moves));
    summary.placer().forEach((key, number) -> addOfGroup("placer", key, number, 4));
    summary
        .fabric()
        .forEach(
            (group, figures) ->
                figures.forEach((key, number) -> addOfGroup(group, key, number, 6)));
    summary.further().forEach(value -> add(value.figure(), value.number()));
    summary
        .seconds()
        .forEach(
            (stage, time) ->
                add("seconds." + stage.key(), stage.product() + " time", Unit.SECONDS, time));
    add(TOTAL_TIME, summary.totalSeconds());
  }

  /** Returns every figure that the run has. */
  public List<Figure.Value> values() {
    return Collections.unmodifiableList(values);
  }

  public Optional<Figure.Value> find(Figure figure) {
    return values.stream().filter(value -> value.figure().equals(figure)).findFirst();
  }

  /** Returns the fields of {@code summary.json}. */
  Map<String, Object> fields() {
    return fields;
  }

  /** Adds a figure, unless it is infinite. */
  void add(Figure figure, double number) {
    if (Double.isFinite(number)) {
      values.add(figure.of(number));
      put(figure.key(), figure.unit().stored(number));
    }
  }

  void add(String key, String label, Unit unit, double number) {
    add(new Figure(key, label, unit), number);
  }

  void count(String key, String label, long count) {
    add(key, label, Unit.COUNT, count);
  }

  void delay(String key, String label, double delayNs) {
    add(key, label, Unit.NANOSECONDS, delayNs);
  }

  /** Adds a field to the summary alone, such as a text or a list. */
  void put(String key, Object field) {
    String[] path = key.split("\\.", 2);
    if (path.length == 1) {
      fields.put(key, field);
      return;
    }
    Map<String, Object> group = groups.computeIfAbsent(path[0], name -> new LinkedHashMap<>());
    group.put(path[1], field);
    fields.put(path[0], group);
  }

  private void add(Disturbance moved) {
    add(UNDER_NOISE, moved.noise());
    add("disturbance.spread", "sigma under noise", Unit.SHARE, moved.spread());
    add(UNDER_HEAT, moved.heat());
  }

  private void add(Reuse kept) {
    count("incremental.kept_blocks", "blocks kept", kept.keptBlocks());
    count("incremental.unmoved_blocks", "blocks kept in place", kept.unmovedBlocks());
    add("incremental.mean_displacement", "mean displacement", Unit.NUMBER, kept.meanDisplacement());
    count("incremental.max_displacement", "greatest displacement", kept.maxDisplacement());
    if (kept.routes() > 0) {
      count("incremental.routes", "routes", kept.routes());
      count("incremental.kept_routes", "routes kept", kept.keptRoutes());
    }
  }

  /**
   * Adds a figure that a placer or a model of the fabric has named, with its unit as its ending.
   */
  private void addOfGroup(String group, String key, double number, int decimals) {
    String ending = ENDINGS.keySet().stream().filter(key::endsWith).findAny().orElse("");
    String words = key.substring(0, key.length() - ending.length()).replace('_', ' ');
    Unit unit = ENDINGS.getOrDefault(ending, number == Math.rint(number) ? Unit.COUNT : Unit.RATIO);
    Figure figure = new Figure(group + "." + key, group + ", " + words, unit);
    values.add((figure.key().equals(POWER.key()) ? POWER : figure).of(number));
    put(figure.key(), new BigDecimal(Decimals.upTo(number, decimals)));
  }
}
