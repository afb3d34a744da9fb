package org.kilneda.place;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kilneda.core.device.Device;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.timing.ConnectionWeights;

/**
 * The input of a placer.
 *
 * @param weights how much the delay to each terminal of {@code netlist} matters
 * @param observer is shown the placement as it forms; {@code null} if nobody looks
 * @param variation present if {@link PlaceOptions#VARIATION_COST} asks for it
 * @param macros layouts that earlier runs have found
 */
public record PlacementProblem(
    BlockNetlist netlist,
    Device device,
    PlacementConstraints constraints,
    DelayTable delays,
    ConnectionWeights weights,
    Options options,
    Progress progress,
    Consumer<Placement> observer,
    Optional<VariationModel> variation,
    MacroLibrary macros) {

  public PlacementProblem(
      BlockNetlist netlist,
      Device device,
      PlacementConstraints constraints,
      DelayTable delays,
      ConnectionWeights weights,
      Options options,
      Progress progress,
      Consumer<Placement> observer,
      Optional<VariationModel> variation) {
    this(
        netlist,
        device,
        constraints,
        delays,
        weights,
        options,
        progress,
        observer,
        variation,
        MacroLibrary.EMPTY);
  }

  public PlacementProblem(
      BlockNetlist netlist,
      Device device,
      PlacementConstraints constraints,
      DelayTable delays,
      ConnectionWeights weights,
      Options options,
      Progress progress,
      Consumer<Placement> observer) {
    this(
        netlist,
        device,
        constraints,
        delays,
        weights,
        options,
        progress,
        observer,
        Optional.empty());
  }

  public PlacementProblem(
      BlockNetlist netlist,
      Device device,
      PlacementConstraints constraints,
      DelayTable delays,
      ConnectionWeights weights,
      Options options,
      Progress progress) {
    this(netlist, device, constraints, delays, weights, options, progress, null);
  }

  /** Shows the observer a placement, which is made only if there is an observer. */
  public void show(Supplier<Placement> snapshot) {
    if (observer != null) {
      observer.accept(snapshot.get());
    }
  }
}
