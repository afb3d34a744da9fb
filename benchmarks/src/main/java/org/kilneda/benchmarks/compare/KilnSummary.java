package org.kilneda.benchmarks.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The numbers in a {@code summary.json}. */
final class KilnSummary {
  private final Map<String, Double> byPointer = new HashMap<>();

  KilnSummary(String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric()) {
          byPointer.put(
              parser.getParsingContext().pathAsPointer().toString(), parser.getDoubleValue());
        }
      }
    }
  }

  Figures figures() {
    return new Figures()
        .set(Metric.MOVE_RATE, at("/moves") / at("/seconds/place"))
        .set(Metric.WIRELENGTH, at("/wirelength"))
        .set(Metric.CRITICAL_PATH, at("/critical_path_ns"))
        .set(Metric.CLUSTERS, at("/blocks/" + Suite.CLUSTER_TYPE))
        .set(Metric.GRID, at("/grid_width"))
        .set(Metric.MIN_WIDTH, at("/min_channel_width"));
  }

  int channelWidth() {
    return (int) at("/channel_width");
  }

  private double at(String pointer) {
    return byPointer.getOrDefault(pointer, Double.NaN);
  }
}
