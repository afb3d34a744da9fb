package org.kilneda.place.classic.macro;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.anneal.Anneals;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.classic.internal.SiteGrid;
import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.Occupancy;

/**
 * Decides which macros are hard, and takes their layouts from the library or anneals them alone and
 * adds them to it. One with no net of its own has no layout to keep.
 *
 * <p>A macro is known by the nets within it, with its blocks in an order that follows from those
 * nets and not from names. Two that are alike but for the order of blocks which the nets cannot
 * tell apart may go unrecognised.
 */
final class MacroShaper {
  private static final int REFINEMENTS = 4;
  private static final int DIGEST_BYTES = 12;

  private final Board board;
  private final SiteGrid lattice;

  /** A macro's blocks in their order, and their nets. */
  private record Known(int[] blocks, Connectivity nets, String digest) {}

  MacroShaper(Board board, SiteGrid lattice) {
    this.board = board;
    this.lattice = lattice;
  }

  List<FloorplanMacro> shape(List<int[]> macros) {
    List<Known> known = macros.stream().map(this::identify).toList();
    Map<String, Long> uses =
        known.stream().collect(Collectors.groupingBy(Known::digest, Collectors.counting()));
    Set<String> given = board.macros().shapes().keySet();
    board.note(
        "library_macros", known.stream().filter(macro -> given.contains(macro.digest)).count());
    return known.stream()
        .map(
            macro -> {
              boolean isHard =
                  switch (board.options().get(ClassicOptions.HARD_MACROS)) {
                    case NONE -> false;
                    case REPEATED -> uses.get(macro.digest) > 1 || given.contains(macro.digest);
                    case ALL -> true;
                  };
              return new FloorplanMacro(
                  macro.blocks,
                  isHard
                          && macro.nets.netCount() > 0
                          && Arrays.stream(macro.blocks).allMatch(board.occupancy()::isLoose)
                      ? shapeOf(macro)
                      : Optional.empty());
            })
        .toList();
  }

  private Connectivity netsWithin(int[] blocks) {
    int[] index = new int[board.occupancy().blockCount()];
    Arrays.fill(index, -1);
    IntStream.range(0, blocks.length).forEach(i -> index[blocks[i]] = i);
    return board.nets().merged(index, blocks.length);
  }

  private Known identify(int[] blocks) {
    long[] colours = coloursOf(Incidence.of(netsWithin(blocks)));
    int[] ordered =
        Arrays.stream(IndexSort.of(IntStream.range(0, blocks.length), i -> colours[i]))
            .map(i -> blocks[i])
            .toArray();
    Connectivity nets = netsWithin(ordered);
    Rows rows = Incidence.of(nets).netBlocks();
    String text =
        blocks.length
            + IntStream.range(0, rows.rowCount())
                .mapToObj(net -> Arrays.toString(rows.row(net)))
                .sorted()
                .collect(Collectors.joining());
    return new Known(
        ordered,
        nets,
        HexFormat.of()
            .formatHex(
                SourceFile.newDigest().digest(text.getBytes(StandardCharsets.UTF_8)),
                0,
                DIGEST_BYTES));
  }

  /** Gives each block a hash of its surroundings, as the test of Weisfeiler and Leman does. */
  private static long[] coloursOf(Incidence nets) {
    long[] colours = new long[nets.blockNets().rowCount()];
    long[] netColours = new long[nets.netBlocks().rowCount()];
    for (int round = 0; round < REFINEMENTS; round++) {
      Arrays.setAll(netColours, net -> mixed(nets.netBlocks().row(net), colours));
      Arrays.setAll(
          colours, block -> colours[block] + mixed(nets.blockNets().row(block), netColours));
    }
    return colours;
  }

  private static long mixed(int[] items, long[] colours) {
    return Arrays.stream(items)
        .mapToLong(item -> new SplittableRandom(colours[item]).nextLong())
        .sum();
  }

  /** Returns nothing if the layout does not suit the macro or the device. */
  private Optional<MacroLibrary.Shape> shapeOf(Known macro) {
    if (!board.macros().shapes().containsKey(macro.digest)) {
      board.learn(macro.digest, anneal(macro.nets));
    }
    return Optional.of(board.macros().shapes().get(macro.digest))
        .filter(
            shape ->
                shape.offsets().size() == macro.blocks.length
                    && shape.width() <= lattice.columns()
                    && shape.height() <= lattice.rows());
  }

  /**
   * Anneals on the squarest box that has room, with its spare sites at the top of the last column.
   */
  private MacroLibrary.Shape anneal(Connectivity nets) {
    int count = nets.blockCount();
    int side = (int) Math.ceil(Math.sqrt(count));
    int[] slots = new int[side * side];
    Arrays.fill(slots, 0, count, 1);
    BitSet all = new BitSet();
    all.set(0, count);
    Occupancy box =
        new Occupancy(
            nets,
            Sites.within(Device.bare(side, side), slots),
            Collections.nCopies(count, all).toArray(BitSet[]::new));
    box.reseat(IntStream.range(0, count).toArray());
    board.inner(box).annealer(Anneals.scheduleOf(board, 1)).anneal();
    return new MacroLibrary.Shape(
        IntStream.range(0, count)
            .mapToObj(block -> new MacroLibrary.Offset(box.x(block), box.y(block)))
            .toList());
  }
}
