package org.kilneda.core.constraint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;

/**
 * The timing constraints of one circuit: clocks, port delays, exceptions and the like. Each list is
 * in the order given; of two entries that are equally specific, the later counts. Registers that no
 * clock reaches, and pads without a port delay, are timed only by a maximum or minimum delay.
 *
 * @param caseLevels the pins that case analysis holds high or low
 */
public record TimingConstraints(
    List<Clock> clocks,
    List<PortDelay> portDelays,
    List<PathException> exceptions,
    List<Uncertainty> uncertainties,
    List<DisabledArcs> disabledArcs,
    ClockRules rules,
    Map<Integer, Boolean> caseLevels,
    List<GatingMargin> gatingMargins) {
  private static final String PAD_CLOCK = "virtual_io_clock";

  public TimingConstraints {
    clocks = List.copyOf(clocks);
    portDelays = List.copyOf(portDelays);
    exceptions = List.copyOf(exceptions);
    uncertainties = List.copyOf(uncertainties);
    disabledArcs = List.copyOf(disabledArcs);
    caseLevels = Collections.unmodifiableMap(new TreeMap<>(caseLevels));
    gatingMargins = List.copyOf(gatingMargins);
  }

  /** Makes constraints without case analysis and without margins for clock gating. */
  public TimingConstraints(
      List<Clock> clocks,
      List<PortDelay> portDelays,
      List<PathException> exceptions,
      List<Uncertainty> uncertainties,
      List<DisabledArcs> disabledArcs,
      ClockRules rules) {
    this(clocks, portDelays, exceptions, uncertainties, disabledArcs, rules, Map.of(), List.of());
  }

  /**
   * Returns VPR's constraints for a circuit that has none. No clock has a period. With one clock,
   * the pads belong to it. Otherwise they belong to a virtual clock, whose paths to and from every
   * other clock count, while paths between two real clocks do not.
   */
  public static TimingConstraints defaults(Circuit circuit) {
    List<Clock> clocks = new ArrayList<>();
    List<Integer> earlier = new ArrayList<>();
    List<PathException> cuts = new ArrayList<>();
    for (int pin : ClockSources.of(circuit)) {
      cuts.addAll(PathException.between(List.of(clocks.size()), earlier, Location.NONE));
      earlier.add(clocks.size());
      clocks.add(Clock.withoutPeriod(circuit.netName(circuit.netOf(pin)), List.of(pin)));
    }
    if (clocks.size() != 1) {
      clocks.add(Clock.withoutPeriod(PAD_CLOCK, List.of()));
    }
    List<PortDelay> pads = new ArrayList<>();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.model(circuit.atomOf(pin)).isPad()) {
        for (Check check : Check.values()) {
          pads.add(new PortDelay(pin, check, clocks.size() - 1, false, 0, Location.NONE));
        }
      }
    }
    return new TimingConstraints(clocks, pads, cuts, List.of(), List.of(), ClockRules.STANDARD);
  }

  /** Returns whether any path can have a slack: a clock has a period, or an exception a delay. */
  public boolean setsRequirements() {
    return clocks.stream().anyMatch(Clock::hasPeriod)
        || exceptions.stream().anyMatch(given -> given.kind() == PathException.Kind.DELAY);
  }

  /** Returns these constraints with a period for every clock that has none. */
  public TimingConstraints withDefaultPeriod(double periodNs) {
    List<Clock> timed = new ArrayList<>();
    for (Clock clock : clocks) {
      timed.add(clock.hasPeriod() ? clock : clock.withPeriod(periodNs));
    }
    return new TimingConstraints(
        timed,
        portDelays,
        exceptions,
        uncertainties,
        disabledArcs,
        rules,
        caseLevels,
        gatingMargins);
  }
}
