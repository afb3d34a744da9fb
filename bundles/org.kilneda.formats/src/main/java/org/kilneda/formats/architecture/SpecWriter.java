package org.kilneda.formats.architecture;

import java.util.List;
import java.util.function.Consumer;
import org.kilneda.formats.internal.xml.XmlWriter;
import org.kilneda.model.architecture.EquivalenceSpec;
import org.kilneda.model.architecture.FcOverrideSpec;
import org.kilneda.model.architecture.FcSpec;
import org.kilneda.model.architecture.KeptAttribute;
import org.kilneda.model.architecture.KeptElement;
import org.kilneda.model.architecture.PortSpec;
import org.kilneda.model.architecture.Spec;

/** The base of the writers of an architecture's sections. */
abstract class SpecWriter {
  final XmlWriter xml;

  SpecWriter(XmlWriter xml) {
    this.xml = xml;
  }

  /** Starts the element of a part, with its uninterpreted attributes. */
  final XmlWriter start(String element, Spec spec) {
    xml.start(element);
    for (KeptAttribute attribute : spec.getKeptAttributes()) {
      xml.attribute(attribute.getName(), attribute.getValue());
    }
    return xml;
  }

  /** Ends the element of a part, after its uninterpreted children. */
  final void end(Spec spec) {
    for (KeptElement kept : spec.getKeptElements()) {
      start(kept.getName(), kept);
      if (!kept.getText().isEmpty()) {
        xml.text(kept.getText());
      }
      end(kept);
    }
    xml.end();
  }

  final <T> void list(String element, List<T> parts, Consumer<T> writer) {
    xml.start(element);
    parts.forEach(writer);
    xml.end();
  }

  final void optional(String attribute, Object value) {
    if (value != null) {
      xml.attribute(attribute, value.toString());
    }
  }

  final void unless(double usual, String attribute, double value) {
    if (value != usual) {
      xml.attribute(attribute, value);
    }
  }

  final void flag(String attribute, boolean value) {
    if (value) {
      xml.attribute(attribute, "1");
    }
  }

  final void port(PortSpec port) {
    start(port.getTag().getLiteral(), port)
        .attribute("name", port.getName())
        .attribute("num_pins", port.getPinCount());
    if (port.getEquivalence() != EquivalenceSpec.NONE) {
      xml.attribute("equivalent", port.getEquivalence().getLiteral());
    }
    flag("is_non_clock_global", port.isNonClockGlobal());
    optional("port_class", port.getPortClass());
    end(port);
  }

  /** Writes an Fc, unless it is null. */
  final void fc(String element, FcSpec fc) {
    if (fc == null) {
      return;
    }
    start(element, fc)
        .attribute("in_type", fc.getInUnit().getLiteral())
        .attribute("in_val", fc.getInValue())
        .attribute("out_type", fc.getOutUnit().getLiteral())
        .attribute("out_val", fc.getOutValue());
    for (FcOverrideSpec override : fc.getOverrides()) {
      start("fc_override", override)
          .attribute("fc_type", override.getUnit().getLiteral())
          .attribute("fc_val", override.getValue());
      optional("port_name", override.getPortName());
      optional("segment_name", override.getSegmentName());
      end(override);
    }
    end(fc);
  }
}
