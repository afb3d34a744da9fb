package org.kilneda.flow.synthesis;

import java.util.List;
import java.util.stream.Stream;
import org.kilneda.flow.internal.blocks.RamModel;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Why a memory of some size is built from logic, as a clause, and what would get it a RAM block.
 */
record SoftMemoryCause(String reason, String remedy) {
  private static final String OTHER_FABRIC = "Choose an architecture that has, such as --arch rtl.";

  /** Takes whether the memory was offered to the blocks at all. */
  static SoftMemoryCause of(YosysModule.Cell memory, List<RamModel> rams, boolean wasOffered) {
    if (rams.isEmpty()) {
      return new SoftMemoryCause(
          "no model of the architecture is known to be a RAM",
          "If one is, name it in a mapping file (--mapping). Else choose an architecture that has"
              + " RAMs.");
    }
    if (!wasOffered) {
      return new SoftMemoryCause(
          "it would use at most "
              + MemoryPlan.BLOCK_BITS
              + " bits of each block that its width needs",
          "To use blocks all the same, mark it (* ram_style = \"block\" *).");
    }
    if (memory.parameters().get("RD_CLK_ENABLE").contains("0")) {
      return new SoftMemoryCause(
          "it is read without a clock, or at an address whose register has a reset or an initial"
              + " value",
          "To use a block, register what is read, with no logic between.");
    }
    if (memory.parameters().get("INIT").chars().anyMatch(bit -> bit != 'x')
        && rams.stream().allMatch(ram -> ram.roles().initialParameter().isEmpty())) {
      return new SoftMemoryCause(
          "it has initial contents, which the RAM blocks have not", OTHER_FABRIC);
    }
    long clocks =
        Stream.of("RD_CLK", "WR_CLK")
            .flatMap(port -> memory.connections().getOrDefault(port, List.of()).stream())
            .distinct()
            .count();
    if (rams.stream()
        .allMatch(
            ram -> ram.ports().stream().map(RamModel.Port::clock).distinct().count() < clocks)) {
      return new SoftMemoryCause(
          "it has " + clocks + " clocks, which the RAM blocks have not", OTHER_FABRIC);
    }
    return new SoftMemoryCause(
        "no RAM block can be made to behave like its "
            + memory.number("WR_PORTS")
            + " write and "
            + memory.number("RD_PORTS")
            + " read ports",
        "Use fewer ports, and mark it (* no_rw_check *) if it does not matter what is read of a"
            + " word while that is written.");
  }
}
