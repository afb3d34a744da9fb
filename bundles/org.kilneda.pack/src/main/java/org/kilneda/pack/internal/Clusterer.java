package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.floorplan.Origin;
import org.kilneda.core.floorplan.Seats;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.parallel.Workers;
import org.kilneda.pack.PackOptions;
import org.kilneda.pack.Packer;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.internal.block.BlockFiller;
import org.kilneda.pack.internal.block.BlockModel;
import org.kilneda.pack.internal.block.CircuitLinks;
import org.kilneda.pack.internal.block.LinkPlan;
import org.kilneda.pack.internal.block.Molecule;

/** The greedy loop of the {@link Packer}. */
public final class Clusterer {

  private static final int[] NOTHING = {};
  private static final String UNROUTABLE = "pack.unroutable";

  /** The delay that is assumed between blocks, as a multiple of the slowest LUT's. */
  private static final float BETWEEN_BLOCKS = 2;

  private final PackingProblem problem;
  private final Circuit circuit;

  /** The block types that are filled up with unrelated molecules. */
  private final BitSet tightTypes = new BitSet();

  private final boolean isTight;
  private final double inputUtilization;
  private final float[] criticality;
  private final int[] primitivePins;
  private final List<BlockFiller> fillers = new ArrayList<>();
  private final LinkPlan plan;
  private final MoleculePool pool;
  private final Attraction attraction;
  private final Jitter jitter;
  private final Candidates candidates;
  private final ClusterGrower grower;

  /** These two are {@code null} unless there are directives. */
  private DirectiveGroups groups;

  private DirectedFilling directed;

  private int[] seeds;
  private int nextSeed;

  /** How many of the first clusters are from an earlier run. */
  private int kept;

  /**
   * Packs a circuit. Counting pins nearly always tells which atoms can be one molecule. If some
   * molecule then routes nowhere, they are all formed again, each with a trial routing.
   */
  public static Packing pack(PackingProblem problem, Packer.Density density) {
    try {
      return new Clusterer(problem, density, false).pack();
    } catch (InputException refusal) {
      if (!refusal.diagnostics().get(0).code().equals(UNROUTABLE)) {
        throw refusal;
      }
      return new Clusterer(problem, density, true).pack();
    }
  }

  private Clusterer(PackingProblem problem, Packer.Density density, boolean routesMolecules) {
    this.problem = problem;
    circuit = problem.circuit();
    Options options = problem.options();
    isTight =
        options.get(PackOptions.METHOD) == CommonOptions.Method.TEXTBOOK
            || density == Packer.Density.TIGHT;
    tightTypes.set(0, problem.fabric().blockTypes().size(), isTight);
    inputUtilization =
        options
            .find(PackOptions.INPUT_UTILIZATION)
            .orElse(isTight ? 1 : PackOptions.ROUTABLE_INPUT_UTILIZATION);
    criticality = new float[circuit.pinCount()];
    primitivePins = new int[circuit.pinCount()];
    List<BlockModel> models = BlockModel.usefulFor(circuit, problem.fabric());
    CircuitLinks links = new CircuitLinks(circuit, models);
    LinkPlanner planner = new LinkPlanner(circuit, problem.fabric(), models, links);
    plan = planner.plan();
    for (BlockModel model : models) {
      fillers.add(newFiller(model));
    }
    Predicate<Molecule> isUsable = molecule -> fitsSomeBlock(molecule, routesMolecules);
    if (problem.directives().isPresent()) {
      isUsable = new PatternBindingFilter(problem.directives().get(), links).and(isUsable);
    }
    pool = new MoleculePool(circuit, new MoleculeBuilder(circuit, links, isUsable).build());
    planner.settle(pool, molecule -> fitsSomeBlock(molecule, true));
    attraction =
        Attraction.of(
            options.find(PackOptions.ATTRACTION).orElse(PackOptions.Attraction.ABSORPTION),
            circuit.library().lutSize());
    jitter = new Jitter(pool.size(), PackOptions.seedOf(options));
    candidates = newCandidates();
    grower = new ClusterGrower(circuit, pool, candidates);
  }

