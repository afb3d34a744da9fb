package org.kilneda.flow.internal.steps;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.option.Options;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.heat.Die;
import org.kilneda.explore.power.Activity;
import org.kilneda.explore.power.Buffers;
import org.kilneda.explore.power.NetPeriods;
import org.kilneda.explore.power.Power;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.PowerResult;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;

/** Finds the power and the steady temperature of each tile, and what weakened buffers save. */
final class EstimatePower extends Step {
  EstimatePower() {
    super(
        RequestPlan::findsPower,
        Set.of(
            Keys.CIRCUIT,
            Keys.ROUTING,
            Keys.BUFFERS,
            Keys.ACTIVITY,
            Keys.AREA,
            Keys.TIMING,
            Keys.ROUTED_TIMING),
        Set.of(Keys.POWER, Keys.POWER_FIGURES));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Routing routing = state.get(Keys.ROUTING);
    Optional<Buffers> tuned = state.find(Keys.BUFFERS);
    Function<Buffers, Power> powerWith = powerOf(state);
    Power full = powerWith.apply(new Buffers(routing));
    Power power = tuned.map(powerWith).orElse(full);
    double area = state.get(Keys.AREA).device().area();
    double[] celsius =
        Die.steadyOf(routing.placement().device(), power.wattsByTile(), area, state.options());
    SortedMap<Integer, Integer> modes =
        tuned.map(Buffers::modesByWire).orElse(Collections.emptySortedMap());
    Map<String, Double> figures = power.figures();
    figures.put("peak_celsius", Arrays.stream(celsius).max().orElseThrow());
    Map<String, Map<String, Double>> groups =
        new LinkedHashMap<>(Map.of("power", Collections.unmodifiableMap(figures)));
    if (tuned.isPresent()) {
      groups.put("buffers", figuresOf(modes.values(), 1 - power.totalWatts() / full.totalWatts()));
    }
    return state
        .with(Keys.POWER, new PowerResult(power.wattsByTile(), celsius, modes))
        .with(Keys.POWER_FIGURES, groups);
  }

  private static Map<String, Double> figuresOf(Collection<Integer> modes, double saving) {
    Map<String, Double> figures = new LinkedHashMap<>(Map.of("used", (double) modes.size()));
    for (int mode = 0; mode < Buffers.MODES; mode++) {
      figures.put("mode" + mode, (double) Collections.frequency(modes, mode));
    }
    figures.put("saving", saving);
    return Collections.unmodifiableMap(figures);
  }

  /** Returns how to find the power: at the budget, or else at the periods of the clocks. */
  private static Function<Buffers, Power> powerOf(RunState state) {
    Options options = state.options();
    Activity activity = state.get(Keys.ACTIVITY);
    double volts = options.get(PowerOptions.VOLTS);
    if (options.isSet(PowerOptions.BUDGET)) {
      return drives -> new Power(drives, activity, volts, options.get(PowerOptions.BUDGET));
    }
    double unstatedNs =
        options.find(FlowOptions.PERIOD).orElse(state.get(Keys.ROUTED_TIMING).criticalPathNs());
    TimingConstraints constraints = state.get(Keys.TIMING).checks().setup().constraints();
    NetPeriods periods = new NetPeriods(state.get(Keys.CIRCUIT), constraints, unstatedNs);
    double shortestNs = periods.shortestNs().orElse(unstatedNs);
    return drives ->
        new Power(drives, activity, volts, shortestNs, net -> periods.of(net).orElse(shortestNs));
  }
}
