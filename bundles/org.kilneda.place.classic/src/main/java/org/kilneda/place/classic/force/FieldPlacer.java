package org.kilneda.place.classic.force;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BestOfRuns;
import org.kilneda.place.classic.internal.BlockPairs;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Occupancy;

/**
 * Feld's placer (PhD thesis, Cologne 2016): a {@link SpringLayout} of the connections, its {@link
 * GridEmbedding}, and a refinement. Of several runs it keeps the one that is best in delay and
 * {@link Overuse}, or in wirelength if timing is ignored. With morphing, each run's slacks set the
 * next one's rest lengths.
 */
public record FieldPlacer(Step refinement) implements Step {
  /** The rest length of a critical connection would otherwise halve in every run. */
  private static final double SHORTEST_REST = 0.05;

  private static final int FEW_PADS = 8;

  @Override
  public void apply(Board board) {
    Options options = board.options();
    boolean morphs = options.get(ClassicOptions.MORPHING) && board.isTimed();
    BestOfRuns repetition =
        BestOfRuns.of(
            options,
            morphs || options.isSet(ClassicOptions.CONFIDENCE) ? BestOfRuns.USUAL_RUNS : 1);
    BlockPairs pairs = BlockPairs.of(board.nets());
    SpringGraph graph = SpringGraph.of(pairs, board.occupancy().blockCount());
    Judge judge = new Judge(board);
    repetition.keepBest(
        board,
        () -> {
          place(board, graph);
          refinement.apply(board);
          if (morphs) {
            morph(graph.restLengths(), pairs, board.analyse().criticality());
          }
          return repetition.maxRuns() == 1 ? 0 : judge.cost();
        });
    options
        .find(ClassicOptions.TRACKS)
        .ifPresent(tracks -> board.note("overuse", new Overuse(board.occupancy()).above(tracks)));
  }

  private static void place(Board board, SpringGraph graph) {
    SpringLayout layout =
        new SpringLayout(
            board.options().get(ClassicOptions.NORM), board.random(), board.progress());
    Points drawn = layout.draw(graph);
    GridEmbedding embedding = new GridEmbedding(board);
    embedding.embed(drawn);
    int iterations = board.options().get(ClassicOptions.SECOND_PHASE);
    if (iterations > 0) {
      Occupancy occupancy = board.occupancy();
      if (IntStream.range(0, graph.nodeCount()).filter(occupancy::isPad).count() < FEW_PADS) {
        board.warn(
            Diagnostic.warning(
                "place.few-pads",
                Location.NONE,
                "the second phase has fewer than " + FEW_PADS + " pads to hold the layout open",
                "Set placer.second-phase=0."));
      }
      Points placed = Points.of(occupancy);
      placed.scale(drawn.extent() / Math.max(1, placed.extent()));
      layout.contract(graph, placed, occupancy::isPad, iterations);
      embedding.embed(placed);
    }
  }

  /** Moves each rest length halfway to its connection's slack over the mean slack. */
  static void morph(double[] restLengths, BlockPairs pairs, float[] criticality) {
    double[] slacks =
        IntStream.range(0, pairs.count())
            .mapToDouble(pair -> 1 - pairs.greatest(pair, criticality))
            .toArray();
    double mean = Arrays.stream(slacks).average().orElse(0);
    if (mean > 0) {
      Arrays.setAll(
          restLengths,
          pair -> Math.max(SHORTEST_REST, (restLengths[pair] + slacks[pair] / mean) / 2));
    }
  }

  /** Ranks runs against the first one. */
  private static final class Judge {
    private final Board board;
    private int tracks;
    private double firstDelayNs;
    private double firstOveruse;

    Judge(Board board) {
      this.board = board;
    }

    double cost() {
      if (!board.isTimed()) {
        return board.wirelength();
      }
      Overuse overuse = new Overuse(board.occupancy());
      double delayNs = board.analyse().delayNs();
      if (tracks == 0) {
        tracks = board.options().find(ClassicOptions.TRACKS).orElseGet(overuse::meanLoad);
        firstDelayNs = delayNs > 0 ? delayNs : 1;
        firstOveruse = Math.max(1, overuse.above(tracks));
      }
      double share = board.options().get(ClassicOptions.DELAY_SHARE);
      return share * delayNs / firstDelayNs + (1 - share) * overuse.above(tracks) / firstOveruse;
    }
  }
}
