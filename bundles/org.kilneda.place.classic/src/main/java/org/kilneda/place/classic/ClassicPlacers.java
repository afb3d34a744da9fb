package org.kilneda.place.classic;

import java.util.List;
import java.util.stream.Stream;
import org.kilneda.place.Placer;
import org.kilneda.place.classic.anneal.Anneals;
import org.kilneda.place.classic.anneal.GreedyAnnealer;
import org.kilneda.place.classic.anneal.SimpleAnnealer;
import org.kilneda.place.classic.construct.CheapestFirst;
import org.kilneda.place.classic.construct.ClusterSeed;
import org.kilneda.place.classic.construct.SwapBisection;
import org.kilneda.place.classic.force.FieldPlacer;
import org.kilneda.place.classic.internal.BestOfRuns;
import org.kilneda.place.classic.macro.BinFloorplanner;
import org.kilneda.place.classic.macro.PredictedAnneal;
import org.kilneda.place.classic.multilevel.Hierarchy;
import org.kilneda.place.classic.quadratic.AnchoredExpansion;
import org.kilneda.place.classic.quadratic.LinearAdjustment;
import org.kilneda.place.classic.quadratic.RadialQuadratic;
import org.kilneda.place.classic.quadratic.RegionQuadratic;
import org.kilneda.place.classic.quadratic.SpiralLegalizer;
import org.kilneda.place.classic.search.Evolution;
import org.kilneda.place.classic.search.NeighbourSearch;
import org.kilneda.place.classic.search.PairSearch;
import org.kilneda.place.classic.search.RandomSearch;
import org.kilneda.place.classic.search.TabuSearches;
import org.kilneda.place.classic.search.ThresholdAcceptance;
import org.kilneda.place.compose.Catalog;
import org.kilneda.place.compose.Link;
import org.kilneda.place.compose.Pipeline;
import org.kilneda.place.compose.Step;

/** The published placers, and the steps that they are made of. */
public final class ClassicPlacers implements Catalog {
  private static final Step EXPANSION =
      Step.inTurn(new AnchoredExpansion(), new LinearAdjustment());
  private static final Step REGIONS = Step.of(new RegionQuadratic(), new SpiralLegalizer());
  private static final Step RADIAL = Step.of(new RadialQuadratic(), RadialQuadratic::seatInTurn);

  /** Called by the service loader. */
  public ClassicPlacers() {}

  @Override
  public List<Placer> placers() {
    return Stream.concat(fromLayouts().stream(), fromSwaps().stream()).toList();
  }

  private static List<Placer> fromLayouts() {
    return List.of(
        new Pipeline(
            "quadratic",
            "QPF: quadratic placement, expansion and linear adjustment, then a cool anneal",
            EXPANSION,
            Anneals::cool),
        new Pipeline(
            "gordian",
            "quadratic placement under region constraints, a spiral legaliser, a probed anneal",
            REGIONS,
            Anneals::probed),
        new Pipeline(
            "force",
            "FieldPlacer: a multilevel force-directed layout, embedded in rows and quenched",
            new FieldPlacer(Anneals::quench),
            Step.NONE),
        new Pipeline(
            "macro",
            "Frontier: macros floorplanned in bins, and annealed if a predictor asks for it",
            new BinFloorplanner(),
            new PredictedAnneal()),
        new Pipeline(
            "threshold",
            "UFRGSPlace: quadratic placement with a radial push, then threshold acceptance",
            RADIAL,
            new ThresholdAcceptance()));
  }

  private static List<Placer> fromSwaps() {
    return List.of(
        new Pipeline(
            "greedy",
            "an anneal with no temperature, which climbs after a growing number of failures",
            Step.NONE,
            new GreedyAnnealer(5)),
        new Pipeline(
            "multilevel",
            "a greedy anneal of clusters, undone level by level, then a calibrated warm anneal",
            new Hierarchy(new GreedyAnnealer(1), RandomSearch.EVERYWHERE),
            Anneals::warm),
        new Pipeline(
            "cluster-seed",
            "each block beside the one before it, and nothing more",
            new ClusterSeed(),
            Step.NONE),
        new Pipeline(
            "grasp",
            "the best of ten greedy constructions, each improved by local search",
            BestOfRuns.bestOf(new CheapestFirst(), RandomSearch.SHRINKING),
            Step.NONE),
        new Pipeline(
            "local-search",
            "the hybrid: cluster seed, then swaps in a shrinking window, then swaps of neighbours",
            new ClusterSeed(),
            Step.inTurn(RandomSearch.SHRINKING, new NeighbourSearch())),
        new Pipeline(
            "tabu",
            "tabu search among the swaps of neighbours, from a random start",
            Step.NONE,
            TabuSearches::amongNeighbours),
        new Pipeline(
            "genetic",
            "an elitist genetic algorithm with order crossover",
            Step.NONE,
            new Evolution()));
  }

