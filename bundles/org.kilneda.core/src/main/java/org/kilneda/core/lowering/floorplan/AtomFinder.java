package org.kilneda.core.lowering.floorplan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.RegularExpression;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.model.floorplan.Matching;
import org.kilneda.model.floorplan.Selector;

/** Finds the atoms that selectors stand for. */
public final class AtomFinder {
  private final Circuit circuit;
  private final Supplier<List<CarryChain>> chains;
  private final Map<String, Integer> byName = new HashMap<>();
  private int[][] chainOf;
  private AtomNames names;

  /** Takes a source of the circuit's carry chains, which is asked on demand. */
  public AtomFinder(Circuit circuit, Supplier<List<CarryChain>> chains) {
    this.circuit = circuit;
    this.chains = chains;

    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      byName.put(circuit.atomName(atom), atom);
    }
  }

  /**
   * Returns, in ascending order, what selectors of a file select. One that selects nothing is
   * warned of.
   *
   * @throws InputException if a regular expression is malformed
   */
  public int[] select(List<Selector> selectors, String file, DiagnosticSink diagnostics) {
    Set<Integer> selected = new HashSet<>();
    for (Selector selector : selectors) {
      Location location = new Location(file, selector.getLine());
      int[] matches = matches(selector, location);
      if (matches.length == 0) {
        warn(diagnostics, location, selector, "matches no atom", remedyFor(selector));
      } else if (selector.getExtent() != Extent.ATOM) {
        matches = chainsOf(matches, selector.getExtent());
        if (matches.length == 0) {
          warn(
              diagnostics,
              location,
              selector,
              "matches no atom of a carry chain",
              chains.get().isEmpty()
                  ? "The circuit has no chain; use add_atom."
                  : "Name one of the chain's adders, such as \""
                      + circuit.atomName(chains.get().get(0).atoms()[0])
                      + "\"; timing.rpt and the .net file name them.");
        }
      }
      Arrays.stream(matches).forEach(selected::add);
    }
    return selected.stream().mapToInt(atom -> atom).sorted().toArray();
  }

  /** Returns the nets that a rule names. */
  int[] nets(Clocking.Rule rule) {
    return IntStream.range(0, circuit.netCount()).filter(net -> rule.names(circuit, net)).toArray();
  }

  /** Returns the name of one of some nets that feeds no clock pin, if there is such a net. */
  Optional<String> dataNetAmong(int[] nets) {
    return Arrays.stream(nets)
        .filter(
            net ->
                IntStream.range(0, circuit.sinkCount(net))
                    .noneMatch(i -> circuit.kindOf(circuit.sink(net, i)) == PortKind.CLOCK))
        .mapToObj(circuit::netName)
        .findFirst();
  }

  private static String remedyFor(Selector selector) {
    if (selector.getMatching() != Matching.EXACT
        && selector.getPattern().matches(".*\\w\\[[0-9:*]*].*")) {
      return "As no atom has that name, it is a regular expression, in which [ ] is a set of"
          + " characters. Write ^bus\\[ for all bits of a bus.";
    }
    return "Check the name: an output pad is out:NAME, a LUT or a flip-flop is named after the net"
        + " that it drives, and unused logic is removed.";
  }

  private int[] matches(Selector selector, Location location) {
    if (selector.getPattern() == null || selector.getPattern().isEmpty()) {
      throw new InputException(
          "directive.bad-pattern",
          location,
          "the pattern is empty",
          "Give a name, or .* for every atom.");
    }
    String text = selector.getPattern();
    if (selector.getMatching() != Matching.REGEX && byName.containsKey(text)) {
      return new int[] {byName.get(text)};
    }
    if (selector.getMatching() == Matching.EXACT) {
      int[] called = names().called(text);
      return called.length > 0 ? called : names().inInstance(text);
    }
    // VPR knows no aliases, so a pattern that matches in a netlist keeps the meaning it has there.
    int[] asInVpr =
        circuit.isSynthesized() ? new int[0] : withName(patternOf(selector, location)).toArray();
    if (asInVpr.length > 0) {
      return asInVpr;
    }
    int[] called = selector.getMatching() == Matching.REGEX ? new int[0] : names().called(text);
    if (called.length > 0) {
      return called;
    }
    Predicate<String> pattern = patternOf(selector, location);
    Predicate<String> test =
        text.contains("/") ? pattern.or(name -> pattern.test(name.replace('.', '/'))) : pattern;
    return IntStream.concat(withName(test), names().withAlias(test)).toArray();
  }

  private IntStream withName(Predicate<String> test) {
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> test.test(circuit.atomName(atom)));
  }

  private AtomNames names() {
    if (names == null) {
      names = new AtomNames(circuit);
    }
    return names;
  }

  private static Predicate<String> patternOf(Selector selector, Location location) {
    try {
      return new RegularExpression(selector.getPattern())::isFoundIn;
    } catch (IllegalArgumentException e) {
      String neither =
          selector.getMatching() == Matching.REGEX ? "not" : "neither an atom's name nor";
      throw new InputException(
          "directive.bad-pattern",
          location,
          "the pattern is " + neither + " a usable regular expression: " + e.getMessage(),
          "Use RE2's syntax, or is_regex=\"false\" for a plain name.");
    }
  }

  private int[] chainsOf(int[] atoms, Extent extent) {
    if (chainOf == null) {
      chainOf = new int[circuit.atomCount()][];
      for (CarryChain chain : chains.get()) {
        for (int atom : chain.atoms()) {
          chainOf[atom] = chain.atoms();
        }
      }
    }
    return Arrays.stream(atoms)
        .mapToObj(atom -> chainOf[atom])
        .filter(Objects::nonNull)
        .distinct()
        .flatMapToInt(chain -> Arrays.stream(chain, 0, extent == Extent.HEAD ? 1 : chain.length))
        .toArray();
  }

  private static void warn(
      DiagnosticSink diagnostics,
      Location location,
      Selector selector,
      String predicate,
      String remedy) {
    String name = selector.getPattern();
    diagnostics.report(
        Diagnostic.warning("directive.no-match", location, '"' + name + "\" " + predicate, remedy)
            .about(name));
  }
}
