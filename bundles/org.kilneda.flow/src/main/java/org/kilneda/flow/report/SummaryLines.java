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
    out.accept("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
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
      line("channel width", summary.channelWidth().getAsInt() + originOfWidth(request, summary));
      line("wirelength", Integer.toString(summary.wirelength().orElseThrow()));
      double delayNs = summary.criticalPathNs().orElseThrow();
      line("critical path", delayNs == 0 ? "none" : Decimals.of(delayNs, 3) + " ns");
      summary.timing().verdicts().forEach(this::line);
    } else if (summary.boundingBoxCost().isPresent()) {
      line("bounding boxes", Decimals.of(summary.boundingBoxCost().getAsDouble(), 1));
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
          Decimals.of(100 * moved.noise(), 2)
              + " % slower under noise, with a sigma of "
              + Decimals.of(100 * moved.spread(), 2)
              + " %; "
              + Decimals.of(100 * moved.heat(), 2)
              + " % under heat");
    }
    if (summary.statistics().isPresent()) {
      summary.statistics().get().lines().forEach(this::line);
    }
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
    line("time", Decimals.of(summary.totalSeconds(), 2) + " s" + stages);
  }
}
