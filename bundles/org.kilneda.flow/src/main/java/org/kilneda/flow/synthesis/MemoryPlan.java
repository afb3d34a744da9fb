package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.flow.internal.blocks.RamModel;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Decides which memories are worth RAM blocks, and which shape of each RAM holds them in the
 * fewest. Yosys then fits the ports to one of those, or leaves the memory to be built from logic.
 */
final class MemoryPlan {
  /** The attribute with the number of the library that a memory is offered. */
  static final String LIBRARY = "kiln_library";

  /**
   * The attribute that is one more than that on the cells that are made of a memory, and else 0.
   */
  static final String PART_OF = "kiln_part_of";

  /** A memory of up to this many bits for each block that it would take stays in flip-flops. */
  static final int BLOCK_BITS = 128;

  /** A LUT holds many bits of a ROM, so that may be this many times as large. */
  private static final int ROM_DENSITY = 16;

  /** About what a memory costs in logic. Yosys keeps that in 32 bits. */
  private static final long LOGIC_COST = 1 << 29;

  /**
   * The attributes in which vendors' tools take a style. Yosys would fail on one that it cannot
   * follow.
   */
  private static final Pattern STYLE =
      Pattern.compile("(?i)(syn_)?r[ao]m_?(style|block)|logic_block");

  private static final Pattern LOGIC_STYLES =
      Pattern.compile("(?i).*(logic|register|distributed|lut|mlab|select_r[ao]m).*");
  private static final Pattern BLOCK_STYLES =
      Pattern.compile("(?i).*(block|ultra|huge|bram|ebr|uram|lsram|m\\d+k?|m-ram).*");

  /** What the attributes of a memory ask for. */
  enum Style {
    BLOCK,
    LOGIC,
    ANY
  }

  /** The blocks of one shape that a memory takes, in banks that each hold some of its words. */
  private record Fit(RamModel ram, RamModel.Shape shape, long banks, long blocks) {}

  /**
   * The RAMs that a memory is offered.
   *
   * @param costPerBit that of logic, which is so high that any block wins
   */
  record Library(String memory, String text, long costPerBit) {}

  private final List<Library> libraries = new ArrayList<>();
  private final Map<String, Integer> libraryByMemory = new HashMap<>();

  MemoryPlan(List<YosysModule.Cell> memories, List<RamModel> rams) {
    for (YosysModule.Cell memory : memories) {
      List<Fit> fits =
          rams.stream()
              .map(ram -> bestFit(memory, ram))
              .filter(fit -> isWorth(memory, fit.blocks()))
              .toList();
      if (!fits.isEmpty()) {
        libraryByMemory.put(memory.name(), libraries.size());
        libraries.add(
            new Library(
                memory.name(),
                fits.stream().map(fit -> entry(memory, fit)).collect(Collectors.joining()),
                Math.max(1, LOGIC_COST / Math.max(1, bitsOf(memory)))));
      }
    }
  }

  /** Returns whether a memory is to take so many blocks rather than logic. */
  static boolean isWorth(YosysModule.Cell memory, long blocks) {
    long leastBits = blocks * BLOCK_BITS * (memory.number("WR_PORTS") == 0 ? ROM_DENSITY : 1);
    Style style = styleOf(memory);
    return style == Style.ANY ? bitsOf(memory) > leastBits : style == Style.BLOCK;
  }

  static long bitsOf(YosysModule.Cell memory) {
    return memory.number("SIZE") * memory.number("WIDTH");
  }

  static Style styleOf(YosysModule.Cell memory) {
    String hints =
        memory.attributes().entrySet().stream()
            .filter(attribute -> STYLE.matcher(attribute.getKey()).matches())
            .map(
                attribute -> attribute.getKey() + " " + attribute.getValue().replaceAll("\\R", " "))
            .collect(Collectors.joining(" "));
    return LOGIC_STYLES.matcher(hints).matches()
        ? Style.LOGIC
        : BLOCK_STYLES.matcher(hints).matches() ? Style.BLOCK : Style.ANY;
  }

  private static Fit bestFit(YosysModule.Cell memory, RamModel ram) {
    Collection<Long> lanes = lanesOf(memory);
    return ram.shapes().stream()
        .map(
            shape -> {
              long banks = parts(memory.number("SIZE"), 1L << shape.addressBits());
              return new Fit(
                  ram,
                  shape,
                  banks,
                  banks * lanes.stream().mapToLong(bits -> parts(bits, shape.width())).sum());
            })
        .min(Comparator.comparingLong(Fit::blocks).thenComparingLong(Fit::banks))
        .orElseThrow();
  }

  /** Returns the widths of the parts of a word that have write enables of their own. */
  private static Collection<Long> lanesOf(YosysModule.Cell memory) {
    int width = (int) memory.number("WIDTH");
    List<Integer> enables = memory.connections().getOrDefault("WR_EN", List.of());
    return IntStream.range(0, width)
        .mapToObj(
            bit ->
                IntStream.iterate(bit, at -> at < enables.size(), at -> at + width)
                    .mapToObj(enables::get)
                    .toList())
        .collect(Collectors.groupingBy(lane -> lane, Collectors.counting()))
        .values();
  }

  /** A cell has no more address bits than the memory needs. */
  private static String entry(YosysModule.Cell memory, Fit fit) {
    long words = memory.number("SIZE") + Math.max(0, (int) memory.number("OFFSET"));
    int addressBits =
        Math.min(
            fit.shape().addressBits(),
            Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(words - 1)));
    int width = fit.ram().isSliced() ? 1 : fit.shape().width();
    long cells = fit.banks() * parts(memory.number("WIDTH"), width);
    return RamTypes.entry(
        fit.ram(), new RamModel.Shape(addressBits, width), (double) fit.blocks() / cells);
  }

  private static long parts(long whole, long part) {
    return (whole + part - 1) / part;
  }

  List<Library> libraries() {
    return libraries;
  }

  /** Returns whether a memory is offered to RAM blocks. */
  boolean offers(YosysModule.Cell memory) {
    return libraryByMemory.containsKey(memory.name());
  }

  /** Replaces the styles in a saved design by the numbers of the libraries. */
  void mark(Path design) throws IOException {
    RtlilEditor.rewrite(
        design,
        STYLE.asMatchPredicate(),
        (cell, attributes) -> {
          if (libraryByMemory.containsKey(cell)) {
            attributes.put(LIBRARY, libraryByMemory.get(cell).toString());
          }
        });
  }
}
