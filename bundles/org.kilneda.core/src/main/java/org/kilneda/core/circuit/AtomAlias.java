package org.kilneda.core.circuit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A further name by which constraints and directives may select an atom: that of a wire which it
 * drives, or that of a memory or a register which it is a part of. Pads and constants have none.
 *
 * @param isForeign whether the name belongs to an instance that the atom is not in, as that of an
 *     input port does. A pattern must not match such a name, or {@code u/*} would select the logic
 *     that feeds {@code u}.
 */
public record AtomAlias(String name, int atom, boolean isForeign) {
  /** A name that synthesis gives to a part of a memory: the memory, a bit, and a number. */
  private static final Pattern PART = Pattern.compile("((.+?)(?:\\[\\d+])?)(~\\d+)?");

  /**
   * Ends the alias by which synthesis marks the value of a variable that no flip-flop is called
   * after, as in {@code u.data[3]$reg}: a RAM has absorbed it, or a port has its name. It also
   * marks each of several variables in one flip-flop.
   */
  public static final String REGISTER_MARK = "$reg";

  /** Returns the aliases of all atoms. Several atoms may share one. */
  public static List<AtomAlias> allOf(Circuit circuit) {
    Map<String, Integer> wires = circuit.wires();
    Set<AtomAlias> aliases = new LinkedHashSet<>();
    wires.forEach(
        (wire, net) -> {
          if (wire.endsWith(REGISTER_MARK)) {
            String register = unmarked(wire);
            holdersOf(circuit, net).forEach(atom -> aliases.add(of(circuit, register, atom)));
          } else if (!circuit.isConstant(net)) {
            aliases.add(of(circuit, wire, circuit.atomOf(circuit.driver(net))));
          }
        });
    for (int atom = 0; circuit.isSynthesized() && atom < circuit.atomCount(); atom++) {
      for (String memory : memoryNames(circuit, atom, wires.keySet())) {
        aliases.add(new AtomAlias(memory, atom, false));
      }
    }
    return aliases.stream()
        .filter(alias -> !circuit.model(alias.atom).isPad())
        .filter(alias -> !alias.name.equals(circuit.atomName(alias.atom)))
        .toList();
  }

  /**
   * Returns the variables that a flip-flop is marked with: all that it holds, if several were
   * merged.
   */
  public static List<String> variablesOf(Circuit circuit, int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .filter(pin -> circuit.isDriver(pin) && circuit.model(atom).isFlipFlop())
        .boxed()
        .flatMap(pin -> circuit.aliasesOf(circuit.netOf(pin)).stream())
        .filter(wire -> wire.endsWith(REGISTER_MARK))
        .map(AtomAlias::unmarked)
        .toList();
  }

  private static String unmarked(String wire) {
    return wire.substring(0, wire.length() - REGISTER_MARK.length());
  }

  /** Returns the name of a wire as an alias of an atom. */
  public static AtomAlias of(Circuit circuit, String wire, int atom) {
    return new AtomAlias(wire, atom, !circuit.atomName(atom).startsWith(ScopeTree.prefixOf(wire)));
  }

  /**
   * Returns what stores a register: the driver of its net, or the RAMs and flip-flops that LUTs
   * select its value from.
   */
  private static List<Integer> holdersOf(Circuit circuit, int net) {
    int driver = circuit.atomOf(circuit.driver(net));
    if (circuit.model(driver).isSequential()) {
      return List.of(driver);
    }
    Set<Integer> reached = new TreeSet<>();
    Deque<Integer> nets = new ArrayDeque<>(List.of(net));
    while (!nets.isEmpty()) {
      int atom = circuit.atomOf(circuit.driver(nets.remove()));
      if (reached.add(atom) && circuit.model(atom).kind() == CellModel.Kind.LUT) {
        IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
            .map(circuit::netOf)
            .forEach(nets::add);
      }
    }
    reached.removeIf(atom -> !circuit.model(atom).isSequential());
    boolean hasRam = reached.stream().anyMatch(atom -> !circuit.model(atom).isFlipFlop());
    return hasRam ? List.copyOf(reached) : List.of();
  }

  /** A memory is made of RAM blocks, and of the flip-flops that complete their ports. */
  private static List<String> memoryNames(Circuit circuit, int atom, Set<String> wires) {
    CellModel model = circuit.model(atom);
    Matcher part = PART.matcher(circuit.atomName(atom));
    if (!model.isSequential() || !part.matches()) {
      return List.of();
    }
    boolean isAdded = part.group(3) != null && part.group(1).equals(part.group(2));
    return !model.isFlipFlop() || isAdded && !wires.contains(part.group(1))
        ? List.of(part.group(1), part.group(2))
        : List.of();
  }
}
