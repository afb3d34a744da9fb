package org.kilneda.core.lowering.netlist;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * Removes what dangles: nets without a driver and the output pads on them, then, working back from
 * the ends, nets without sinks and atoms without outputs. Like VPR, it keeps a loop of logic that
 * feeds only itself, and outputs that are constant.
 */
final class Sweeper {
  private static final int MOST_LINES_LISTED = 5;

  private final DraftCircuit draft;
  private final NetlistDiagnostics problems;
  private final Rows sinks;
  private final int[] sinksLeft;
  private final int[] outputsLeft;
  private final IntList doomedAtoms = new IntList();

  private Sweeper(DraftCircuit draft, NetlistDiagnostics problems) {
    this.draft = draft;
    this.problems = problems;
    sinks = draft.sinks();
    sinksLeft = new int[draft.netCount()];
    outputsLeft = new int[draft.atomCount()];
  }

  static void sweep(DraftCircuit draft, NetlistDiagnostics problems) {
    removePlaceholderDrivers(draft, problems);
    Sweeper sweeper = new Sweeper(draft, problems);
    IntList undriven = sweeper.removeDanglingNets();
    sweeper.removeDanglingAtoms();
    for (int i = 0; i < undriven.size(); i++) {
      sweeper.reportIfItMatters(undriven.get(i));
    }
  }

  /** Older netlists drive {@code unconn} from a dummy cell. Without it, the net is swept. */
  private static void removePlaceholderDrivers(DraftCircuit draft, NetlistDiagnostics problems) {
    for (int net = 0; net < draft.netCount(); net++) {
      int atom = draft.isPlaceholder(net) ? draft.driver(net) : DraftCircuit.NONE;
      if (atom == DraftCircuit.NONE) {
        continue;
      }
      draft.removeAtom(atom);
      boolean dummy =
          draft.is(atom, CellModel.Kind.LUT) && draft.endPin(atom) - draft.firstPin(atom) == 1;
      if (!dummy) {
        problems.warning(
            "netlist.reserved-name",
            draft.line(atom),
            draft.netName(net),
            "the name \""
                + ModelTemplate.UNCONNECTED
                + "\" means no connection, so this signal is dropped",
            "Rename the net if it is meant to carry a value.");
      }
    }
  }

  /** Removes the dangling nets, and returns the ones that had sinks but no driver. */
  private IntList removeDanglingNets() {
    IntList undriven = new IntList();
    for (int net = 0; net < draft.netCount(); net++) {
      if (!draft.hasNet(net)) {
        continue;
      }
      sinksLeft[net] = sinks.size(net);
      if (sinksLeft[net] == 0) {
        draft.removeNet(net);
      } else if (draft.driver(net) == DraftCircuit.NONE) {
        draft.removeNet(net);
        undriven.add(net);
      } else {
        outputsLeft[draft.driver(net)]++;
      }
    }
    return undriven;
  }

  private void removeDanglingAtoms() {
    for (int atom = 0; atom < draft.atomCount(); atom++) {
      if (!draft.isRemoved(atom) && dangles(atom)) {
        doomedAtoms.add(atom);
      }
    }
    while (!doomedAtoms.isEmpty()) {
      int atom = doomedAtoms.removeLast();
      for (int pin = draft.firstPin(atom); pin < draft.endPin(atom); pin++) {
        int net = draft.netOf(pin);
        if (net != DraftCircuit.NONE && --sinksLeft[net] == 0) {
          removeUnreadNet(net);
        }
      }
      draft.removeAtom(atom);
    }
  }

  private void removeUnreadNet(int net) {
    int driver = draft.driver(net);
    draft.removeNet(net);
    outputsLeft[driver]--;
    if (dangles(driver)) {
      doomedAtoms.add(driver);
    }
  }

  private boolean dangles(int atom) {
    if (draft.is(atom, CellModel.Kind.OUTPUT_PAD)) {
      return draft.netOf(draft.firstPin(atom)) == DraftCircuit.NONE;
    }
    return outputsLeft[atom] == 0 && !draft.model(atom).neverPruned();
  }

  /** An undriven net matters if it is an output, or if an atom that stays was meant to read it. */
  private void reportIfItMatters(int net) {
    TreeSet<Integer> lines = new TreeSet<>();
    boolean output = false;
    for (int i = sinks.start(net); i < sinks.end(net); i++) {
      int atom = draft.atomOf(sinks.item(i));
      boolean pad = draft.is(atom, CellModel.Kind.OUTPUT_PAD);
      boolean intended = draft.isPlaceholder(net) && draft.is(atom, CellModel.Kind.BLACK_BOX);
      if (pad || !(intended || draft.isRemoved(atom))) {
        lines.add(draft.line(atom));
        output |= pad;
      }
    }
    if (!lines.isEmpty()) {
      problems.warning(
          "netlist.undriven-net",
          lines.first(),
          draft.netName(net),
          "net \"" + draft.netName(net) + "\" has no driver, but is read on " + describe(lines),
          (output ? "The output is removed." : "The pins on it are left open.")
              + " Check the spelling, drive the net, or list it under .inputs.");
    }
  }

  private static String describe(Set<Integer> lines) {
    String listed =
        lines.stream()
            .limit(MOST_LINES_LISTED)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    int unlisted = lines.size() - MOST_LINES_LISTED;
    return (lines.size() == 1 ? "line " : "lines ")
        + listed
        + (unlisted > 0 ? " and " + unlisted + " more" : "");
  }
}
