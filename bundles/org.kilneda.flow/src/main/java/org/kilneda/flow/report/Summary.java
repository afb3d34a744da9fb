package org.kilneda.flow.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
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
import org.kilneda.formats.results.Json;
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
 * @param further see {@link RunResult#furtherFigures}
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
    Map<String, Map<String, Double>> fabric,
    List<Figure.Value> further) {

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

  /** Makes a summary without further figures. */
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
      ClockFigures clocking,
      Map<String, Double> placer,
      Map<String, Map<String, Double>> fabric) {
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
        placer,
        fabric,
        List.of());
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
        result.statistics().map(YieldFigures::new),
        result.disturbance(),
        result.reuse(),
        result.moves(),
        result.seconds(),
        result.totalSeconds(),
        new ClockFigures(result.skew(), result.retiming(), Retiming.flipFlopsOf(result.circuit())),
        result.placerFigures(),
        result.fabricFigures(),
        result.furtherFigures());
  }

  /** Returns each figure with its key, label and unit. */
  public RunFigures figures() {
    return new RunFigures(this);
  }

  /** Writes {@code summary.json}, in which an empty figure has no key. The stream stays open. */
  public void writeJson(OutputStream out) throws IOException {
    writeJson(out, Map.of());
  }

  /** Writes {@code summary.json} with further fields, which are maps, lists, texts and numbers. */
  public void writeJson(OutputStream out, Map<String, ?> more) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>(figures().fields());
    fields.putAll(more);
    Json.write(fields, out);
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
}
