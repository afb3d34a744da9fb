package org.kilneda.core.fabric;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.RegularExpression;

/**
 * How a fabric's clock pins are reached, and the nets that a user has chosen a model for.
 *
 * @param model for clock pins on the nets that no rule names
 * @param rules of which the last that names a net holds
 * @param wiresConstants whether constant nets are routed too, as they must be on a real chip
 */
public record Clocking(ClockModel model, List<Rule> rules, boolean wiresConstants) {

  public static final Clocking IDEAL = new Clocking(ClockModel.IDEAL, List.of(), false);

  /**
   * The model of the nets whose whole names match a pattern, or equal it.
   *
   * @param network the clock network that they take, if they take one and it matters which
   */
  public record Rule(RegularExpression pattern, ClockModel model, Optional<String> network) {
    public boolean names(String net) {
      return net.equals(pattern.toString()) || pattern.matchesAllOf(net);
    }

    /** Returns whether it names a net. In Verilog, the aliases of the net count too. */
    public boolean names(Circuit circuit, int net) {
      int driver = circuit.atomOf(circuit.driver(net));
      return names(circuit.netName(net))
          || circuit.isSynthesized()
              && circuit.aliasesOf(net).stream()
                  .anyMatch(
                      alias ->
                          AtomAlias.of(circuit, alias, driver).isForeign()
                              ? alias.equals(pattern.toString())
                              : names(alias));
    }
  }

  /** Returns the rule that holds for a net. */
  public Optional<Rule> ruleFor(Circuit circuit, int net) {
    return last(rule -> rule.names(circuit, net));
  }

  /** Returns the rule that holds for a net that has no other name. */
  public Optional<Rule> ruleFor(String net) {
    return last(rule -> rule.names(net));
  }

  private Optional<Rule> last(Predicate<Rule> applies) {
    return rules.isEmpty()
        ? Optional.empty()
        : rules.stream().filter(applies).reduce((earlier, later) -> later);
  }

  /** Returns whether some net may have a model. */
  public boolean uses(ClockModel wanted) {
    return model == wanted || rules.stream().anyMatch(rule -> rule.model() == wanted);
  }

  /** Returns whether a port of a block or a tile goes without wires. */
  public boolean isGlobal(PbPort port) {
    return port.kind() == PortKind.CLOCK
        ? !uses(ClockModel.ROUTE) && !uses(ClockModel.DEDICATED)
        : port.global();
  }

  /** Returns how a net gets to an input of a block. */
  public ClockModel modelOf(Circuit circuit, int net, PbPort input) {
    return modelUnder(ruleFor(circuit, net), input);
  }

  /** Returns how a net that has no other name gets to an input of a block. */
  public ClockModel modelOf(String net, PbPort input) {
    return modelUnder(ruleFor(net), input);
  }

  private ClockModel modelUnder(Optional<Rule> rule, PbPort input) {
    Optional<ClockModel> named = rule.map(Rule::model);
    if (input.global() || named.equals(Optional.of(ClockModel.IDEAL))) {
      return ClockModel.IDEAL;
    }
    return input.kind() == PortKind.CLOCK ? named.orElse(model) : ClockModel.ROUTE;
  }
}
