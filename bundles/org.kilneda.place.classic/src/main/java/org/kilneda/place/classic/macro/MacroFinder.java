package org.kilneda.place.classic.macro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.place.compose.Board;
import org.kilneda.place.partition.BlockParts;

/**
 * Divides logic into macros. A region, a floating region or a rigid group is one. So is each
 * largest instance in the hierarchy that is neither too small nor too large. The rest is
 * partitioned.
 */
final class MacroFinder {
  private static final int LEAST_BLOCKS = 4;
  private static final int LEAST_MACROS = 12;
  private static final int MOST_PARTS = 64;
  private static final int BLOCKS_PER_PART = 16;

  private final Board board;
  private final BitSet waiting = new BitSet();
  private final List<int[]> macros = new ArrayList<>();

  private MacroFinder(Board board) {
    this.board = board;
  }

  /** Returns macros that have each of some blocks once. */
  static List<int[]> find(Board board, int[] blocks) {
    MacroFinder finder = new MacroFinder(board);
    Arrays.stream(blocks).forEach(finder.waiting::set);
    finder.takeDirectives(board.occupancy().constraints());
    board
        .problem()
        .ifPresent(problem -> finder.takeInstances(problem.netlist().packing(), blocks.length));
    finder.partitionTheRest(Math.max(BLOCKS_PER_PART, (double) blocks.length / MOST_PARTS));
    return finder.macros;
  }

  private void take(IntStream some, int least) {
    int[] blocks = some.filter(waiting::get).toArray();
    if (blocks.length >= least) {
      Arrays.stream(blocks).forEach(waiting::clear);
      macros.add(blocks);
    }
  }

  private void takeDirectives(PlacementConstraints constraints) {
    constraints.floating().forEach(group -> take(Arrays.stream(group.blocks()), 1));
    // Reserved regions give all blocks one region, which says nothing of what belongs together.
    constraints.regions().keySet().stream()
        .collect(
            Collectors.groupingBy(
                constraints.regions()::get, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (region, blocks) -> {
              if (!region.rectangles().equals(Region.EVERYWHERE.rectangles())) {
                take(blocks.stream().mapToInt(Integer::intValue), LEAST_BLOCKS);
              }
            });
    constraints
        .macros()
        .forEach(
            macro -> take(macro.members().stream().mapToInt(Macro.Member::block), LEAST_BLOCKS));
  }

  /** A block is in the instance that its first atom is in. */
  private void takeInstances(Packing packing, int logicBlocks) {
    ScopeTree scopes = new ScopeTree(packing.circuit());
    double mostAtoms = (double) packing.circuit().atomCount() / LEAST_MACROS;
    int[] instanceOf = new int[packing.blockCount()];
    Arrays.fill(instanceOf, -1);
    waiting.stream()
        .forEach(
            block -> {
              int[] atoms = packing.cluster(block).atoms();
              for (int scope = atoms.length == 0 ? ScopeTree.TOP : scopes.scopeOf(atoms[0]);
                  scope != ScopeTree.TOP && scopes.size(scope) <= mostAtoms;
                  scope = scopes.parent(scope)) {
                instanceOf[block] = scope;
              }
            });
    Rows instances = Rows.groupBy(instanceOf, scopes.scopeCount());
    int least = Math.max(LEAST_BLOCKS, logicBlocks / (4 * MOST_PARTS));
    IntStream.range(0, instances.rowCount())
        .forEach(scope -> take(Arrays.stream(instances.row(scope)), least));
  }

  private void partitionTheRest(double partSize) {
    int[] rest = waiting.stream().toArray();
    if (rest.length == 0) {
      return;
    }
    int[] index = new int[board.occupancy().blockCount()];
    Arrays.setAll(index, block -> Arrays.binarySearch(rest, block));
    int count = (int) Math.max(1, Math.round(rest.length / partSize));
    Rows parts =
        Rows.groupBy(
            BlockParts.of(
                board.nets().merged(index, rest.length),
                count,
                board.random().nextLong(),
                Workers.of(board.options(), board.progress())),
            count);
    IntStream.range(0, count)
        .forEach(part -> take(Arrays.stream(parts.row(part)).map(i -> rest[i]), 1));
  }
}
