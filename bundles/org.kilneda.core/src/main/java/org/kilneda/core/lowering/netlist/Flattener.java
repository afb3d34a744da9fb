package org.kilneda.core.lowering.netlist;

import java.util.Arrays;
import java.util.HashSet;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellLibrary;

/**
 * Copies templates into one draft, depth first. A net inside an instance is called {@code
 * INSTANCE/NET}, unless it is bound to a net outside, whose name it then has.
 */
final class Flattener {
  private static final char SEPARATOR = '/';
  private static final String IMPLICIT_CLOCK_NAME = "implicit_clock";

  private final ModelTemplate top;
  private final DraftCircuit draft = new DraftCircuit();
  private int implicitClock = DraftCircuit.NONE;
  private int firstUnclockedLatch;
  private int unclockedLatches;

  private Flattener(ModelTemplate top) {
    this.top = top;
  }

  static DraftCircuit flatten(ModelTemplate top, CellLibrary library, NetlistDiagnostics problems) {
    Flattener flattener = new Flattener(top);
    int[] unbound = new int[top.netNames().size()];
    Arrays.fill(unbound, DraftCircuit.NONE);
    flattener.copy(top, "", unbound);
    if (flattener.unclockedLatches > 0) {
      flattener.addImplicitClockPad(library, problems);
    }
    return flattener.draft;
  }

  /**
   * Recurses no deeper than {@link HierarchyResolver#MAX_DEPTH}.
   *
   * @param nets the flat net for each bound net of the template; the others are filled in
   */
  private void copy(ModelTemplate template, String prefix, int[] nets) {
    for (int local = 0; local < nets.length; local++) {
      if (nets[local] == DraftCircuit.NONE) {
        String name = template.netNames().get(local);
        nets[local] = draft.addNet(prefix.concat(name), ModelTemplate.UNCONNECTED.equals(name));
      }
    }
    for (ModelTemplate.Part part : template.parts()) {
      if (part instanceof ModelTemplate.Atom atom) {
        copyAtom(atom, prefix, nets);
      } else if (part instanceof ModelTemplate.Child child) {
        copy(child.template(), prefix + child.name() + SEPARATOR, boundNets(child, nets));
      } else if (part instanceof ModelTemplate.Alias alias) {
        draft.merge(nets[alias.source()], nets[alias.target()]);
      }
    }
  }

  private static int[] boundNets(ModelTemplate.Child child, int[] nets) {
    int[] bound = child.outerNets().clone();
    for (int local = 0; local < bound.length; local++) {
      bound[local] = bound[local] < 0 ? DraftCircuit.NONE : nets[bound[local]];
    }
    return bound;
  }

  private void copyAtom(ModelTemplate.Atom atom, String prefix, int[] nets) {
    String name =
        atom.name() == null ? draft.netName(nets[atom.namingNet()]) : prefix.concat(atom.name());
    int number = draft.addAtom(name, atom.model(), atom.details());
    for (ModelTemplate.Pin pin : atom.pins()) {
      int net =
          pin.net() == ModelTemplate.IMPLICIT_CLOCK ? implicitClockFor(number) : nets[pin.net()];
      draft.addPin(pin.port(), pin.bit(), net);
    }
  }

  private int implicitClockFor(int latch) {
    if (unclockedLatches++ == 0) {
      firstUnclockedLatch = latch;
      implicitClock =
          draft.addNet(
              ResultNames.unused(IMPLICIT_CLOCK_NAME, new HashSet<>(top.netNames())), false);
    }
    return implicitClock;
  }

  private void addImplicitClockPad(CellLibrary library, NetlistDiagnostics problems) {
    String clock = draft.netName(implicitClock);
    String latch = draft.atomName(firstUnclockedLatch);
    int line = draft.line(firstUnclockedLatch);
    draft.addAtom(clock, library.inputPad(), AtomDetails.atLine(line));
    draft.addPin(0, 0, implicitClock);
    problems.warning(
        "netlist.implicit-clock",
        line,
        latch,
        "latch \""
            + latch
            + "\""
            + (unclockedLatches == 1 ? " has" : " and " + (unclockedLatches - 1) + " more have")
            + " no clock, so the input \""
            + clock
            + "\" is added as one",
        "To choose the clock, write \".latch INPUT OUTPUT re CLOCK\".");
  }
}
