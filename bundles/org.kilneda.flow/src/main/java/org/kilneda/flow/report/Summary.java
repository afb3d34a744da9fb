package org.kilneda.flow.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.Json;
import org.kilneda.timing.statistical.Disturbance;

/**
 * The figures of a run. Those of a stage that did not run are empty.
 *
 * @param blocks how many there are of each block type, in the architecture's order
 * @param minChannelWidth present if it was searched for
 * @param moves how many the placer evaluated
 * @param seconds the wall time of each stage that was computed rather than read
 * @param clocking what skew and retiming add
 * @param placer the placer's own figures
 * @param fabric see {@link RunResult#fabricFigures}
 */
public record Summary(
    int gridWidth,
    int gridHeight,
    Map<String, Integer> blocks,
    OptionalInt channelWidth,
    OptionalInt minChannelWidth,
    OptionalDouble boundingBoxCost,
    OptionalInt wirelength,
    OptionalDouble criticalPathNs,
    TimingFigures timing,
    Optional<YieldFigures> statistics,
    Optional<Disturbance> disturbance,
    Optional<Reuse> reuse,
    OptionalLong moves,
    Map<Stage, Double> seconds,
    double totalSeconds,
    ClockFigures clocking,
    Map<String, Double> placer,
    Map<String, Map<String, Double>> fabric) {

  private static final String VERSION_KEY = "format_version";

  /** Keys may be added under one version. A file that states none has version 1. */
  private static final int FORMAT_VERSION = 1;

  /** Makes the summary of a run with neither skew nor retiming. */
  public Summary(
      int gridWidth,
      int gridHeight,
      Map<String, Integer> blocks,
      OptionalInt channelWidth,
      OptionalInt minChannelWidth,
      OptionalDouble boundingBoxCost,
      OptionalInt wirelength,
      OptionalDouble criticalPathNs,
      TimingFigures timing,
      Optional<YieldFigures> statistics,
      Optional<Disturbance> disturbance,
      Optional<Reuse> reuse,
      OptionalLong moves,
      Map<Stage, Double> seconds,
      double totalSeconds) {
    this(
        gridWidth,
        gridHeight,
        blocks,
        channelWidth,
        minChannelWidth,
        boundingBoxCost,
        wirelength,
        criticalPathNs,
        timing,
        statistics,
        disturbance,
        reuse,
        moves,
        seconds,
        totalSeconds,
        new ClockFigures(Optional.empty(), Optional.empty(), 0));
  }

  /** Makes a summary without the figures of the placer and of the fabric. */
  public Summary(
      int gridWidth,
      int gridHeight,
      Map<String, Integer> blocks,
      OptionalInt channelWidth,
      OptionalInt minChannelWidth,
      OptionalDouble boundingBoxCost,
      OptionalInt wirelength,
      OptionalDouble criticalPathNs,
      TimingFigures timing,
      Optional<YieldFigures> statistics,
      Optional<Disturbance> disturbance,
      Optional<Reuse> reuse,
      OptionalLong moves,
      Map<Stage, Double> seconds,
      double totalSeconds,
      ClockFigures clocking) {
    this(
        gridWidth,
        gridHeight,
        blocks,
        channelWidth,
        minChannelWidth,
        boundingBoxCost,
        wirelength,
        criticalPathNs,
        timing,
        statistics,
        disturbance,
        reuse,
        moves,
        seconds,
        totalSeconds,
        clocking,
        Map.of(),
        Map.of());
  }

  public static Summary of(RunResult result) {
    Map<String, Integer> blocks = new LinkedHashMap<>();
    int[] counts = result.packing().blocksByType();
    for (BlockType type : result.device().fabric().blockTypes()) {
      blocks.put(type.name(), counts[type.index()]);
    }
    Placement placement = result.placement().orElse(null);
    Routing routing = result.routing().orElse(null);
    return new Summary(
        result.device().width(),
        result.device().height(),
        Collections.unmodifiableMap(blocks),
        routing == null ? OptionalInt.empty() : OptionalInt.of(routing.graph().channelWidth()),
        result.minimumChannelWidth(),
        placement == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(BoundingBoxCost.of(placement)),
        routing == null ? OptionalInt.empty() : OptionalInt.of(routing.wirelength()),
        result.criticalPathNs(),
        new TimingFigures(
            result.timing(Check.SETUP), result.timing(Check.HOLD), result.unconstrained()),
        result.statistics().isPresent()
            ? Optional.of(new YieldFigures(result.statistics().get()))
            : Optional.empty(),
        result.disturbance(),
        result.reuse(),
        result.moves(),
        result.seconds(),
        result.totalSeconds(),
        new ClockFigures(result.skew(), result.retiming(), Retiming.flipFlopsOf(result.circuit())),
        result.placerFigures(),
        result.fabricFigures());
  }

  /** Writes {@code summary.json}, in which an empty figure has no key. The stream stays open. */
  public void writeJson(OutputStream out) throws IOException {
    writeJson(out, Map.of());
  }

  /** Writes {@code summary.json} with further fields, which are maps, lists, texts and numbers. */
  public void writeJson(OutputStream out, Map<String, ?> further) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartObject();
      json.writeNumberField(VERSION_KEY, FORMAT_VERSION);
      json.writeNumberField("grid_width", gridWidth);
      json.writeNumberField("grid_height", gridHeight);
      json.writeObjectFieldStart("blocks");
      for (Map.Entry<String, Integer> type : blocks.entrySet()) {
        json.writeNumberField(type.getKey(), type.getValue());
      }
      json.writeEndObject();
      write(json, "channel_width", channelWidth);
      write(json, "min_channel_width", minChannelWidth);
      write(json, "bounding_box_cost", boundingBoxCost, 4);
      write(json, "wirelength", wirelength);
      write(json, "critical_path_ns", criticalPathNs, 6);
      timing.writeJson(json);
      if (statistics.isPresent()) {
        statistics.get().writeJson(json);
      }
      clocking.writeJson(json);
      if (disturbance.isPresent()) {
        json.writeObjectFieldStart("disturbance");
        write(json, "noise", OptionalDouble.of(disturbance.get().noise()), 6);
        write(json, "spread", OptionalDouble.of(disturbance.get().spread()), 6);
        write(json, "heat", OptionalDouble.of(disturbance.get().heat()), 6);
        json.writeEndObject();
      }
      if (reuse.isPresent()) {
        write(json, reuse.get());
      }
      if (moves.isPresent()) {
        json.writeNumberField("moves", moves.getAsLong());
      }
      write(json, "placer", placer, 4);
      for (Map.Entry<String, Map<String, Double>> group : fabric.entrySet()) {
        write(json, group.getKey(), group.getValue(), 6);
      }
      json.writeObjectFieldStart("seconds");
      for (Map.Entry<Stage, Double> stage : seconds.entrySet()) {
        write(json, stage.getKey().key(), OptionalDouble.of(stage.getValue()), 4);
      }
      write(json, "total", OptionalDouble.of(totalSeconds), 4);
      json.writeEndObject();
      Json.writeFields(further, json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /**
   * Returns the numbers of {@code summary.json} that are in no list, keyed as {@code blocks.clb}.
   */
  public Map<String, Double> numbers() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeJson(bytes);
      return numbersIn(bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the {@link #numbers} of a {@code summary.json}.
   *
   * @throws IOException if it is not JSON, or is of a newer format
   */
  public static Map<String, Double> numbersIn(byte[] file) throws IOException {
    Map<String, Double> numbers = new LinkedHashMap<>();
    JsonParser json = new JsonFactory().createParser(file);
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (token == JsonToken.START_ARRAY) {
        json.skipChildren();
      } else if (token.isNumeric() && json.getParsingContext().inObject()) {
        String group = json.getParsingContext().getParent().getCurrentName();
        numbers.put((group == null ? "" : group + ".") + json.currentName(), json.getDoubleValue());
      }
    }
    Double version = numbers.remove(VERSION_KEY);
    if (version != null && version > FORMAT_VERSION) {
      throw new IOException(
          "the summary has format version "
              + version.intValue()
              + ", but this Kiln reads up to version "
              + FORMAT_VERSION);
    }
    return numbers;
  }

  private static void write(JsonGenerator json, Reuse kept) throws IOException {
    json.writeObjectFieldStart("incremental");
    json.writeNumberField("kept_blocks", kept.keptBlocks());
    json.writeNumberField("unmoved_blocks", kept.unmovedBlocks());
    write(json, "mean_displacement", OptionalDouble.of(kept.meanDisplacement()), 4);
    json.writeNumberField("max_displacement", kept.maxDisplacement());
    if (kept.routes() > 0) {
      json.writeNumberField("routes", kept.routes());
      json.writeNumberField("kept_routes", kept.keptRoutes());
    }
    json.writeEndObject();
  }

  private static void write(
      JsonGenerator json, String group, Map<String, Double> figures, int decimals)
      throws IOException {
    if (!figures.isEmpty()) {
      json.writeObjectFieldStart(group);
      for (Map.Entry<String, Double> figure : figures.entrySet()) {
        json.writeFieldName(figure.getKey());
        json.writeNumber(Decimals.upTo(figure.getValue(), decimals));
      }
      json.writeEndObject();
    }
  }

  private static void write(JsonGenerator json, String key, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(key, value.getAsInt());
    }
  }

  static void write(JsonGenerator json, String key, OptionalDouble value, int decimals)
      throws IOException {
    if (value.isPresent()) {
      json.writeFieldName(key);
      json.writeNumber(Decimals.of(value.getAsDouble(), decimals));
    }
  }
}
