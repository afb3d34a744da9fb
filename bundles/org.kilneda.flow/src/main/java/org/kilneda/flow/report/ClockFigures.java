package org.kilneda.flow.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.flow.Retiming;

/**
 * The part of a run's {@link Summary} that clock skew and retiming add.
 *
 * @param flipFlops how many the circuit has before retiming
 */
public record ClockFigures(Optional<ClockSkew> skew, Optional<Retiming> retiming, int flipFlops) {
  private static final int DECIMALS = 6;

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

  /** Writes its keys into the summary's object. */
  void writeJson(JsonGenerator json) throws IOException {
    if (skew.isPresent()) {
      json.writeObjectFieldStart("skew");
      json.writeNumberField("ribs", skew.get().ribs().outside());
      json.writeNumberField("skewed_ribs", skew.get().skewedCount());
      json.writeEndObject();
    }
    if (retiming.isPresent()) {
      Retiming moved = retiming.get();
      json.writeObjectFieldStart("retiming");
      Summary.write(json, "before_ns", OptionalDouble.of(moved.beforeNs()), DECIMALS);
      Summary.write(json, "after_ns", OptionalDouble.of(moved.afterNs()), DECIMALS);
      Summary.write(json, "mean_ns", OptionalDouble.of(moved.overChips().meanNs()), DECIMALS);
      Summary.write(json, "sigma_ns", OptionalDouble.of(moved.overChips().sigmaNs()), DECIMALS);
      json.writeNumberField("flip_flops_before", flipFlops);
      json.writeNumberField("flip_flops_after", Retiming.flipFlopsOf(moved.circuit()));
      json.writeEndObject();
    }
  }
}
