package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.formats.yosys.YosysModule;

/** Refuses what the device cannot do, and warns of what it does differently or at a high price. */
final class DesignReview {
  /** From this size on, a memory that ends up in logic is worth a warning. */
  private static final int LARGE_MEMORY_BITS = 1024;

  private static final String NO_TRI_STATE =
      "The pads have no output enable. Make the input, the output and the enable separate ports.";

  private final HardBlocks blocks;
  private final DiagnosticSink sink;

  /** A line in a loop or in a module with many instances is told of once. */
  private final Set<Diagnostic> findings = new LinkedHashSet<>();

  DesignReview(HardBlocks blocks, DiagnosticSink sink) {
    this.blocks = blocks;
    this.sink = sink;
  }

  /**
   * Reviews the design before it is mapped.
   *
   * @throws InputException if it cannot be implemented
   */
  void ofWords(YosysModule design) {
    for (YosysModule.Signal port : design.ports()) {
      if (port.direction().equals("inout") || port.bits().contains(YosysModule.FLOATING)) {
        error(
            "verilog.tri-state",
            design.declarationOf(port.name()).orElse(design.location()),
            "port \"" + port.name() + "\" is bidirectional or floats",
            NO_TRI_STATE);
      }
    }
    AsynchronousResets resets = new AsynchronousResets(design);
    for (YosysModule.Cell cell : design.cells()) {
      if (AsynchronousResets.hasOne(cell)) {
        reviewReset(cell, resets, placeOf(cell, design));
      } else {
        review(cell, placeOf(cell, design));
      }
    }
    conclude();
  }

  /**
   * Makes sure that only LUTs, flip-flops and hard blocks are left after mapping.
   *
   * @param memories those of the design before it was mapped
   * @throws InputException if not
   */
  void ofBits(YosysModule design, List<YosysModule.Cell> memories) {
    for (YosysModule.Cell memory : memories) {
      if (design.cells().stream().noneMatch(cell -> cell.isSliceOf(memory))) {
        reviewSoftMemory(memory, placeOf(memory, design));
      }
    }
    for (YosysModule.Cell cell : design.cells()) {
      if (!BlifEmitter.SOFT_CELLS.contains(cell.type()) && !blocks.has(cell.type())) {
        error(
            "verilog.unmapped",
            placeOf(cell, design),
            "Yosys could not turn its cell " + cell.type() + " into logic",
            cell.type().startsWith("$mem")
                ? "Write the memory on one edge of one clock."
                : "Express this with simpler operators.");
      }
    }
    conclude();
  }

  private static Location placeOf(YosysModule.Cell cell, YosysModule design) {
    return cell.location().line() > 0 ? cell.location() : design.location();
  }

  private void review(YosysModule.Cell cell, Location where) {
    switch (cell.type()) {
      case "$dlatch", "$adlatch", "$dlatchsr", "$sr" ->
          error(
              "verilog.latch",
              where,
              "this makes a level-sensitive latch, and the device has only flip-flops",
              "Assign the signal in every branch, or store it on a clock edge.");
      case "$tribuf", "$_TBUF_" ->
          error("verilog.tri-state", where, "this drives a port with a tri-state", NO_TRI_STATE);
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
    findings.add(
        Diagnostic.warning(
            "verilog.asynchronous-reset",
            where,
            lack + "acts at once, but lasts only if it is held over a clock edge",
            resets.hasDerivedClock(register)
                ? "Logic makes this register's clock: see that it runs while the reset is held."
                : "Hold it for a whole cycle, or make it synchronous."));
  }

  private void reviewSoftMemory(YosysModule.Cell memory, Location where) {
    long bits = memory.number("SIZE") * memory.number("WIDTH");
    if (bits < LARGE_MEMORY_BITS) {
      return;
    }
    String reason = "its ports do not match those of the RAM blocks";
    String remedy = "Use one clock and at most two ports, and have a port read what it writes.";
    if (blocks.ramShapes().isEmpty()) {
      reason = "the architecture has no RAM with VTR's models single_port_ram or dual_port_ram";
      remedy = "Choose one that has.";
    } else if (memory.parameters().get("INIT").chars().anyMatch(bit -> bit != 'x')) {
      reason = "it has initial contents, which RAM blocks lack";
      remedy = "To use a block, write the contents after reset.";
    } else if (memory.parameters().get("RD_CLK_ENABLE").contains("0")) {
      reason = "it is read without a clock";
      remedy = "To use a block, register what is read.";
    }
    String name = memory.name();
    findings.add(
        Diagnostic.warning(
            "verilog.soft-memory",
            where,
            "memory \"" + name + "\" of " + bits + " bits is built from logic, because " + reason,
            remedy));
  }

  private void reviewInstance(YosysModule.Cell cell, Location where) {
    HardBlocks.Box box = blocks.boxes().get(cell.type());
    String module = "\"" + cell.type() + "\"";
    if (box == null) {
      error(
          "verilog.unknown-module",
          where,
          "module " + module + " has no contents in these files, and is no hard block",
          "Add the file that defines it, or choose an architecture that has it.");
      return;
    }
    if (!box.ports().containsAll(cell.connections().keySet())) {
      error(
          "verilog.hard-block-port",
          where,
          "this connects a port that hard block " + module + " lacks, or connects by position",
          "Connect these by name: " + String.join(", ", box.ports()) + ".");
    }
    if (!cell.parameters().isEmpty()) {
      findings.add(
          Diagnostic.warning(
              "verilog.hard-block-parameter",
              where,
              "the parameters of hard block " + module + " are ignored",
              "Remove them; its size follows from what is connected."));
    }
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
