package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.report.Decimals;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.Icons;

/**
 * A timing path as a selectable element. The design state that it belongs to always has a routing.
 */
public record PathElement(DesignState state, TimingPath path) implements Element {
  public String start() {
    return state.circuit().pinName(path.startPin());
  }

  public String end() {
    return state.circuit().pinName(path.endPin());
  }

  public String clocks() {
    String launch = path.launch().clock();
    return launch.equals(path.capture().clock())
        ? launch
        : launch + " \u2192 " + path.capture().clock();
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
    return List.of(path.check(), end(), clocks());
  }
}
