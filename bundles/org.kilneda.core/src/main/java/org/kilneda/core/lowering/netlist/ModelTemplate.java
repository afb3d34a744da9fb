package org.kilneda.core.lowering.netlist;

import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;

/**
 * A validated model, with every name resolved to a number, so that each of its instances is a plain
 * copy. Within it, no net has two drivers; therefore no net of the flat circuit has.
 *
 * @param netNames the names of its nets, by number
 * @param parts its contents in file order; only the top model has pads among them
 * @param flatSize the number of parts and nets in it and in everything below it
 * @param depth the levels of hierarchy that it spans, itself included
 */
record ModelTemplate(
    String name,
    List<String> netNames,
    Map<String, Port> ports,
    List<Part> parts,
    long flatSize,
    int depth) {

  /** The net name that stands for no connection, by a convention of VTR. */
  static final String UNCONNECTED = "unconn";

  /** In place of a net: the clock shared by all latches that name none. */
  static final int IMPLICIT_CLOCK = -1;

  /** One bit of the interface. A net that is both an input and an output counts as an input. */
  record Port(int net, boolean output) {}

  /** A statement of a model: a primitive, an instance or an alias. */
  sealed interface Part permits Atom, Child, Alias {}

  /**
   * A primitive.
   *
   * @param name its own name, or null to take that of {@code namingNet}
   * @param pins in the order of ports, then bits
   */
  record Atom(CellModel model, String name, int namingNet, List<Pin> pins, AtomDetails details)
      implements Part {}

  /** A connected bit of a port of a primitive. */
  record Pin(int port, int bit, int net) {}

  /**
   * An instance of another model.
   *
   * @param outerNets for each net of {@code template}, the net here that is bound to it, or -1
   */
  record Child(String name, ModelTemplate template, int[] outerNets) implements Part {}

  /** A {@code .conn}: the target becomes part of the source. */
  record Alias(int source, int target) implements Part {}
}
