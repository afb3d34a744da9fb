package org.kilneda.place.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.anneal.Annealer;
import org.kilneda.place.anneal.Objective;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.NearestSiteLegalizer;
import org.kilneda.place.construct.RandomConstructor;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.CostTerm;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;

/**
 * The working state that the {@link Step}s of a placer pass along: a legal placement, with its
 * nets, options and random numbers, and with factories for the cost functions, move kernels and
 * annealers that change it. Its blocks are those of a {@link PlacementProblem}, or else clusters of
 * blocks, for which only the wirelength is known.
 */
public final class Board {
  private final Occupancy occupancy;
  private final Optional<PlacementProblem> problem;
  private final Options options;
  private final Progress progress;
  private final SplittableRandom random;
  private final IntToDoubleFunction crossingFactor;

  /** The count of evaluated moves, which is shared with the boards that are made from this one. */
  private final List<LongSupplier> moves;

  private final Map<String, Double> figures = new LinkedHashMap<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private MacroLibrary macros = MacroLibrary.EMPTY;
  private Incidence incidence;

  /**
   * The result of a timing analysis: the critical delay, and the criticalities of the connections.
   *
   * @param criticality by terminal, from 0 to 1
   */
  public record Analysis(double delayNs, float[] criticality) {}

  /** Starts with a problem's blocks on random sites. */
  public Board(PlacementProblem problem) {
    occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    this.problem = Optional.of(problem);
    options = problem.options();
    progress = problem.progress();
    random = new SplittableRandom(options.get(CommonOptions.SEED));
    crossingFactor = usualFactors(occupancy.nets());
    moves = new ArrayList<>();
    macros = problem.macros();
    scatter();
  }

  /**
   * Starts from an existing placement of any movable objects, such as clusters, with a weight for
   * each net.
   */
  public Board(
      Occupancy placed, IntToDoubleFunction crossingFactor, Options options, Progress progress) {
    this(
        placed,
        crossingFactor,
        options,
        progress,
        new SplittableRandom(options.get(CommonOptions.SEED)),
        new ArrayList<>());
  }

  private Board(
      Occupancy placed,
      IntToDoubleFunction crossingFactor,
      Options options,
      Progress progress,
      SplittableRandom random,
      List<LongSupplier> moves) {
    occupancy = placed;
    problem = Optional.empty();
    this.crossingFactor = crossingFactor;
    this.options = options;
    this.progress = progress;
    this.random = random;
    this.moves = moves;
  }

  private static IntToDoubleFunction usualFactors(Connectivity nets) {
    return nets::costFactor;
  }

  /** Returns a board for a subproblem, such as a coarser level. Its moves count as this one's. */
  public Board inner(Occupancy placed) {
    return new Board(placed, usualFactors(placed.nets()), options, progress, random, moves);
  }

  public Occupancy occupancy() {
    return occupancy;
  }

  /**
   * Returns the problem, or nothing if the blocks are not those of a problem, as clusters are not.
   */
  public Optional<PlacementProblem> problem() {
    return problem;
  }

  public Connectivity nets() {
    return occupancy.nets();
  }

  public Incidence incidence() {
    if (incidence == null) {
      incidence = Incidence.of(nets());
    }
    return incidence;
  }

  public Options options() {
    return options;
  }

  public Progress progress() {
    return progress;
  }

  public SplittableRandom random() {
    return random;
  }

  /** Returns the range at which a move reaches the whole device. */
  public int span() {
    return Math.max(occupancy.sites().device().width(), occupancy.sites().device().height());
  }

  public double crossingFactor(int net) {
    return crossingFactor.applyAsDouble(net);
  }

  /** Returns the {@link BoundingBoxCost}, computed afresh. */
  public double wirelength() {
    return (double) new WirelengthCost(occupancy, crossingFactor).total() / WirelengthCost.UNIT;
  }

  /**
   * Returns a kernel whose cost is the {@link #wirelength}. It becomes invalid once blocks are
   * moved other than through it.
   */
  public MoveKernel wireKernel() {
    return kernelOf(new WirelengthCost(occupancy, crossingFactor), 1.0 / WirelengthCost.UNIT);
  }

  /** Returns a kernel for any one cost. */
  public MoveKernel kernelOf(CostTerm term, double perUnit) {
    MoveKernel kernel = new MoveKernel(occupancy, List.of(term), random);
    kernel.scale(0, perUnit);
    moves.add(kernel::evaluated);
    return kernel;
  }

