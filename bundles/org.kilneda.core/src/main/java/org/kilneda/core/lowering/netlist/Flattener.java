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

  private final Template top;
  private final Draft draft = new Draft();
  private int implicitClock = Draft.NONE;
  private int firstUnclockedLatch;
  private int unclockedLatches;

  private Flattener(Template top) {
    this.top = top;
  }

  static Draft flatten(Template top, CellLibrary library, Problems problems) {
    Flattener flattener = new Flattener(top);
    int[] unbound = new int[top.netNames().size()];
    Arrays.fill(unbound, Draft.NONE);
    flattener.copy(top, "", unbound);
    if (flattener.unclockedLatches > 0) {
      flattener.addImplicitClockPad(library, problems);
    }
    return flattener.draft;
  }

  /**
   * Recurses no deeper than {@link Hierarchy#MAX_DEPTH}.
   *
   * @param nets the flat net for each bound net of the template; the others are filled in
   */
  private void copy(Template template, String prefix, int[] nets) {
    for (int local = 0; local < nets.length; local++) {
      if (nets[local] == Draft.NONE) {
        String name = template.netNames().get(local);
        nets[local] = draft.addNet(prefix.concat(name), Template.UNCONNECTED.equals(name));
      }
    }
    for (Template.Part part : template.parts()) {
      if (part instanceof Template.Atom atom) {
        copyAtom(atom, prefix, nets);
      } else if (part instanceof Template.Child child) {
        copy(child.template(), prefix + child.name() + SEPARATOR, boundNets(child, nets));
      } else if (part instanceof Template.Alias alias) {
        draft.merge(nets[alias.source()], nets[alias.target()]);
      }
    }
  }

  private static int[] boundNets(Template.Child child, int[] nets) {
    int[] bound = child.outerNets().clone();
    for (int local = 0; local < bound.length; local++) {
      bound[local] = bound[local] < 0 ? Draft.NONE : nets[bound[local]];
    }
    return bound;
  }

  private void copyAtom(Template.Atom atom, String prefix, int[] nets) {
    String name =
        atom.name() == null ? draft.netName(nets[atom.namingNet()]) : prefix.concat(atom.name());
    int number = draft.addAtom(name, atom.model(), atom.details());
    for (Template.Pin pin : atom.pins()) {
      int net = pin.net() == Template.IMPLICIT_CLOCK ? implicitClockFor(number) : nets[pin.net()];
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

  private void addImplicitClockPad(CellLibrary library, Problems problems) {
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