  private BlockFiller newFiller(BlockModel model) {
    return new BlockFiller(circuit, model, plan, inputUtilization, criticality, primitivePins)
        .obeying(problem.directives().map(given -> given.zoning().seats()).orElse(Seats.ANY));
  }

  private Candidates newCandidates() {
    return new Candidates(circuit, pool, attraction, criticality, jitter);
  }

  private boolean fitsSomeBlock(Molecule molecule, boolean routed) {
    for (BlockFiller filler : fillers) {
      if (filler.tryAdd(molecule, routed)) {
        filler.discard();
        return true;
      }
    }
    return false;
  }

  private Packing pack() {
    analyseTiming();
    seeds = SeedOrder.of(circuit, pool, attraction, criticality, jitter);
    if (problem.directives().isPresent()) {
      groups = new DirectiveGroups(problem.directives().get(), pool, seeds);
      seeds = groups.seedOrder();
      directed = new DirectedFilling(pool, groups, grower, problem);
    }
    List<Cluster> clusters = new ArrayList<>();
    Map<EarlierRun.Site, Cluster> mended = problem.earlier().isPresent() ? mended() : Map.of();
    clusters.addAll(mended.values());
    kept = clusters.size();
    Optional<Sketch> positions = problem.guide().map(guide -> packGuided(guide, clusters));
    packTheRest(clusters);
    tightenHardBlocks(clusters, new int[problem.fabric().blockTypes().size()], id -> true);
    problem.directives().ifPresent(directives -> squeeze(clusters, directives.surplus()));
    Packing packing = packingOf(clusters);
    return positions
        .map(sketch -> packing.sketched(pinned(pool.middlesOf(clusters, sketch), mended.keySet())))
        .orElse(packing);
  }

  private Map<EarlierRun.Site, Cluster> mended() {
    List<BlockFiller> roomy =
        fillers.stream().map(BlockFiller::model).map(this::newFiller).toList();
    roomy.forEach(filler -> filler.useAllInputs(true));
    return new ClusterMender(problem, pool, new OpenBlocks(problem, pool, roomy, primitivePins))
        .mend(seeds, lutNs());
  }

  /** Puts the first clusters on their sites, wherever their atoms were before. */
  private Sketch pinned(Sketch middles, Collection<EarlierRun.Site> sites) {
    int block = 0;
    for (EarlierRun.Site site :
        problem.ground().sites().isPresent() ? sites : List.<EarlierRun.Site>of()) {
      middles.x()[block] = site.x();
      middles.y()[block++] = site.y();
    }
    return middles;
  }

  /**
   * Packs all but the logic, has everything placed, and packs the logic. Returns the molecules'
   * positions.
   */
  private Sketch packGuided(Function<FlatNetlist, Sketch> guide, List<Cluster> clusters) {
    List<BlockModel> logic =
        fillers.stream()
            .map(BlockFiller::model)
            .filter(model -> model.canHold(circuit.library().lut()) && !model.type().holdsPads())
            .toList();
    BlockModel[] homes = new BlockModel[circuit.library().models().size()];
    Arrays.setAll(
        homes,
        cell ->
            logic.stream()
                .filter(model -> model.primitives()[cell].length > 0)
                .findFirst()
                .orElse(null));
    IntFunction<BlockModel> homeOf = id -> homes[circuit.model(pool.get(id).root()).index()];
    IntPredicate isNoLogic = id -> homeOf.apply(id) == null;
    packFrom(isNoLogic, clusters);
    int[] toCome = new int[problem.fabric().blockTypes().size()];
    FlatNetlistBuilder flat = new FlatNetlistBuilder(circuit, pool, clusters, homeOf);
    int[] estimate = flat.netlist().blocksByType(toCome.length);
    logic.forEach(model -> toCome[model.type().index()] = estimate[model.type().index()]);
    if (tightenHardBlocks(clusters, toCome, isNoLogic)) {
      flat = new FlatNetlistBuilder(circuit, pool, clusters, homeOf);
    }
    Sketch sketch =
        flat.byMolecule(
            guide.apply(groups == null ? flat.netlist() : groups.confine(flat.netlist())));
    Guidance guidance =
        new Guidance(circuit, pool, sketch, flat.shares(), isTight, problem.options());
    if (directed == null) {
      packDistricts(guidance, logic, clusters);
    } else {
      directed.guideBy(guidance);
      packTheRest(clusters);
      directed.guideBy(null);
    }
    return sketch;
  }