  /**
   * Returns the cost of an anneal, with as much of timing and variation as is known and asked for.
   */
  public Objective objective(Schedule.Weighting weighting, DirectedMoves.Mix mix) {
    Objective objective =
        problem.isPresent()
            ? Objective.of(problem.get(), occupancy, weighting, mix, random)
            : Objective.ofWire(
                occupancy, new WirelengthCost(occupancy, crossingFactor), mix, random);
    moves.add(objective.kernel()::evaluated);
    return objective;
  }

  public Annealer annealer(Schedule schedule) {
    return new Annealer(
        objective(schedule.weighting(), DirectedMoves.Mix.NONE), schedule, progress, this::show);
  }

  /** Returns whether timing is known and is to be optimised. */
  public boolean isTimed() {
    return problem.isPresent()
        && options.get(CommonOptions.OBJECTIVE) == CommonOptions.Objective.TIMING;
  }

  /** Analyses timing as if the problem's blocks were at given positions. */
  public Analysis analyse(IntUnaryOperator x, IntUnaryOperator y) {
    DelayEstimate timing = DelayEstimate.of(problem.orElseThrow());
    float[] delayNs = timing.table().terminalDelays(nets(), x, y);
    timing.directs().forEach(direct -> delayNs[direct.terminal()] = direct.delayNs());
    float[] criticality = new float[delayNs.length];
    timing.weights().locate(x, y);
    return new Analysis(timing.weights().update(delayNs, criticality), criticality);
  }

  /** Analyses timing with the problem's blocks where they are. */
  public Analysis analyse() {
    return analyse(occupancy::x, occupancy::y);
  }

  /** Starts again, with no block frozen and all on random sites. */
  public void scatter() {
    occupancy.thaw();
    if (problem.isPresent()) {
      occupancy.clear();
      new RandomConstructor(occupancy, random).construct();
    }
    Cohort.all(occupancy).forEach(cohort -> cohort.shuffle(occupancy, random));
  }

  /** Returns the blocks' present positions, to be changed at will. */
  public Targets positions() {
    int blocks = occupancy.blockCount();
    Targets now = new Targets(new float[blocks], new float[blocks], new float[blocks]);
    for (int block = 0; block < blocks; block++) {
      now.x()[block] = occupancy.x(block);
      now.y()[block] = occupancy.y(block);
    }
    return now;
  }

  /**
   * Puts each block on a legal site near its target, and each macro near the mean of its members'
   * targets.
   */
  public void legalize(Targets targets) {
    Device device = occupancy.sites().device();
    Targets middles =
        new Targets(
            middlesOf(targets.x(), device.width()),
            middlesOf(targets.y(), device.height()),
            targets.urgency());
    new NearestSiteLegalizer(occupancy, middles).relegalize();
  }

  private float[] middlesOf(float[] positions, int size) {
    float[] middles = new float[positions.length];
    for (int block = 0; block < middles.length; block++) {
      double middle =
          occupancy.isInMacro(block)
              ? occupancy.rigidGroupOf(block).stream()
                  .mapToDouble(member -> positions[member.block()])
                  .average()
                  .orElseThrow()
              : positions[block];
      middles[block] = (float) Math.max(0, Math.min(size - 1, middle));
    }
    return middles;
  }

  /** Takes over another placer's result for the problem. */
  void adopt(PlacementResult result) {
    Placement placed = result.placement();
    occupancy.reseat(
        IntStream.range(0, occupancy.blockCount())
            .map(
                block -> occupancy.sites().at(placed.x(block), placed.y(block), placed.slot(block)))
            .toArray());
    moves.add(result::moves);
  }

  /** Shows the problem's observer the placement. */
  public void show() {
    problem.ifPresent(known -> known.show(occupancy::toPlacement));
  }

  /** Reports a figure, in the place of any earlier one with its key. */
  public void note(String key, double value) {
    figures.put(key, value);
  }

  public void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  public MacroLibrary macros() {
    return macros;
  }

  public void learn(String digest, MacroLibrary.Shape shape) {
    macros = macros.with(digest, shape);
  }

  /** Returns how many moves have been priced so far. */
  public long moves() {
    return moves.stream().mapToLong(LongSupplier::getAsLong).sum();
  }

  /** Returns the placement of a problem's blocks. */
  public PlacementResult result() {
    return new PlacementResult(
        occupancy.toPlacement(),
        moves(),
        new PlacementResult.Notes(
            Collections.unmodifiableMap(new LinkedHashMap<>(figures)),
            List.copyOf(warnings),
            macros));
  }
}
