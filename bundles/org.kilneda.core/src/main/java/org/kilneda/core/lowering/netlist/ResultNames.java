package org.kilneda.core.lowering.netlist;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Makes sure that the result files, which know atoms and nets only by name, can tell all of them
 * apart.
 */
final class ResultNames {
  /** What a {@code .net} file writes for an unused pin or block; it has no way to escape it. */
  private static final String RESERVED = "open";

  private final DraftCircuit draft;
  private final NetlistDiagnostics problems;
  private final Map<String, Integer> atoms;
  private final Map<String, Integer> nets;

  private ResultNames(DraftCircuit draft, NetlistDiagnostics problems) {
    this.draft = draft;
    this.problems = problems;
    atoms = new HashMap<>(2 * draft.atomCount());
    nets = new HashMap<>(2 * draft.netCount());
  }

  /** Reports names that are used twice, and replaces the one that is reserved. */
  static void settle(DraftCircuit draft, NetlistDiagnostics problems) {
    ResultNames names = new ResultNames(draft, problems);
    names.indexAtoms();
    names.indexNets();
    names.replaceReserved();
  }

  /** Returns a name, with as few underscores appended as will make it new. */
  static String unused(String name, Set<String> taken) {
    String candidate = name;
    while (taken.contains(candidate)) {
      candidate += "_";
    }
    return candidate;
  }

  private void indexAtoms() {
    for (int atom = 0; atom < draft.atomCount(); atom++) {
      String name = draft.atomName(atom);
      Integer earlier = draft.isRemoved(atom) ? null : atoms.putIfAbsent(name, atom);
      if (earlier != null) {
        problems.error(
            "netlist.duplicate-atom",
            draft.line(atom),
            name,
            "the atoms on lines "
                + draft.line(earlier)
                + " and "
                + draft.line(atom)
                + " are both named \""
                + name
                + "\"",
            "Rename one. A cell has the name that .cname gives it, or else that of the first net"
                + " it drives; output NET is \"out:NET\".");
      }
    }
  }

  private void indexNets() {
    for (int net = 0; net < draft.netCount(); net++) {
      String name = draft.netName(net);
      Integer earlier = draft.hasNet(net) ? nets.putIfAbsent(name, net) : null;
      if (earlier != null) {
        problems.error(
            "netlist.duplicate-net",
            driverLine(net),
            name,
            "the nets driven on lines "
                + driverLine(earlier)
                + " and "
                + driverLine(net)
                + " are both named \""
                + name
                + "\" once the hierarchy is flattened",
            "Rename one of the nets, or the instance that holds it.");
      }
    }
  }

  private void replaceReserved() {
    Integer atom = atoms.get(RESERVED);
    Integer net = nets.get(RESERVED);
    if (atom == null && net == null) {
      return;
    }
    Set<String> taken = new HashSet<>(atoms.keySet());
    taken.addAll(nets.keySet());
    String replacement = unused(RESERVED, taken);
    if (atom != null) {
      draft.renameAtom(atom, replacement);
    }
    if (net != null) {
      draft.renameNet(net, replacement);
    }
    problems.warning(
        "netlist.reserved-name",
        atom != null ? draft.line(atom) : driverLine(net),
        replacement,
        "\""
            + RESERVED
            + "\" means unused in a .net file, so it is renamed \""
            + replacement
            + "\"",
        "Use the new name in constraints. Rename it in the netlist if VPR is to read the results.");
  }

  private int driverLine(int net) {
    return draft.line(draft.driver(net));
  }
}
