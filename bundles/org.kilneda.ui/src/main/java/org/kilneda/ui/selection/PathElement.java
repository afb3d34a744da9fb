package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.DelayShares;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.Icons;

/**
 * A timing path as a selectable element. The design state that it belongs to always has a routing.
 *
 * @param rank how many worse paths to the same endpoint are listed with it
 */
public record PathElement(DesignState state, TimingPath path, int rank) implements Element {
  /** Makes the element of the worst path to an endpoint. */
  public PathElement(DesignState state, TimingPath path) {
    this(state, path, 0);
  }

  /** Returns the name of a pair of clocks, which for a clock and itself is that clock's. */
  public static String clocks(String launch, String capture) {
    return launch.equals(capture) ? launch : launch + " \u2192 " + capture;
  }

  public String start() {
    return state.circuit().pinName(path.startPin());
  }

  public String end() {
    return state.circuit().pinName(path.endPin());
  }

  public String clocks() {
    return clocks(path.launch().clock(), path.capture().clock());
  }

  public DelayShares shares() {
    return DelayShares.of(state.routing().orElseThrow(), path);
  }

  public boolean isViolated() {
    return path.slackNs().stream().anyMatch(EndpointSlack::isViolation);
  }

  /** Returns the number of cells between its start and its end. */
  public int levels() {
    return (path.steps().size() - 2) / 2;
  }

  @Override
  public String name() {
    return start() + " \u2192 " + end();
  }

  @Override
  public String note() {
    return path.slackNs().isPresent()
        ? "slack " + Decimals.of(path.slackNs().getAsDouble(), 3) + " ns"
        : Decimals.of(path.delayNs(), 3) + " ns";
  }

  @Override
  public Icons icon() {
    return isViolated() ? Icons.VIOLATION : Icons.PATH;
  }

  @Override
  public BitSet atoms() {
    BitSet atoms = new BitSet();
    path.steps().forEach(step -> atoms.set(state.circuit().atomOf(step.pin())));
    return atoms;
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Check", path.check().name().toLowerCase(Locale.ROOT));
    path.slackNs().ifPresent(slack -> facts.put("Slack", Decimals.of(slack, 3) + " ns"));
    facts.put("Delay", Decimals.of(path.delayNs(), 3) + " ns");
    DelayShares shares = shares();
    facts.put("Logic", Decimals.of(shares.logicNs(), 3) + " ns");
    facts.put("Wiring in blocks", Decimals.of(shares.localNs(), 3) + " ns");
    facts.put("Routing", Decimals.of(shares.routingNs(), 3) + " ns");
    facts.put("Skew", Decimals.of(shares.skewNs(), 3) + " ns");
    facts.put("Clock", clocks());
    facts.put("Start", start());
    facts.put("End", end());
    facts.put("Levels", Integer.toString(levels()));
    source().ifPresent(place -> facts.put("Source", place.brief()));
    return facts;
  }

  /** Returns the line of its endpoint. */
  @Override
  public Optional<Location> source() {
    return Optional.of(state.circuit().location(state.circuit().atomOf(path.endPin())));
  }

  @Override
  public Object identity() {
    return List.of(path.check(), end(), clocks(), rank);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PathElement that
        && rank == that.rank
        && path.equals(that.path)
        && state.equals(that.state);
  }

  /** Leaves out the steps and the state, since a table hashes every row to find a selected one. */
  @Override
  public int hashCode() {
    return 31 * path.endPin() + rank;
  }
}