  private void packDistricts(Guidance guidance, List<BlockModel> logic, List<Cluster> clusters) {
    Districts districts = guidance.districts();
    List<List<Cluster>> byDistrict =
        new ArrayList<>(Collections.nCopies(districts.count(), List.of()));
    Workers.of(problem.options(), problem.progress())
        .forEach(
            districts.count(),
            "filling blocks",
            () -> {
              GuidedFilling filling =
                  new GuidedFilling(
                      circuit,
                      pool,
                      guidance,
                      logic.stream().map(this::newFiller).toList(),
                      newCandidates());
              return district -> byDistrict.set(district, filling.pack(district, seeds));
            });
    byDistrict.forEach(clusters::addAll);
  }

  /**
   * Repacks the hard blocks that alone would enlarge the device, with some blocks still to come.
   * Returns whether there were any.
   */
  private boolean tightenHardBlocks(List<Cluster> clusters, int[] toCome, IntPredicate maySeed) {
    int before = tightTypes.cardinality();
    for (BlockFiller filler : fillers) {
      if (filler.model().isHard(circuit.library())
          && limitsDevice(filler.model().type(), clusters, toCome)) {
        unpackForTightFilling(filler.model().type(), clusters);
        packFrom(maySeed, clusters);
      }
    }
    return tightTypes.cardinality() > before;
  }

  private Packing packingOf(List<Cluster> clusters) {
    return new Packing(circuit, problem.fabric(), clusters, primitivePins);
  }

  /** Saves one block at a time where there are too many, for as long as that succeeds. */
  private void squeeze(List<Cluster> clusters, Function<Packing, int[]> surplus) {
    RuinAndRecreatePacker squeezer =
        new RuinAndRecreatePacker(
            problem, pool, groups, directed, this::tryClusterFrom, primitivePins);
    boolean saved = true;
    // Regions that overlap might pass a surplus back and forth for ever.
    for (int left = clusters.size(); saved && left > 0; left--) {
      List<Cluster> tooMany = new ArrayList<>();
      Arrays.stream(surplus.apply(packingOf(clusters)))
          .forEach(block -> tooMany.add(clusters.get(block)));
      clusters.removeAll(new HashSet<>(tooMany));
      saved = squeezer.saveOne(tooMany);
      clusters.addAll(tooMany);
      candidates.forgetPacked();
      packTheRest(clusters);
    }
  }

  /** Returns whether the device would be smaller without the blocks of one type. */
  private boolean limitsDevice(BlockType type, List<Cluster> clusters, int[] toCome) {
    int[] counts = toCome.clone();
    for (Cluster cluster : clusters) {
      counts[cluster.type().index()]++;
    }
    int with = deviceArea(counts);
    counts[type.index()] = 0;
    return !tightTypes.get(type.index()) && deviceArea(counts) < with;
  }

  private int deviceArea(int[] blocksByType) {
    try {
      Device device = DeviceLayouts.smallestFor(problem.fabric(), blocksByType);
      return device.width() * device.height();
    } catch (InfeasibleException noneIsLargeEnough) {
      return Integer.MAX_VALUE;
    }
  }

  private void unpackForTightFilling(BlockType type, List<Cluster> all) {
    List<Cluster> clusters = all.subList(kept, all.size());
    for (Cluster cluster : clusters) {
      for (int i = 0; cluster.type() == type && i < cluster.atoms().length; i++) {
        pool.setPacked(pool.moleculeOf(cluster.atoms()[i]), false);
      }
    }
    clusters.removeIf(cluster -> cluster.type() == type);
    tightTypes.set(type.index());
    candidates.forgetPacked();
    if (directed != null) {
      directed.forget(type);
    }
  }

