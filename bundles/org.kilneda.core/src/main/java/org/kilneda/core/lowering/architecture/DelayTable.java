package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.model.architecture.DelayMatrixSpec;
import org.kilneda.model.architecture.DelaySpec;
import org.kilneda.model.architecture.DelayedSpec;
import org.kilneda.model.architecture.Spec;

/**
 * The largest or the smallest delays from some pins to others, whether given as a constant or as a
 * matrix.
 *
 * @param valuesNs one for all pairs, or one for each, row by row
 */
record DelayTable(
    Spec spec, List<PinScope.Pin> from, List<PinScope.Pin> to, boolean minimum, float[] valuesNs) {

  static List<DelayTable> allOf(
      DelayedSpec owner, PinScope scope, ArchitectureDiagnostics problems) {
    List<DelayTable> tables = new ArrayList<>();
    for (DelaySpec delay : owner.getDelays()) {
      List<PinScope.Pin> from = scope.pins(delay.getInPort(), delay);
      List<PinScope.Pin> to = scope.pins(delay.getOutPort(), delay);
      if (delay.getMax() != null) {
        float[] value = {problems.nanoseconds(delay, delay.getMax())};
        tables.add(new DelayTable(delay, from, to, false, value));
      }
      if (delay.getMin() != null) {
        float[] value = {problems.nanoseconds(delay, delay.getMin())};
        tables.add(new DelayTable(delay, from, to, true, value));
      }
    }
    for (DelayMatrixSpec matrix : owner.getDelayMatrices()) {
      tables.add(of(matrix, scope, problems));
    }
    return tables;
  }

  private static DelayTable of(
      DelayMatrixSpec matrix, PinScope scope, ArchitectureDiagnostics problems) {
    List<PinScope.Pin> from = scope.pins(matrix.getInPort(), matrix);
    List<PinScope.Pin> to = scope.pins(matrix.getOutPort(), matrix);
    float[] values = new float[matrix.getValues().size()];
    if (values.length != (long) from.size() * to.size()) {
      throw problems.error(
          matrix,
          "width-mismatch",
          "the matrix has "
              + values.length
              + " delays for "
              + from.size()
              + " by "
              + to.size()
              + " pins",
          "Give a row for each input pin, with a delay for each output pin.");
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = problems.nanoseconds(matrix, matrix.getValues().get(i));
    }
    return new DelayTable(matrix, from, to, matrix.isMinimum(), values);
  }

  float delayNs(int cell) {
    return valuesNs[valuesNs.length == 1 ? 0 : cell];
  }

  /** Returns the error for a pair of pins that another table has already given this delay. */
  InputException repeated(ArchitectureDiagnostics problems) {
    return problems.error(
        spec,
        "duplicate",
        "some of these pins already have a " + (minimum ? "min" : "max") + " delay",
        "Give each pair of pins its delay once.");
  }
}
