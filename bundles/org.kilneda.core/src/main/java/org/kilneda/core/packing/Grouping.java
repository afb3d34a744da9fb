package org.kilneda.core.packing;

import java.util.Arrays;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;

/**
 * A netlist whose blocks are arbitrary groups of atoms, such as molecules or logic elements. A net
 * has one terminal on each group that it meets, and is left out if that is only one. A terminal is
 * ideal if the net is constant, or meets only clock pins in that group.
 */
public final class Grouping extends Connectivity {

  private final int[] atomGroup;
  private final int[] pinTerminal;

  /** Builds the netlist from the group of each atom, and keeps that array. */
  public Grouping(Circuit circuit, int[] atomGroup, int groupCount) {
    this(circuit, atomGroup, groupCount, new Draft(), new int[circuit.pinCount()]);
  }

  private Grouping(
      Circuit circuit, int[] atomGroup, int groupCount, Draft draft, int[] pinTerminal) {
    super(walk(circuit, atomGroup, groupCount, draft, pinTerminal), groupCount, circuit::netWeight);
    this.atomGroup = atomGroup;
    this.pinTerminal = pinTerminal;
  }

  /** Visits the terminals in their final order. */
  private static Draft walk(
      Circuit circuit, int[] atomGroup, int groupCount, Draft draft, int[] pinTerminal) {
    Arrays.fill(pinTerminal, -1);
    int[] latest = new int[groupCount];
    Arrays.fill(latest, -1);
    for (int net = 0; net < circuit.netCount(); net++) {
      int id = draft.circuitNets.size();
      int source = atomGroup[circuit.atomOf(circuit.driver(net))];
      int driver = -1;
      for (int i = 0; i < circuit.sinkCount(net); i++) {
        int pin = circuit.sink(net, i);
        int group = atomGroup[circuit.atomOf(pin)];
        if (group == source) {
          continue;
        }
        if (driver < 0) {
          draft.circuitNets.add(net);
          driver = draft.add(id, source, true);
        }
        if (latest[group] < driver) {
          latest[group] = draft.add(id, group, false);
          draft.ideal.set(latest[group]);
        }
        pinTerminal[pin] = latest[group];
        if (circuit.kindOf(pin) != PortKind.CLOCK && !circuit.isConstant(net)) {
          draft.ideal.clear(latest[group]);
        }
      }
    }
    return draft;
  }

  public int groupOf(int atom) {
    return atomGroup[atom];
  }

  /** Returns the terminal that leads to a sink pin, or -1 if its driver is in the same group. */
  public int terminalOf(int sinkPin) {
    return pinTerminal[sinkPin];
  }
}
