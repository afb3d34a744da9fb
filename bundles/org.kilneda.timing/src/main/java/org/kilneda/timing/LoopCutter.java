package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;

/** Breaks combinational loops at the back arcs of a depth-first search, and tells the user. */
final class LoopCutter {
  private static final int MAX_WARNINGS = 10;
  private static final int MAX_NETS_NAMED = 20;
  private static final int UNSEEN = -1;
  private static final int FINISHED = -2;

  private final Circuit circuit;
  private final int[] nodePin;
  private final DiagnosticSink diagnostics;
  private int loops;

  LoopCutter(Circuit circuit, int[] nodePin, DiagnosticSink diagnostics) {
    this.circuit = circuit;
    this.nodePin = nodePin;
    this.diagnostics = diagnostics;
  }

  /** Sets the source of each arc that it cuts to -1. */
  void cut(int[] sources, int[] targets) {
    Rows leaving = Rows.groupBy(sources, nodePin.length);
    int[] next = new int[nodePin.length];
    Arrays.setAll(next, leaving::start);
    int[] depth = new int[nodePin.length];
    Arrays.fill(depth, UNSEEN);
    IntList path = new IntList();
    for (int root = 0; root < nodePin.length; root++) {
      if (depth[root] == UNSEEN) {
        depth[root] = 0;
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (next[node] == leaving.end(node)) {
          depth[path.removeLast()] = FINISHED;
          continue;
        }
        int arc = leaving.item(next[node]++);
        if (depth[targets[arc]] == UNSEEN) {
          depth[targets[arc]] = path.size();
          path.add(targets[arc]);
        } else if (depth[targets[arc]] != FINISHED) {
          sources[arc] = -1;
          report(path, depth[targets[arc]]);
        }
      }
    }
    if (loops > MAX_WARNINGS) {
      String cause = (loops - MAX_WARNINGS) + " more combinational loops were cut for timing";
      diagnostics.report(Diagnostic.warning("timing.loop", circuit.source().at(0), cause, ""));
    }
  }

  private void report(IntList path, int first) {
    if (++loops > MAX_WARNINGS) {
      return;
    }
    List<String> nets = new ArrayList<>();
    for (int i = first; i < path.size(); i++) {
      int pin = nodePin[path.get(i)];
      if (circuit.isDriver(pin)) {
        nets.add(circuit.netName(circuit.netOf(pin)));
      }
    }
    String ring = String.join(" -> ", nets.subList(0, Math.min(nets.size(), MAX_NETS_NAMED)));
    if (nets.size() > MAX_NETS_NAMED) {
      ring += " and " + (nets.size() - MAX_NETS_NAMED) + " more";
    }
    int cutAt = nodePin[path.get(first)];
    diagnostics.report(
        Diagnostic.warning(
                "timing.loop",
                circuit.location(circuit.atomOf(cutAt)),
                "combinational loop through nets " + ring,
                "It is cut for timing at "
                    + circuit.pinName(cutAt)
                    + ". Put a latch in the loop if it is not intended.")
            .about(nets.get(0)));
  }
}
