package org.kilneda.flow.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.flow.Retiming;

/**
 * The part of a run's {@link Summary} that clock skew and retiming add.
 *
 * @param flipFlops how many the circuit has before retiming
 */
public record ClockFigures(Optional<ClockSkew> skew, Optional<Retiming> retiming, int flipFlops) {

  /** Returns a label and a line of text for each headline figure. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    skew.ifPresent(
        assigned ->
            lines.put(
                "clock skew",
                assigned.skewedCount()
                    + " of "
                    + assigned.ribs().outside()
                    + " ribs are out of step with the pads"));
    retiming.ifPresent(
        moved ->
            lines.put(
                "retimed",
                !moved.gains()
                    ? "to no gain, so nothing has moved"
                    : "about "
                        + Decimals.of(moved.afterNs(), 3)
                        + " ns instead of "
                        + Decimals.of(moved.beforeNs(), 3)
                        + ", with "
                        + Retiming.flipFlopsOf(moved.circuit())
                        + " flip-flops instead of "
                        + flipFlops));
    return lines;
  }

  void addTo(RunFigures figures) {
    if (skew.isPresent()) {
      figures.count("skew.ribs", "clock ribs", skew.get().ribs().outside());
      figures.count("skew.skewed_ribs", "skewed clock ribs", skew.get().skewedCount());
    }
    if (retiming.isPresent()) {
      Retiming moved = retiming.get();
      figures.delay("retiming.before_ns", "before retiming", moved.beforeNs());
      figures.add(RunFigures.RETIMED_PATH, moved.afterNs());
      figures.delay(
          "retiming.mean_ns", "once retimed, mean over chips", moved.overChips().meanNs());
      figures.delay("retiming.sigma_ns", "once retimed, sigma", moved.overChips().sigmaNs());
      figures.count("retiming.flip_flops_before", "flip-flops before retiming", flipFlops);
      figures.count(
          "retiming.flip_flops_after",
          "flip-flops once retimed",
          Retiming.flipFlopsOf(moved.circuit()));
    }
  }
}
