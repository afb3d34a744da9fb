package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.PadNames;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.blocks.VtrRam;
import org.kilneda.formats.yosys.YosysModule;

/** Refuses what the device cannot do, and warns of what it does differently or at a high price. */
final class DesignReview {
  private static final String RTL_FABRIC = "--arch rtl";

  /** The parameters of VTR's RAMs, which say what the widths of their connections say too. */
  private static final Set<String> RAM_SIZES = Set.of("ADDR_WIDTH", "DATA_WIDTH");

  private final Target target;
  private final HardBlocks blocks;
  private final DiagnosticSink sink;

  /** A line in a loop or in a module with many instances is told of once. */
  private final Set<Diagnostic> findings = new LinkedHashSet<>();

  DesignReview(Target target, DiagnosticSink sink) {
    this.target = target;
    blocks = target.blocks();
    this.sink = sink;
  }

  /**
   * Reviews the design before it is mapped.
   *
   * @throws InputException if it cannot be implemented
   */
  void ofWords(YosysModule design) {
    AsynchronousResets resets = new AsynchronousResets(design);
    for (YosysModule.Cell cell : design.cells()) {
      if (isResetByLogic(cell)) {
        reviewReset(cell, resets, placeOf(cell, design));
      } else {
        review(cell, placeOf(cell, design));
      }
    }
    conclude();
  }

  /** Notes a cell that is given a Z but cannot store it, to be reported with the next review. */
  void ofLostZ(YosysModule.Cell cell, YosysModule design) {
    warn(
        "verilog.lost-z",
        placeOf(cell, design),
        "a table, or a register with both a set and a reset, cannot hold a Z, and gives 0 or 1 in"
            + " its place",
        "To release a port, keep an enable of its own, and write port = enable ? value : 1'bz.");
  }

  /** Says why memories are built from logic, given the design with only those. */
  void ofSoftMemories(YosysModule design, MemoryPlan plan) {
    for (YosysModule.Cell memory : design.memories()) {
      MemoryPlan.Style style = MemoryPlan.styleOf(memory);
      // A name of Yosys's own is that of a table which it has made of a case statement.
      if ((plan.offers(memory) || MemoryPlan.isWorth(memory, 1))
          && (style == MemoryPlan.Style.BLOCK || !memory.name().startsWith("$"))) {
        SoftMemoryCause why = SoftMemoryCause.of(memory, blocks.rams(), plan.offers(memory));
        warn(
            "verilog.soft-memory",
            placeOf(memory, design),
            "memory \""
                + memory.name()
                + "\" of "
                + MemoryPlan.bitsOf(memory)
                + " bits is built from logic, because "
                + why.reason(),
            why.remedy());
      }
    }
    conclude();
  }

  /**
   * Makes sure that only LUTs, flip-flops and hard blocks are left after mapping.
   *
   * @throws InputException if not
   */
  void ofBits(YosysModule design) {
    reviewPads(design);
    for (YosysModule.Cell cell : design.cells()) {
      if (!target.takes(cell)) {
        error(
            "verilog.unmapped",
            placeOf(cell, design),
            "Yosys could not turn its cell " + cell.type() + " into logic",
            switch (cell.type()) {
              case "$mem_v2" ->
                  "Write the memory on one edge of one clock, or choose an architecture whose RAMs"
                      + " have its ports.";
              case "$pow" -> "Make the exponent a constant that is not negative, or the base 2.";
              default -> "Express this with simpler operators.";
            });
      }
    }
    Set<String> types =
        design.cells().stream()
            .map(YosysModule.Cell::type)
            .filter(target.flipFlops().bindings()::containsKey)
            .map(type -> target.bindings().get(type).model().name())
            .collect(Collectors.toSet());
    blocks.flipFlops().stream()
        .filter(model -> model.roles().isGuessed() && types.contains(model.model().name()))
        .forEach(
            model ->
                warn(
                    "verilog.guessed-model",
                    design.location(),
                    "the ports of model \""
                        + model.model().name()
                        + "\" leave open what it does; it is taken for a flip-flop with "
                        + model.roles().settings().entrySet().stream()
                            .map(Object::toString)
                            .collect(Collectors.joining(" ")),
                    "Confirm or correct that in a mapping file (--mapping)."));
    conclude();
  }

