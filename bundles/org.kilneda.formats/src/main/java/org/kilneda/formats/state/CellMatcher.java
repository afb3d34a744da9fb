package org.kilneda.formats.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.kilneda.formats.state.CellGraph.Cell;
import org.kilneda.formats.state.CellGraph.Link;

/**
 * Finds which cells of an edited netlist are which of the earlier one. A name counts if it is sure,
 * or if the neighbours have their names too. From those pairs, matching spreads by colour
 * refinement, as in Gemini (Ebeling, ICCAD 1988). Where an edit stops that, the cells that have
 * most neighbours in common are paired.
 *
 * <p>The result is a guess. Whoever keeps something of a cell must check that it still holds.
 */
public final class CellMatcher {
  private static final int NONE = -1;

  /** How many links away cells are compared first, so that an edit misleads as few as possible. */
  private static final int FAR = 3;

  /** Having a neighbour with more links than this in common, such as a clock, says nothing. */
  private static final int MOST_LINKS = 200;

  private final Side before;
  private final Side after;

  private record Likeness(int earlier, int later, int points) {}

  /** One of the two graphs, with what is known of its cells. */
  private static final class Side {
    private final CellGraph graph;
    private final int[] partner;

    /** A pair has a colour of its own, and any other cell a hash of its surroundings. */
    private final long[] colour;

    private int[] single;

    Side(CellGraph graph) {
      this.graph = graph;
      partner = new int[graph.size()];
      Arrays.fill(partner, NONE);
      colour = new long[graph.size()];
      single = IntStream.range(0, graph.size()).toArray();
    }

    /** Colours the single cells by what is within some links, and returns those that see a pair. */
    int[] refine(IntToLongFunction start, int rounds) {
      single = Arrays.stream(single).filter(cell -> partner[cell] == NONE).toArray();
      Arrays.stream(single).forEach(cell -> colour[cell] = start.applyAsLong(cell));
      BitSet anchored = new BitSet();
      for (int round = 0; round < rounds; round++) {
        BitSet reached = new BitSet();
        long[] next = new long[single.length];
        for (int i = 0; i < next.length; i++) {
          next[i] = Fingerprints.mixed(colour[single[i]], round);
          for (Link link : graph.cell(single[i]).links()) {
            long label = link.isInput() ? link.label() : ~link.label();
            next[i] += Fingerprints.mixed(Fingerprints.mixed(label, colour[link.other()]), round);
            if (partner[link.other()] != NONE || anchored.get(link.other())) {
              reached.set(single[i]);
            }
          }
        }
        IntStream.range(0, next.length).forEach(i -> colour[single[i]] = next[i]);
        anchored = reached;
      }
      return anchored.stream().toArray();
    }

    long identity(int cell) {
      return Fingerprints.mixed(graph.cell(cell).name(), graph.cell(cell).kind());
    }

    /** Returns the cell that has each colour among some, or {@link #NONE} if several have. */
    Map<Long, Integer> byColour(int[] cells) {
      Map<Long, Integer> found = new HashMap<>();
      Arrays.stream(cells).forEach(cell -> found.merge(colour[cell], cell, (one, other) -> NONE));
      return found;
    }

    int[] namedSurely() {
      refine(this::identity, 0);
      return Arrays.stream(single).filter(cell -> graph.cell(cell).isNamedSurely()).toArray();
    }

    int[] namedWithNeighbours() {
      refine(this::identity, 1);
      return single;
    }

    int[] shaped(int rounds) {
      return refine(cell -> graph.cell(cell).kind(), rounds);
    }
  }

  private CellMatcher(CellGraph earlier, CellGraph later) {
    before = new Side(earlier);
    after = new Side(later);
  }

  /** Returns for each earlier cell the later one, or -1. No later cell is given twice. */
  public static int[] match(CellGraph earlier, CellGraph later) {
    return new CellMatcher(earlier, later).match();
  }

  private int[] match() {
    pairByColour(before.namedSurely(), after.namedSurely());
    pairByColour(before.namedWithNeighbours(), after.namedWithNeighbours());
    boolean grows = true;
    while (grows) {
      grows =
          pairByColour(before.shaped(FAR), after.shaped(FAR))
              || pairByColour(before.shaped(1), after.shaped(1))
              || pairByLikeness();
    }
    return before.partner;
  }

  private boolean pairByColour(int[] earlier, int[] later) {
    Map<Long, Integer> olds = before.byColour(earlier);
    Map<Long, Integer> news = after.byColour(later);
    boolean found = false;
    for (int cell : later) {
      int old = olds.getOrDefault(after.colour[cell], NONE);
      found |= old != NONE && news.get(after.colour[cell]) == cell && pair(old, cell);
    }
    return found;
  }

  private boolean pair(int old, int cell) {
    if (before.partner[old] != NONE
        || after.partner[cell] != NONE
        || before.graph.cell(old).kind() != after.graph.cell(cell).kind()) {
      return false;
    }
    before.partner[old] = cell;
    after.partner[cell] = old;
    before.colour[old] = Fingerprints.mixed(NONE, cell);
    after.colour[cell] = before.colour[old];
    return true;
  }

  /** Pairs the most alike first, and leaves those that are half as alike to a later round. */
  private boolean pairByLikeness() {
    List<Likeness> all = new ArrayList<>();
    Arrays.stream(after.single).forEach(cell -> addLikenesses(cell, all));
    all.sort(
        Comparator.comparingInt((Likeness one) -> -one.points)
            .thenComparingInt(Likeness::later)
            .thenComparingInt(Likeness::earlier));
    all.stream()
        .filter(one -> 2 * one.points > all.get(0).points)
        .forEach(one -> pair(one.earlier, one.later));
    return !all.isEmpty();
  }

  /** A common neighbour gives two points, the same pins one more, and the same name three. */
  private void addLikenesses(int later, List<Likeness> all) {
    Cell cell = after.graph.cell(later);
    Map<Integer, Integer> points = new HashMap<>();
    int telling = 0;
    for (Link link : cell.links()) {
      int neighbour = after.partner[link.other()];
      if (neighbour == NONE || before.graph.cell(neighbour).links().size() > MOST_LINKS) {
        continue;
      }
      telling++;
      for (Link back : before.graph.cell(neighbour).links()) {
        if (back.isInput() != link.isInput()
            && before.partner[back.other()] == NONE
            && before.graph.cell(back.other()).kind() == cell.kind()) {
          points.merge(back.other(), back.label() == link.label() ? 3 : 2, Integer::sum);
        }
      }
    }
    int least = telling;
    points.entrySet().stream()
        .map(
            found ->
                new Likeness(
                    found.getKey(),
                    later,
                    found.getValue()
                        + (before.graph.cell(found.getKey()).name() == cell.name() ? 3 : 0)))
        .filter(one -> one.points >= least)
        .forEach(all::add);
  }
}
