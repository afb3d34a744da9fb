package org.kilneda.flow.internal.timing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.flow.ClockOptions;
import org.kilneda.flow.YieldOptions;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.route.RouteOptions;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ChipTimer;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.PathCounts;
import org.kilneda.timing.RobustWeights;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.retiming.RetimingWeights;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.GuardedChances;
import org.kilneda.timing.statistical.StatisticalTimer;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.YieldWeights;

/** Makes the connection weights that the options ask for, for each stage of one run. */
public final class StageWeights {
  // The powers to which Lin and He raise the chance of being critical.
  private static final double PACKING_EXPONENT = 0.1;
  private static final double PLACEMENT_EXPONENT = 0.5;

  /**
   * Their model of connections that are yet to be placed: all are off together, and each by itself.
   */
  private static final VariationModel UNKNOWN_WIRING =
      new VariationModel(
          "unknown wiring",
          1,
          List.of(
              new VariationSource(
                  "wiring",
                  0.1,
                  0,
                  0.2,
                  new Correlation(Correlation.Shape.EXPONENTIAL, 1, 0),
                  Arrays.stream(ElementKind.values())
                      .filter(kind -> kind != ElementKind.SWITCH)
                      .collect(Collectors.toMap(kind -> kind, kind -> 0.0)),
                  Location.NONE)),
          SpeedMap.FLAT);

  private final Options options;
  private final Fabric fabric;
  private final CheckPlan setup;
  private final Workers workers;
  private final Variation variation;

  StageWeights(Options options, Fabric fabric, CheckPlan setup, Variation variation) {
    this.options = options;
    this.fabric = fabric;
    this.setup = setup;
    this.variation = variation;
    workers = Workers.of(options, Progress.SILENT);
  }

  /** Returns weights for the packer's own choices. */
  ConnectionWeights forPacking(DelayModel delays) {
    boolean isStatistical =
        options.get(PackOptions.WEIGHTS) == CommonOptions.Criticality.STATISTICAL;
    return retimed(
        delays,
        (model, plan, original) ->
            isStatistical
                ? statistical(
                    model,
                    plan,
                    VariationField.beforePlacement(UNKNOWN_WIRING),
                    atom -> 0,
                    PackOptions.METHOD,
                    PACKING_EXPONENT)
                : new StaticTimer(model, plan));
  }

  /** Returns weights for the placements within packing, whose device is not yet settled. */
  public ConnectionWeights withinPacking(DelayModel delays) {
    return retimed(
        delays,
        (model, plan, original) ->
            switch (options.get(PlaceOptions.WEIGHTS)) {
              case PATHS -> new PathCounts(model, plan, workers);
              case STATISTICAL ->
                  statistical(
                      model,
                      plan,
                      VariationField.beforePlacement(variation.model()),
                      atom -> 0,
                      PlaceOptions.METHOD,
                      PLACEMENT_EXPONENT);
              default -> new StaticTimer(model, plan, workers);
            });
  }

  public ConnectionWeights forPlacement(
      BlockDelays delays, Device device, Supplier<VariationField> field) {
    return new Located(
        delays,
        device,
        (model, plan, tileOfAtom) ->
            switch (options.get(PlaceOptions.WEIGHTS)) {
              case SLACK -> bySlack(model, plan, device, tileOfAtom);
              case PATHS -> new PathCounts(model, plan, workers);
              case ROBUST -> new RobustWeights(model, plan);
              case STATISTICAL ->
                  statistical(
                      model,
                      plan,
                      field.get(),
                      tileOfAtom,
                      PlaceOptions.METHOD,
                      PLACEMENT_EXPONENT);
            });
  }

  public ConnectionWeights forRouting(
      BlockDelays delays, Device device, Supplier<VariationField> field) {
    boolean isStatistical =
        options.get(RouteOptions.WEIGHTS) == CommonOptions.Criticality.STATISTICAL;
    return new Located(
        delays,
        device,
        (model, plan, tileOfAtom) -> {
          if (!isStatistical) {
            return bySlack(model, plan, device, tileOfAtom);
          }
          ConnectionWeights weights =
              statistical(
                  model,
                  plan,
                  field.get(),
                  tileOfAtom,
                  RouteOptions.METHOD,
                  options.get(RouteOptions.CHANCE_EXPONENT));
          return RouteOptions.isTextbook(options)
              ? new GuardedChances(weights, new StaticTimer(model, plan, workers))
              : weights;
        });
  }

  private ConnectionWeights bySlack(
      DelayModel delays, CheckPlan plan, Device device, IntUnaryOperator tileOfAtom) {
    if (options.get(PlaceOptions.VARIATION_COST) != PlaceOptions.VariationCost.CHIP) {
      return new StaticTimer(delays, plan, workers);
    }
    double[] slowdowns = variation.slowdownsOn(device);
    return new ChipTimer(delays, plan, atom -> slowdowns[tileOfAtom.applyAsInt(atom)]);
  }

  /** The textbook method takes the chance of being critical alone, as published. */
  private ConnectionWeights statistical(
      DelayModel delays,
      CheckPlan plan,
      VariationField field,
      IntUnaryOperator tileOfAtom,
      Option<CommonOptions.Method> method,
      double publishedExponent) {
    double target = options.get(YieldOptions.TARGET_YIELD);
    return options.get(method) == CommonOptions.Method.TEXTBOOK
        ? new StatisticalTimer(
            delayNs -> DelayElements.lumped(delays, delayNs, tileOfAtom),
            plan,
            field,
            publishedExponent,
            target)
        : new YieldWeights(delays, plan, field, tileOfAtom, target);
  }

  private ConnectionWeights retimed(DelayModel delays, RetimingWeights.Kind kind) {
    return options.get(ClockOptions.RETIME) == ClockOptions.Retime.AWARE
        ? new RetimingWeights(delays, setup, fabric, kind)
        : kind.of(delays, setup, atom -> atom);
  }

  /** Weights that are told the tile of each atom, as {@code x * height + y}. */
  private final class Located implements ConnectionWeights {
    private final int height;
    private final int[] tileOfBlock;
    private final ConnectionWeights weights;

    Located(BlockDelays delays, Device device, RetimingWeights.Kind byTiles) {
      BlockNetlist netlist = delays.netlist();
      height = device.height();
      tileOfBlock = new int[netlist.blockCount()];
      weights =
          retimed(
              delays.of(Check.SETUP),
              (model, plan, original) ->
                  byTiles.of(
                      model,
                      plan,
                      atom -> tileOfBlock[netlist.packing().blockOf(original.applyAsInt(atom))]));
    }

    @Override
    public void locate(IntUnaryOperator x, IntUnaryOperator y) {
      Arrays.setAll(tileOfBlock, block -> x.applyAsInt(block) * height + y.applyAsInt(block));
      weights.locate(x, y);
    }

    @Override
    public double update(float[] delayNs, float[] criticality) {
      return weights.update(delayNs, criticality);
    }
  }
}