  private void reviewPads(YosysModule design) {
    Set<Integer> released =
        design.cells().stream()
            .filter(
                cell ->
                    cell.type().equals(TriStatePads.CELL)
                        && TriStatePads.drives(cell)
                        && !TriStatePads.isNeverReleased(cell))
            .map(cell -> cell.bit("PAD"))
            .collect(Collectors.toSet());
    for (YosysModule.Signal port : design.ports()) {
      if (blocks.padBuffer().isEmpty() && port.bits().stream().anyMatch(released::contains)) {
        warn(
            "verilog.tri-state",
            design.declarationOf(port.name()).orElse(design.location()),
            "the pads have no output enable, so port \""
                + port.name()
                + "\" is split: its enable is a pad of its own, whose name ends in "
                + PadNames.ENABLE,
            "Join them with a buffer outside the device, or choose an architecture with"
                + " bidirectional pads, such as "
                + RTL_FABRIC
                + ".");
      }
    }
  }

  private boolean isResetByLogic(YosysModule.Cell cell) {
    return AsynchronousResets.hasOne(cell)
        && !target.flipFlops().hasAsynchronous(!cell.connections().containsKey("ARST"));
  }

  private static Location placeOf(YosysModule.Cell cell, YosysModule design) {
    return cell.location().line() > 0 ? cell.location() : design.location();
  }

  private void review(YosysModule.Cell cell, Location where) {
    switch (cell.type()) {
      case "$dlatch", "$adlatch", "$dlatchsr", "$sr" ->
          warn(
              "verilog.latch",
              where,
              "this makes a level-sensitive latch, which is built as a LUT that feeds itself: it"
                  + " has no initial value, and its enable is not timed as a clock",
              "Assign the signal in every branch, or store it on a clock edge.");
      case TriStatePads.CELL -> {}
      default -> {
        if (!cell.type().startsWith("$")) {
          reviewInstance(cell, where);
        }
      }
    }
  }

  /** Yosys builds an asynchronous reset from a synchronous one and a gate on the output. */
  private void reviewReset(YosysModule.Cell register, AsynchronousResets resets, Location where) {
    String lack = "the flip-flops have no asynchronous set or reset: this one ";
    if (resets.stopsClockOf(register)) {
      error(
          "verilog.reset-stops-clock",
          where,
          lack
              + "needs a clock edge, but stops its own clock, so it can never act on this"
              + " architecture",
          "Keep the clock running during reset, or use the undivided clock with an enable.");
      return;
    }
    warn(
        "verilog.asynchronous-reset",
        where,
        lack + "acts at once, but lasts only if it is held over a clock edge",
        resets.hasDerivedClock(register)
            ? "Logic makes this register's clock: see that it runs while the reset is held."
            : "Hold it for a whole cycle, or choose an architecture that has them, such as "
                + RTL_FABRIC
                + ".");
  }

  private void reviewInstance(YosysModule.Cell cell, Location where) {
    Optional<VtrRam> ram = VtrRam.named(cell.type());
    Optional<List<String>> ports =
        Optional.ofNullable(blocks.boxes().get(cell.type()))
            .map(HardBlocks.Box::ports)
            .or(() -> ram.map(VtrRam::ports));
    String module = "\"" + cell.type() + "\"";
    if (ports.isEmpty()) {
      error(
          "verilog.unknown-module",
          where,
          "module " + module + " has no contents in these files, and is no hard block",
          "Add the file that defines it, or choose an architecture that has it.");
      return;
    }
    if (!ports.get().containsAll(cell.connections().keySet())) {
      error(
          "verilog.hard-block-port",
          where,
          "this connects a port that hard block " + module + " lacks, or connects by position",
          "Connect these by name: " + String.join(", ", ports.get()) + ".");
    }
    if (!(ram.isPresent() ? RAM_SIZES : Set.<String>of()).containsAll(cell.parameters().keySet())) {
      warn(
          "verilog.hard-block-parameter",
          where,
          "the parameters of hard block " + module + " are ignored",
          "Remove them; its size follows from what is connected.");
    }
  }

  private void warn(String code, Location where, String cause, String remedy) {
    findings.add(Diagnostic.warning(code, where, cause, remedy));
  }

  private void error(String code, Location where, String cause, String remedy) {
    findings.add(Diagnostic.error(code, where, cause, remedy));
  }

  private void conclude() {
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic finding : findings) {
      if (finding.severity() == Severity.ERROR) {
        errors.add(finding);
      } else {
        sink.report(finding);
      }
    }
    findings.clear();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }
}