  private void packTheRest(List<Cluster> clusters) {
    packFrom(id -> true, clusters);
  }

  private void packFrom(IntPredicate maySeed, List<Cluster> clusters) {
    for (nextSeed = 0; nextSeed < seeds.length; nextSeed++) {
      if (!pool.isPacked(seeds[nextSeed]) && maySeed.test(seeds[nextSeed])) {
        if (clusters.size() % 64 == 0) {
          double done = (double) nextSeed / seeds.length;
          problem.progress().checkpoint(done, clusters.size() + " blocks");
        }
        clusters.add(clusterFrom(seeds[nextSeed]));
      }
    }
  }

  /** Returns the delay of the slowest LUT, or 1 if none has any. */
  private float lutNs() {
    float lutNs = 0;
    for (BlockFiller filler : fillers) {
      for (PbNode lut : filler.model().primitives()[circuit.library().lut().index()]) {
        float delayNs = lut.type().timing().maxDelayNs()[0][lut.type().pinCount() - 1];
        lutNs = delayNs > lutNs ? delayNs : lutNs;
      }
    }
    return lutNs > 0 ? lutNs : 1;
  }

  private void analyseTiming() {
    if (problem.options().get(CommonOptions.OBJECTIVE) != CommonOptions.Objective.TIMING) {
      return;
    }
    float[] delayNs = new float[circuit.pinCount()];
    Arrays.fill(delayNs, BETWEEN_BLOCKS * lutNs());
    for (int id = 0; id < pool.size(); id++) {
      for (int i = 1; i < pool.get(id).size(); i++) {
        delayNs[pool.get(id).ownPins()[i]] = 0;
        delayNs[pool.get(id).anchorPins()[i]] = 0;
      }
    }
    problem.weights().update(delayNs, criticality);
  }

  private Cluster clusterFrom(int seed) {
    Optional<Cluster> cluster = tryClusterFrom(seed);
    if (cluster.isEmpty() && directed != null) {
      directed.requireAlone(seed);
    }
    return cluster.orElseThrow(() -> unpackable(pool.get(seed)));
  }

  private Optional<Cluster> tryClusterFrom(int seed) {
    return ClusterGrower.firstOf(
        directed == null ? fillers : directed.byRoom(fillers, seed),
        (filler, routeEach) -> fill(filler, seed, routeEach));
  }

  private Optional<Cluster> fill(BlockFiller filler, int seed, boolean routeEach) {
    int[] unrelated = tightTypes.get(filler.model().type().index()) ? seeds : NOTHING;
    if (directed != null) {
      return directed.fill(filler, seed, routeEach, unrelated, nextSeed + 1);
    }
    if (!grower.start(filler, seed, routeEach, null)) {
      return Optional.empty();
    }
    grower.grow(unrelated, nextSeed + 1);
    return grower.close();
  }

  private InputException unpackable(Molecule molecule) {
    String name = circuit.atomName(molecule.root());
    String what = circuit.model(molecule.root()).name() + " \"" + name + "\"";
    if (molecule.size() > 1) {
      what += " and the " + (molecule.size() - 1) + " atoms chained to it";
    }
    if (problem
        .directives()
        .filter(given -> given.zoning().seats().binds(molecule.atoms()))
        .isPresent()) {
      return new InputException(
          Origin.conflict(
              problem.directives().get().zoning().originsOf(molecule.atoms()),
              "no block has the wiring for " + what + " at the given position"));
    }
    return new InputException(
        Diagnostic.error(
                UNROUTABLE,
                circuit.location(molecule.root()),
                "no block of the architecture has the wiring for " + what,
                "Check that each of its pins can be reached from a block pin with an Fc above 0, or"
                    + " by a direct link from the other end of its net.")
            .about(name));
  }
}
