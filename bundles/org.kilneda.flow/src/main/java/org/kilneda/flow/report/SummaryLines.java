package org.kilneda.flow.report;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;
import org.kilneda.timing.statistical.Disturbance;

/** A run's figures as labelled lines, for a terminal or a console. */
public final class SummaryLines {
  private static final int LABEL_WIDTH = 15;

  private final Consumer<String> out;

  public SummaryLines(Consumer<String> out) {
    this.out = out;
  }

  /** Says what a run did, and gives its figures and its times. */
  public void run(RunRequest request, Summary summary) {
    String done =
        switch (request.options().get(FlowOptions.STOP_AFTER)) {
          case PACK -> "packed";
          case PLACE -> "packed and placed";
          case ROUTE -> "packed, placed and routed";
        };
    out.accept(request.name() + " is " + done + ".");
    figures(request, summary);
    times(summary);
  }

  public void line(String label, String value) {
    out.accept("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
  }

  private void line(Figure.Value value) {
    line(value.figure().label(), value.text());
  }

  public void blank() {
    out.accept("");
  }

  /** Prints rows in columns, the first to the left and the others to the right. */
  public void table(List<List<String>> table) {
    int[] widths =
        IntStream.range(0, table.get(0).size())
            .map(
                column ->
                    table.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    for (List<String> row : table) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        text.append("  ").append(i == 0 ? row.get(i) + gap : gap + row.get(i));
      }
      out.accept(text.toString());
    }
  }

  public void figures(RunRequest request, Summary summary) {
    line(
        "device",
        summary.gridWidth()
            + " x "
            + summary.gridHeight()
            + ", "
            + request.architecture()
            + request.fabricEdits().map(file -> " with " + file.getFileName()).orElse(""));
    StringJoiner blocks = new StringJoiner(", ");
    for (Map.Entry<String, Integer> type : summary.blocks().entrySet()) {
      if (type.getValue() > 0) {
        blocks.add(type.getValue() + " " + type.getKey());
      }
    }
    line("blocks", blocks.toString());
    if (summary.channelWidth().isPresent()) {
      line(
          RunFigures.CHANNEL_WIDTH.label(),
          summary.channelWidth().getAsInt() + originOfWidth(request, summary));
      line(RunFigures.WIRELENGTH.of(summary.wirelength().orElseThrow()));
      Figure.Value delay = RunFigures.CRITICAL_PATH.of(summary.criticalPathNs().orElseThrow());
      line(delay.figure().label(), delay.number() == 0 ? "none" : delay.text());
      summary.timing().verdicts().forEach(this::line);
    } else if (summary.boundingBoxCost().isPresent()) {
      line(
          "bounding boxes",
          RunFigures.BOUNDING_BOX_COST.of(summary.boundingBoxCost().getAsDouble()).text());
    }
    if (!summary.placer().isEmpty()) {
      StringJoiner figures = new StringJoiner(", ");
      summary
          .placer()
          .forEach(
              (key, value) -> figures.add(key.replace('_', ' ') + " " + Decimals.upTo(value, 2)));
      line("placer", figures.toString());
    }
    FabricFigures.linesOf(summary.fabric()).forEach(this::line);
    summary.clocking().lines().forEach(this::line);
    summary.reuse().ifPresent(this::reuse);
    if (summary.disturbance().isPresent()) {
      Disturbance moved = summary.disturbance().get();
      line(
          "disturbed",
          "%s slower under noise, with a sigma of %s %%; %s under heat"
              .formatted(
                  RunFigures.UNDER_NOISE.of(moved.noise()).text(),
                  Figure.Unit.SHARE.digitsOf(moved.spread()),
                  RunFigures.UNDER_HEAT.of(moved.heat()).text()));
    }
    summary.statistics().ifPresent(statistics -> statistics.lines().forEach(this::line));
    summary.further().forEach(this::line);
  }

  private void reuse(Reuse reuse) {
    line(
        "kept",
        reuse.keptBlocks()
            + " of "
            + reuse.blocks()
            + " blocks, "
            + reuse.unmovedBlocks()
            + " of them in place"
            + (reuse.routes() > 0
                ? "; " + reuse.keptRoutes() + " of " + reuse.routes() + " routes"
                : ""));
    line(
        "displacement",
        Decimals.of(reuse.meanDisplacement(), 2)
            + " tiles on average, "
            + reuse.maxDisplacement()
            + " at most");
  }

  private static String originOfWidth(RunRequest request, Summary summary) {
    if (summary.minChannelWidth().isPresent()) {
      return summary.minChannelWidth().equals(summary.channelWidth())
          ? ", the smallest found"
          : "; the smallest found is " + summary.minChannelWidth().getAsInt();
    }
    boolean given =
        request.input(InputRole.ROUTING).isPresent()
            || request.input(InputRole.ROUTING_GRAPH).isPresent()
            || request.options().find(FlowOptions.CHANNEL_WIDTH).isPresent();
    if (!given && summary.reuse().filter(reuse -> reuse.keptRoutes() > 0).isPresent()) {
      return ", as in the earlier run";
    }
    return given ? "" : ", picked with room to spare (see --channel-width)";
  }

  private void times(Summary summary) {
    StringJoiner stages = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Map.Entry<Stage, Double> stage : summary.seconds().entrySet()) {
      stages.add(stage.getKey().key() + " " + Decimals.of(stage.getValue(), 2));
    }
    line("time", RunFigures.TOTAL_TIME.of(summary.totalSeconds()).text() + stages);
  }
}
