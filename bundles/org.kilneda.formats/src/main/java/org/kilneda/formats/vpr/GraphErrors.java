package org.kilneda.formats.vpr;

import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.xml.XmlCursor;

/** The errors that a routing graph's file can have, beyond those of its XML. */
final class GraphErrors {
  private GraphErrors() {}

  /** The graph contradicts itself. */
  static InputException invalid(Location where, String cause) {
    return new InputException(
        "graph.invalid", where, cause, "Correct the file, or write it again.");
  }

  /** The graph contradicts the architecture. */
  static InputException mismatch(Location where, String cause) {
    return new InputException(
        "graph.other-architecture",
        where,
        cause,
        "Use the architecture that the graph was made for.");
  }

  /** The graph has a feature, named in the plural, that {@link RoutingGraph} cannot hold. */
  static InputException unsupported(Location where, String features) {
    return new InputException(
        "graph.unsupported", where, features + " are not supported", "Use a graph without them.");
  }

  /** Reads a whole number between two bounds, both included. */
  static int bounded(XmlCursor xml, String attribute, int low, int high) {
    int value = xml.integer(attribute);
    if (value < low || value > high) {
      throw xml.invalid(attribute, "a whole number from " + low + " to " + high);
    }
    return value;
  }

  /** Reads a resistance, capacitance, delay or size; 0 if it is absent. */
  static double quantity(XmlCursor xml, String attribute) {
    double value = xml.number(attribute, 0);
    if (value < 0 || Float.isInfinite((float) value)) {
      throw xml.invalid(attribute, "a number from 0 to " + Float.MAX_VALUE);
    }
    return value;
  }

  /** Reads an attribute that names a layer, which must be 0 or absent. */
  static void requireFirstLayer(XmlCursor xml, String attribute) {
    if (xml.integer(attribute, 0) != 0) {
      throw unsupported(xml.location(), "devices with several layers");
    }
  }
}
