package org.kilneda.cli;

import java.util.Map;
import java.util.StringJoiner;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Summary;

/** Prints a run's figures as labelled lines. */
final class SummaryPrinter {
  private static final int LABEL_WIDTH = 15;

  private final Terminal terminal;

  SummaryPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  void line(String label, String value) {
    terminal.print("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
  }

  void figures(RunRequest request, Summary summary) {
    line(
        "device",
        summary.gridWidth() + " x " + summary.gridHeight() + ", " + request.architecture());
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
  }

  private static String originOfWidth(RunRequest request, Summary summary) {
    if (summary.minChannelWidth().isPresent()) {
      return ", the smallest found";
    }
    boolean given =
        request.input(InputRole.ROUTING).isPresent()
            || request.input(InputRole.ROUTING_GRAPH).isPresent()
            || request.options().find(FlowOptions.CHANNEL_WIDTH).isPresent();
    return given ? "" : ", picked with room to spare (see --channel-width)";
  }

  void times(Summary summary) {
    StringJoiner stages = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Map.Entry<Stage, Double> stage : summary.seconds().entrySet()) {
      stages.add(stage.getKey().key() + " " + Decimals.of(stage.getValue(), 2));
    }
    line("time", Decimals.of(summary.totalSeconds(), 2) + " s" + stages);
  }
}
