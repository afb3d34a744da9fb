package org.kilneda.flow;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.Placer;
import org.kilneda.place.Placers;

/** Runs the stages. It writes no file and keeps no state, so runs may go on side by side. */
public final class Flow {
  private Flow() {}

  /**
   * Packs, places, routes and times a design. The result of every stage, computed or read, is
   * checked for legality.
   *
   * @param diagnostics receives warnings
   * @throws InputException if a file or an option is wrong, or a result that was read is illegal
   * @throws InfeasibleException if the design does not fit or does not route
   * @throws java.util.concurrent.CancellationException if {@code progress} asks to stop
   */
  public static RunResult run(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return new Run(request, progress, diagnostics, null).execute();
  }

  /**
   * Does the same, and shows the placement as it forms: about once a temperature and at the end, on
   * the thread of the run. That does not change the result.
   */
  public static RunResult run(
      RunRequest request,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<Placement> observer) {
    return new Run(request, progress, diagnostics, observer).execute();
  }

  /**
   * Reads a design's circuit as a run would, synthesis included, and does no more.
   *
   * @throws InputException if the circuit or the architecture is wrong
   */
  public static Circuit circuit(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return Sources.load(request, progress, diagnostics).circuit();
  }

  /** Returns the placers that {@link PlaceOptions#PLACER} can name, with a line about each. */
  public static Map<String, String> placers() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Placer placer : Placers.all()) {
      descriptions.put(placer.name(), placer.description());
    }
    return descriptions;
  }
}
