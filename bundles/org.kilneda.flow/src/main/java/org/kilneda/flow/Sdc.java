package org.kilneda.flow;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.formats.sdc.SdcText;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ConstraintAudit;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.TimingPath;

/** What an editor of timing constraints needs, none of which takes a run. */
public final class Sdc {
  private Sdc() {}

  /**
   * Returns what a run would say of some constraints: its warnings, and the first error if there is
   * one.
   *
   * @param name the file that the diagnostics are to point at
   * @param text its content, which need not have been saved
   */
  public static List<Diagnostic> validate(String name, String text, Circuit circuit) {
    List<Diagnostic> found = new ArrayList<>();
    // What is wrong with the circuit itself, such as a loop, is no fault of the constraints.
    DiagnosticSink sink =
        problem -> {
          if (problem.location().file().equals(name)) {
            found.add(problem);
          }
        };
    try {
      TimingConstraints constraints =
          SdcReader.parse(name, text, circuit, ClockRules.STANDARD, sink);
      TimingGraph graph = TimingGraph.of(circuit, constraints.disabledArcs(), sink);
      List<CheckPlan> plans =
          List.of(
              new CheckPlan(graph, constraints, Check.SETUP),
              new CheckPlan(graph, constraints, Check.HOLD));
      new ConstraintAudit(graph, plans, sink).run(new Location(name, 0));
    } catch (InputException e) {
      found.addAll(e.diagnostics());
    }
    return found;
  }

  /** Returns the line of SDC that drops all paths with the same start and end as this one. */
  public static String falsePath(Circuit circuit, TimingPath path) {
    return SdcText.falsePath(circuit, path.startPin(), path.endPin());
  }
}
