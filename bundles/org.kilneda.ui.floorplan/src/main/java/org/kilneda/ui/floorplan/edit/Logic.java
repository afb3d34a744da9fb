package org.kilneda.ui.floorplan.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.device.Region;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.floorplan.SiteDemand;
import org.kilneda.flow.Floorplanner;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.Matching;
import org.kilneda.model.floorplan.Selector;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.ScopeElement;

/**
 * A selection of atoms that is to be assigned to a directive, with the patterns that will name them
 * in the file.
 *
 * @param name for a directive that is made for them
 */
public record Logic(String name, List<Term> patterns, Extent extent, int[] atoms) {
  /** A pattern, and how it is compared with names. */
  public record Term(String text, Matching matching) {
    static Term of(String text) {
      return new Term(text, Matching.AUTOMATIC);
    }

    private Selector selector(Extent extent) {
      Selector selector = FloorplanFactory.eINSTANCE.createSelector();
      selector.setPattern(text);
      selector.setMatching(matching);
      selector.setExtent(extent);
      return selector;
    }
  }

  public static final Logic NONE = new Logic("", List.of(), Extent.ATOM, new int[0]);

  /** More would make the file unreadable, and each edit slow. */
  private static final int MAX_PATTERNS = 5000;

  private static final Pattern SPECIAL = Pattern.compile("[\\\\.\\[\\]{}()*+?^$|]");

  /**
   * Returns the logic of a selection. A scope becomes a pattern, which survives synthesis. Pads are
   * left out unless they are all there is, since they would tie a region to the rim.
   */
  public static Logic of(List<Element> elements, Floorplanner planner) {
    Circuit circuit = planner.circuit();
    List<Term> patterns = new ArrayList<>();
    BitSet named = new BitSet();
    BitSet matched = new BitSet();
    for (Element element : elements.stream().flatMap(Logic::withScopesOfTop).toList()) {
      if (element instanceof ScopeElement scope && scope.scope() != ScopeTree.TOP) {
        patterns.add(termFor(scope));
        matched.or(scope.atoms());
      } else {
        named.or(element.atoms());
      }
    }
    boolean hasLogic =
        !patterns.isEmpty() || named.stream().anyMatch(atom -> !circuit.model(atom).isPad());
    for (int atom :
        named.stream()
            .filter(atom -> !matched.get(atom) && !(hasLogic && circuit.model(atom).isPad()))
            .toArray()) {
      patterns.add(Term.of(circuit.atomName(atom)));
      matched.set(atom);
    }
    return new Logic(
        elements.size() == 1 ? nameOf(elements.get(0)) : "",
        patterns,
        Extent.ATOM,
        matched.stream().toArray());
  }

  /** The top has no pattern, but the scopes in it have, which leaves fewer atoms to be named. */
  private static Stream<Element> withScopesOfTop(Element element) {
    int[] scopes =
        element instanceof ScopeElement top && top.scope() == ScopeTree.TOP
            ? top.state().scopes().children().row(ScopeTree.TOP)
            : new int[0];
    return Stream.concat(
        Stream.of(element),
        Arrays.stream(scopes).mapToObj(scope -> new ScopeElement(element.state(), scope)));
  }

  /**
   * Only an instance's own name brings the logic that synthesis named. VPR does not read that, so a
   * netlist's scope that has no such logic gets a regular expression.
   */
  private static Term termFor(ScopeElement scope) {
    Circuit circuit = scope.state().circuit();
    if (!circuit.isSynthesized()
        && scope.atoms().stream()
            .allMatch(atom -> circuit.atomName(atom).startsWith(scope.prefix()))) {
      return Term.of("^" + SPECIAL.matcher(scope.prefix()).replaceAll("\\\\$0"));
    }
    String path = scope.state().scopes().path(scope.scope());
    // A wire of the same name would be meant instead.
    return new Term(circuit.wires().containsKey(path) ? scope.prefix() : path, Matching.EXACT);
  }

  /**
   * Has a planner index the circuit's instances, as it does when it first looks up an exact name.
   * That takes a moment, so it is for jobs only.
   */
  static void prepare(Floorplanner planner) {
    planner.atomsOf(new Term("/", Matching.EXACT).selector(Extent.ATOM));
  }

  private static String nameOf(Element element) {
    if (element instanceof PathElement path) {
      Circuit circuit = path.state().circuit();
      return "to_" + circuit.atomName(circuit.atomOf(path.path().endPin()));
    }
    return element.name().contains("$") ? "" : element.name();
  }

  /** Returns a whole chain, or its head. */
  public static Logic of(CarryChain chain, Extent extent, Circuit circuit) {
    int[] atoms = extent == Extent.HEAD ? new int[] {chain.atoms()[0]} : chain.atoms();
    return new Logic("chain", List.of(Term.of(circuit.atomName(chain.atoms()[0]))), extent, atoms);
  }

  /** Returns what a name or a regular expression matches. */
  public static Logic matching(String pattern, Floorplanner planner) {
    Term term = Term.of(pattern);
    return new Logic("", List.of(term), Extent.ATOM, planner.atomsOf(term.selector(Extent.ATOM)));
  }

  /** Returns whether one block may hold it all, by a lower bound. */
  public boolean fitsOneBlock(Floorplanner planner) {
    return planner.balance(atoms, List.of()).stream().mapToInt(SiteDemand.Balance::needed).sum()
        <= 1;
  }

  public boolean isEmpty() {
    return atoms.length == 0;
  }

  /** Returns the refusal of an edit that would have to name too many atoms. */
  static Proposal tooLong(List<Region.Rectangle> area) {
    return Proposal.refusal(
        area,
        "This would name over "
            + MAX_PATTERNS
            + " atoms one by one.\nTake their instances, or assign them by a pattern.");
  }

  boolean isTooLong() {
    return patterns.size() > MAX_PATTERNS;
  }

  String nameOr(String fallback) {
    return name.isEmpty() ? fallback : name;
  }

  List<Selector> selectors() {
    return patterns.stream().map(pattern -> pattern.selector(extent)).toList();
  }
}
