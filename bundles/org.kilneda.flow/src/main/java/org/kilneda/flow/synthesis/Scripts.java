package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.flow.internal.blocks.HardBlocks;

/** Writes the Yosys scripts for an architecture, and the files that they read. */
final class Scripts {
  /** Where one script leaves the design for the next. */
  static final String DESIGN = "design.il";

  /** The design before it is flattened. */
  static final String MODULES = "modules.json";

  /** The flip-flops and the wires, before the flip-flops are fitted to the architecture. */
  static final String REGISTERS = "registers.json";

  /** The design just before its gates are mapped to LUTs. */
  static final String GATES = "gates.json";

  /** More than the number in any name that a run of Yosys makes. */
  static final int PAST_ANY_NUMBER = 500_000_000;

  private static final String VARIABLES = "variables.txt";

  /** The attributes that keep a register from being merged with an equal one. */
  private static final List<String> PRESERVING =
      List.of(
          "keep", "dont_touch", "preserve", "dont_merge", "syn_preserve", "syn_keep", "async_reg");

  private final Workspace workspace;
  private final Target target;
  private final StringBuilder script = new StringBuilder();

  Scripts(Workspace workspace, Target target) {
    this.workspace = workspace;
    this.target = target;
  }

  /** Returns the script that turns processes into cells, after commands that read the design. */
  String elaboration(String reading) throws IOException {
    elaborate(reading);
    return finish("write_rtlil " + DESIGN, "write_json " + MODULES);
  }

