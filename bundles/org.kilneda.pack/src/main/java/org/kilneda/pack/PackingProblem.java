package org.kilneda.pack;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Sites;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.ConnectionWeights;

/**
 * The input of the packer.
 *
 * @param weights how much the delay to each sink pin of the circuit matters
 * @param directives empty if there are none
 * @param guide places a flat netlist. It is told the bounds that directives set.
 * @param earlier a run whose intact clusters are to be kept, but not under directives
 */
public record PackingProblem(
    Circuit circuit,
    Fabric fabric,
    ConnectionWeights weights,
    Options options,
    Progress progress,
    Optional<PackingDirectives> directives,
    Optional<Function<FlatNetlist, Sketch>> guide,
    Optional<EarlierRun> earlier,
    Ground ground) {
  /**
   * Where edited logic may go among the blocks of an earlier run.
   *
   * @param sites those of the earlier device, if the run stays on it
   * @param zoneOf gives atoms that directives treat alike the same number
   * @param routedNs measures the earlier routes, if the run stays on their device: the delay to
   *     each sink pin of the circuit, or 0 where there was none
   */
  public record Ground(
      Optional<Sites> sites, IntUnaryOperator zoneOf, Optional<Supplier<float[]>> routedNs) {
    public static final Ground UNKNOWN = new Ground(Optional.empty(), atom -> 0, Optional.empty());
  }

  public PackingProblem(
      Circuit circuit,
      Fabric fabric,
      ConnectionWeights weights,
      Options options,
      Progress progress,
      Optional<PackingDirectives> directives,
      Optional<Function<FlatNetlist, Sketch>> guide,
      Optional<EarlierRun> earlier) {
    this(circuit, fabric, weights, options, progress, directives, guide, earlier, Ground.UNKNOWN);
  }

  public PackingProblem(
      Circuit circuit,
      Fabric fabric,
      ConnectionWeights weights,
      Options options,
      Progress progress) {
    this(
        circuit,
        fabric,
        weights,
        options,
        progress,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  public PackingProblem under(PackingDirectives demands) {
    return with(Optional.of(demands), guide, Optional.empty());
  }

  public PackingProblem guidedBy(Function<FlatNetlist, Sketch> placer) {
    return with(directives, Optional.of(placer), earlier);
  }

  public PackingProblem keeping(EarlierRun run) {
    return directives.isPresent() ? this : with(directives, guide, Optional.of(run));
  }

  public PackingProblem on(Ground known) {
    return new PackingProblem(
        circuit, fabric, weights, options, progress, directives, guide, earlier, known);
  }

  private PackingProblem with(
      Optional<PackingDirectives> demands,
      Optional<Function<FlatNetlist, Sketch>> placer,
      Optional<EarlierRun> run) {
    return new PackingProblem(
        circuit, fabric, weights, options, progress, demands, placer, run, ground);
  }
}