  @Override
  public List<Link> links() {
    return Stream.of(wrappers(), starts(), anneals(), searches()).flatMap(List::stream).toList();
  }

  private static List<Link> wrappers() {
    return List.of(
        new Link.Wrapper(
            "best-of",
            "runs the rest ten times, and keeps the shortest result",
            BestOfRuns::bestOf),
        new Link.Wrapper(
            "clustered",
            "runs the rest on clusters, and its refiners again on the blocks",
            (start, refinement) ->
                Step.inTurn(new Hierarchy(Step.inTurn(start, refinement), Step.NONE), refinement)),
        new Link.Wrapper(
            "clustered-each",
            "the same, and its refiners on each level between",
            (start, refinement) ->
                Step.inTurn(
                    new Hierarchy(Step.inTurn(start, refinement), refinement), refinement)));
  }

  private static List<Link> starts() {
    return List.of(
        new Link.Start("expansion", "quadratic, before its anneal", EXPANSION),
        new Link.Start("regions", "gordian, before its anneal", REGIONS),
        new Link.Start("springs", "force, without its quench", new FieldPlacer(Step.NONE)),
        new Link.Start(
            "bins", "macro's floorplan; its hard macros stay as they are", new BinFloorplanner()),
        new Link.Start("radial", "threshold, before its refinement", RADIAL),
        new Link.Start("cheapest-first", "grasp's construction", new CheapestFirst()),
        new Link.Start(
            "bisection",
            "recursive bisection by swaps that cut fewer nets",
            new SwapBisection(false)),
        new Link.Start(
            "annealed-bisection",
            "recursive bisection by annealed swaps",
            new SwapBisection(true)));
  }

  private static List<Link> anneals() {
    return List.of(
        new Link.Refiner(
            "vplace",
            "the textbook anneal with inner_num 10, which most of the sources compare with",
            Anneals::textbook),
        new Link.Refiner(
            "cool-anneal", "quadratic's anneal, from a fixed low temperature", Anneals::cool),
        new Link.Refiner(
            "probed-anneal",
            "gordian's anneal, from a temperature that a probe finds",
            Anneals::probed),
        new Link.Refiner(
            "warm-anneal",
            "multilevel's anneal, from the placement's own temperature and range",
            Anneals::warm),
        new Link.Refiner(
            "predicted-anneal",
            "macro's anneal, if its predictor asks for one",
            new PredictedAnneal()),
        new Link.Refiner("quench", "force's anneal at no temperature", Anneals::quench),
        new Link.Refiner("greedy-anneal", "the anneal of greedy", new GreedyAnnealer(5)),
        new Link.Refiner(
            "simple-anneal",
            "an anneal that cools evenly and has no range limit",
            new SimpleAnnealer()),
        new Link.Refiner(
            "threshold-accept",
            "takes any move that costs less than a falling threshold",
            new ThresholdAcceptance()));
  }

  private static List<Link> searches() {
    return List.of(
        new Link.Refiner(
            "adjustment",
            "moves all blocks to the medians of their nets, and legalises",
            new LinearAdjustment()),
        new Link.Refiner("random-search", "random swaps that gain", RandomSearch.EVERYWHERE),
        new Link.Refiner(
            "window-search",
            "random swaps that gain, in a shrinking window (SLS)",
            RandomSearch.SHRINKING),
        new Link.Refiner(
            "neighbour-search",
            "swaps of neighbours, until none gains (INLS)",
            new NeighbourSearch()),
        new Link.Refiner(
            "first-improvement", "every swap that gains, until none does", PairSearch.FIRST),
        new Link.Refiner(
            "best-improvement",
            "the best of all swaps, until none gains; for small designs",
            PairSearch.BEST),
        new Link.Refiner("neighbour-tabu", "the search of tabu", TabuSearches::amongNeighbours),
        new Link.Refiner(
            "window-tabu", "tabu search in a shrinking window; slow", TabuSearches::inWindow),
        new Link.Refiner(
            "sampled-tabu",
            "tabu search among many random swaps; for small designs",
            TabuSearches::sampled),
        new Link.Refiner(
            "iterated-tabu",
            "sampled-tabu, again and again from a shaken best; for small designs",
            TabuSearches::iterated),
        new Link.Refiner(
            "evolution",
            "the algorithm of genetic, with the given placement among the first parents",
            new Evolution()));
  }
}