  private void elaborate(String reading) throws IOException {
    script.append(reading);
    // Black boxes come last, so that the user's modules win, and no connection is padded.
    add("read_verilog -lib -nooverwrite " + workspace.write("boxes.v", target.declarations()));
    add("proc -noopt");
    String preserved =
        PRESERVING.stream()
            .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT)))
            .map(name -> " a:" + name + " %u")
            .collect(Collectors.joining());
    add("setattr -set keep 1 a:keep" + preserved + " w:* %i %x1:+[Q] t:$*dff* %i");
  }

  /** Returns the script that flattens and simplifies a design that has no Z. */
  String flattening() throws IOException {
    add("read_rtlil " + DESIGN, "opt_expr -keepdc");
    flatten();
    add("opt_clean", TriStatePads.COMMAND);
    return simplification();
  }

  /**
   * Returns the script that flattens a design as {@link HighImpedance} needs it. It starts from the
   * sources, as Yosys 0.23 writes Z as X in RTLIL.
   */
  String flatteningWithBuffers(String reading) throws IOException {
    // Reading a port in a process must not become reading what is assigned to it.
    elaborate(reading + "insbuf\n");
    add("insbuf");
    flatten();
    return finish("write_json " + Yosys.RESULT);
  }

  /** Returns the script that simplifies a flat design in a JSON file, whose Z is resolved. */
  String simplificationOf(String json) throws IOException {
    add(readingJson(workspace, json, 2 * PAST_ANY_NUMBER), TriStatePads.COMMAND);
    return simplification();
  }

  /**
   * Returns the commands that read JSON. It lacks the counter that keeps Yosys's new names apart
   * from old ones.
   */
  static String readingJson(Workspace workspace, String json, int firstNumber) throws IOException {
    return "read_rtlil "
        + workspace.write("counter.il", "autoidx " + firstNumber + "\n")
        + "\nread_json "
        + json;
  }

  private void flatten() {
    // Else a flattened cell would have the position of each instance above it, besides its own.
    add("setattr -unset src * %C", "setattr -unset keep_hierarchy");
    add("setattr -mod -unset keep_hierarchy", "flatten", "chformal -remove", "delete t:$print");
    // Until wires are merged, the one on a flip-flop's output is the register as it was declared.
    add("select -write " + VARIABLES + " t:$*dff* t:$*dlatch* %u %x1:+[Q] t:* %d m:*");
  }

  /**
   * Returns the script that replaces the marked instances of RAMs, and simplifies the design again.
   */
  String standIns(RamInstances instances) throws IOException {
    add("read_rtlil " + DESIGN);
    for (int number = 0; number < instances.standInCount(); number++) {
      add("read_verilog " + workspace.write("stand-in" + number + ".v", instances.standIn(number)));
      add(
          "chtype -set \\"
              + RamInstances.MODULE
              + number
              + " a:"
              + RamInstances.STAND_IN
              + "="
              + number);
    }
    add("proc", "flatten");
    return simplification();
  }

  private String simplification() throws IOException {
    add(
        "opt_expr",
        "opt_clean",
        "check",
        "opt -nodffe -nosdff",
        "techmap -map " + workspace.resource("powers.v"));
    add("opt", "wreduce", "peepopt", "opt_clean");
    add(
        "opt_mem",
        "opt_mem_priority",
        "opt_mem_feedback",
        "memory_bmux2rom",
        "memory_collect",
        "opt_clean");
    return finish("write_rtlil " + DESIGN, "write_json " + Yosys.RESULT);
  }

  /** Returns the names of the registers and the memories, once the first script has run. */
  Set<String> variables() throws IOException {
    return new String(Files.readAllBytes(workspace.file(VARIABLES)), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.substring(line.indexOf('/') + 1))
        .collect(Collectors.toSet());
  }

  /** Returns the script that maps memories. Its result has those that are left to logic. */
  String memories(MemoryPlan plan) throws IOException {
    add("read_rtlil " + DESIGN, "setattr -mod -unset keep =A:prunable");
    // Only a block takes in the registers around it; in logic they keep their places and names.
    add("memory_dff a:" + MemoryPlan.LIBRARY, "opt_clean", "memory_share", "opt_clean");
    add(claimOfNewCells(-1));
    for (int number = 0; number < plan.libraries().size(); number++) {
      MemoryPlan.Library library = plan.libraries().get(number);
      add(
          "memory_libmap -logic-cost-ram %1$s -logic-cost-rom %1$s -lib %2$s a:%3$s=%4$s"
              .formatted(
                  library.costPerBit(),
                  workspace.write("rams" + number + ".txt", library.text()),
                  MemoryPlan.LIBRARY,
                  number),
          claimOfNewCells(number));
    }
    return finish(
        "json -o " + Yosys.RESULT + " t:$mem_v2 x:*", "memory_map", "write_rtlil " + DESIGN);
  }

  private static String claimOfNewCells(int library) {
    return "setattr -set %1$s %2$s c:* a:%1$s %%d".formatted(MemoryPlan.PART_OF, library + 1);
  }

  /** Returns the script that maps all else to hard blocks, LUTs and flip-flops. */
  String logic() throws IOException {
    HardBlocks blocks = target.blocks();
    add("read_rtlil " + DESIGN);
    if (blocks.has(HardBlocks.MULTIPLIER)) {
      String limits =
          " -D A_LIMIT=" + blocks.widerFactor() + " -D B_LIMIT=" + blocks.narrowerFactor();
      add(
          "techmap -map " + workspace.resource("multipliers.v") + limits,
          "opt_expr",
          "wreduce",
          "opt_clean");
    }
    if (blocks.has(HardBlocks.ADDER)) {
      add("techmap -map " + workspace.resource("adders.v"));
    }
    // The LUTs of a mapped netlist stay as they are, if they fit.
    String lowering = "techmap t:$lut r:WIDTH<=" + blocks.library().lutSize() + " %i %n";
    add("alumacc", "opt -full", lowering, "opt -fast");
    add("json -o " + REGISTERS + " w:* w:$* %d t:$_*DFF* t:$_DLATCH*");
    target.flipFlops().legalisation().forEach(this::add);
    // An inverter before a control must not go back into the type of its flip-flop. Each
    // flip-flop has got one of its own, which ABC would keep.
    add(lowering, "opt_expr -noclkinv", "opt_merge t:$_NOT_", "opt_clean", "write_json " + GATES);
    return finish(
        "abc -lut " + blocks.library().lutSize(), "opt_clean", "write_json " + Yosys.RESULT);
  }

  private void add(String... commands) {
    for (String command : commands) {
      script.append(command).append('\n');
    }
  }

  private String finish(String... commands) {
    add(commands);
    String text = script.toString();
    script.setLength(0);
    return text;
  }
}
