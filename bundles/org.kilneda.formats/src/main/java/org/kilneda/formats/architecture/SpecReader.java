package org.kilneda.formats.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.ArchitectureFactory;
import org.kilneda.model.architecture.EquivalenceSpec;
import org.kilneda.model.architecture.FcOverrideSpec;
import org.kilneda.model.architecture.FcSpec;
import org.kilneda.model.architecture.FcUnit;
import org.kilneda.model.architecture.KeptAttribute;
import org.kilneda.model.architecture.KeptElement;
import org.kilneda.model.architecture.PortSpec;
import org.kilneda.model.architecture.PortTag;
import org.kilneda.model.architecture.Spec;

/**
 * The base of the readers of an architecture's sections. A method that reads an element expects the
 * cursor on its start tag, and consumes it.
 */
abstract class SpecReader {
  static final ArchitectureFactory FACTORY = ArchitectureFactory.eINSTANCE;

  final XmlCursor xml;

  SpecReader(XmlCursor xml) {
    this.xml = xml;
  }

  /** Marks a part as read from the current line. */
  final <T extends Spec> T here(T spec) {
    spec.setLine(xml.line());
    return spec;
  }

  /** Reads an {@code input}, {@code output} or {@code clock}. */
  final PortSpec port() {
    PortSpec port = here(FACTORY.createPortSpec());
    port.setTag(PortTag.get(xml.name()));
    port.setName(xml.string("name"));
    port.setPinCount(xml.integer("num_pins"));
    port.setEquivalence(xml.choice("equivalent", EquivalenceSpec.VALUES, EquivalenceSpec.NONE));
    port.setNonClockGlobal(xml.flag("is_non_clock_global", false));
    port.setPortClass(xml.string("port_class", null));
    keepChildren(port, "power");
    return port;
  }

  /** Reads an {@code fc} or a {@code default_fc}. */
  final FcSpec fc() {
    FcSpec fc = here(FACTORY.createFcSpec());
    fc.setInUnit(xml.choice("in_type", FcUnit.VALUES));
    fc.setInValue(xml.number("in_val"));
    fc.setOutUnit(xml.choice("out_type", FcUnit.VALUES));
    fc.setOutValue(xml.number("out_val"));
    while (xml.nextChild("fc_override")) {
      FcOverrideSpec override = here(FACTORY.createFcOverrideSpec());
      override.setPortName(xml.string("port_name", null));
      override.setSegmentName(xml.string("segment_name", null));
      override.setUnit(xml.choice("fc_type", FcUnit.VALUES));
      override.setValue(xml.number("fc_val"));
      xml.end();
      fc.getOverrides().add(override);
    }
    return fc;
  }

  /** Stores the current element, uninterpreted, in its parent. */
  final KeptElement keepElement(Spec parent) {
    KeptElement element = here(FACTORY.createKeptElement());
    element.setName(xml.name());
    for (Map.Entry<String, String> attribute : xml.otherAttributes().entrySet()) {
      keep(element, attribute.getKey(), attribute.getValue());
    }
    StringBuilder text = new StringBuilder();
    while (xml.nextChildKeepingText(text)) {
      keepElement(element);
    }
    element.setText(text.toString().strip());
    parent.getKeptElements().add(element);
    return element;
  }

  /** Consumes an element whose only children are uninterpreted ones of one name. */
  final void keepChildren(Spec parent, String name) {
    while (xml.nextChild(name)) {
      keepElement(parent);
    }
  }

  /** Stores an attribute, if it is present, uninterpreted. */
  final void keepAttribute(Spec spec, String name) {
    if (xml.has(name)) {
      keep(spec, name, xml.string(name));
    }
  }

  private static void keep(Spec spec, String name, String value) {
    KeptAttribute attribute = FACTORY.createKeptAttribute();
    attribute.setName(name);
    attribute.setValue(value);
    spec.getKeptAttributes().add(attribute);
  }

  /** Notes the current element's name, and refuses a second of that name. */
  final void once(Set<String> seen) {
    if (!seen.add(xml.name())) {
      throw xml.error(
          "architecture.duplicate",
          "this is a second <" + xml.name() + "> where only one is allowed",
          "Merge the two, or remove one.");
    }
  }

  /** Demands that {@link #once} has seen a child. */
  final void require(Set<String> seen, String child, Spec parent, String parentName) {
    if (!seen.contains(child)) {
      throw new InputException(
          "architecture.missing",
          at(parent),
          "<" + parentName + "> has no <" + child + ">",
          "Add one. A file for VPR 7 or 8 needs VTR's upgrade_arch.py first.");
    }
  }

  final Location at(Spec spec) {
    return new Location(xml.file(), spec.getLine());
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }
}
