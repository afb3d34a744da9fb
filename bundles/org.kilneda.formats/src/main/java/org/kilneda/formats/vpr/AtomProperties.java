package org.kilneda.formats.vpr;

import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.xml.XmlCursor;

/**
 * Compares the attributes and parameters in a {@code .net} file with the circuit's, which take
 * precedence.
 */
final class AtomProperties {
  private final XmlCursor xml;
  private final Circuit circuit;
  private final DiagnosticSink sink;
  private boolean warned;

  AtomProperties(XmlCursor xml, Circuit circuit, DiagnosticSink sink) {
    this.xml = xml;
    this.circuit = circuit;
    this.sink = sink;
  }

  /**
   * Consumes an {@code attributes} or {@code parameters} element, and warns of the first in the
   * file that differs from its atom's.
   *
   * @param atom -1 if the enclosing block is no atom
   */
  void compare(int atom) {
    boolean attributes = xml.name().equals("attributes");
    String element = attributes ? "attribute" : "parameter";
    if (atom < 0) {
      xml.end();
      return;
    }
    Location where = xml.location();
    Map<String, String> found = new HashMap<>();
    while (xml.nextChild(element)) {
      found.put(xml.string("name"), xml.text());
    }
    AtomDetails details = circuit.details(atom);
    if (!warned && !found.equals(attributes ? details.attributes() : details.parameters())) {
      warned = true;
      String name = circuit.atomName(atom);
      sink.report(
          Diagnostic.warning(
                  "net.properties-differ",
                  where,
                  "the " + element + "s of atom \"" + name + "\" differ from those in the circuit",
                  "The circuit's are used, here and for any other atom.")
              .about(name));
    }
  }
}
