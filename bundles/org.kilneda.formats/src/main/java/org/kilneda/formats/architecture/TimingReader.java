package org.kilneda.formats.architecture;

import java.util.List;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.xml.XmlAttributes;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.ClockedTag;
import org.kilneda.model.architecture.ClockedTimingSpec;
import org.kilneda.model.architecture.DelayMatrixSpec;
import org.kilneda.model.architecture.DelaySpec;
import org.kilneda.model.architecture.DelayedSpec;

/** Reads the timing annotations of primitives and interconnects. */
final class TimingReader extends SpecReader {
  TimingReader(XmlCursor xml) {
    super(xml);
  }

  /** Reads the current element if it annotates a path from pin to pin. */
  boolean delay(DelayedSpec owner) {
    switch (xml.name()) {
      case "delay_constant" -> owner.getDelays().add(constant());
      case "delay_matrix" -> owner.getDelayMatrices().add(matrix());
      case "C_constant", "C_matrix" -> keepElement(owner);
      default -> {
        return false;
      }
    }
    return true;
  }

  ClockedTimingSpec clocked() {
    ClockedTimingSpec timing = here(FACTORY.createClockedTimingSpec());
    timing.setTag(ClockedTag.get(xml.name()));
    timing.setPort(xml.string("port"));
    timing.setClock(xml.string("clock"));
    if (timing.getTag() == ClockedTag.CLOCK_TO_Q) {
      timing.setMax(max());
      timing.setMin(min());
    } else {
      timing.setMax(xml.number("value"));
    }
    xml.end();
    return timing;
  }

  private DelaySpec constant() {
    DelaySpec delay = here(FACTORY.createDelaySpec());
    delay.setInPort(xml.string("in_port"));
    delay.setOutPort(xml.string("out_port"));
    delay.setMax(max());
    delay.setMin(min());
    xml.end();
    return delay;
  }

  /** The largest delay may be left out only if the smallest is given. */
  private Double max() {
    return xml.has("max") || !xml.has("min") ? Double.valueOf(xml.number("max")) : null;
  }

  private Double min() {
    return xml.has("min") ? Double.valueOf(xml.number("min")) : null;
  }

  private DelayMatrixSpec matrix() {
    DelayMatrixSpec matrix = here(FACTORY.createDelayMatrixSpec());
    matrix.setMinimum(xml.choice("type", List.of("max", "min")).equals("min"));
    matrix.setInPort(xml.string("in_port"));
    matrix.setOutPort(xml.string("out_port"));
    String text = xml.text();
    int firstBreak = text.indexOf('\n');
    String firstRow = firstBreak < 0 ? text : text.substring(0, firstBreak);
    matrix.setColumns(Math.max(1, words(firstRow).size()));
    for (String word : words(text)) {
      double value = XmlAttributes.parseNumber(word);
      if (Double.isNaN(value)) {
        throw new InputException(
            "xml.bad-value",
            at(matrix),
            "\"" + word + "\" in <delay_matrix> is not a number",
            "Write delays in seconds, such as 1.5e-10, with blanks between them.");
      }
      matrix.getValues().add(value);
    }
    return matrix;
  }
}
