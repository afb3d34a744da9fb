package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.flow.internal.blocks.HardBlocks;

/** Writes the two Yosys scripts for an architecture, and the files that they read. */
final class Scripts {
  /** A memory of up to about this many bits per block that it would take stays in flip-flops. */
  private static final int BLOCK_COST = 128;

  private static final String REGISTERS = "registers.txt";
  private static final String ASYNCHRONOUS_FLIP_FLOPS =
      "t:$_DFF_???_ t:$_DFFE_????_ t:$_DFFSR* t:$_ALDFF*";

  private final Workspace workspace;
  private final HardBlocks blocks;
  private final StringBuilder script = new StringBuilder();

  Scripts(Workspace workspace, HardBlocks blocks) {
    this.workspace = workspace;
    this.blocks = blocks;
  }

  /** Returns the script that reads, flattens and simplifies the design. */
  String elaboration(Optional<String> top) throws IOException {
    script.append(reading(workspace, top));
    // Black boxes come last, so that the user's modules win, and no connection is padded.
    add("read_verilog -lib -nooverwrite " + workspace.write("boxes.v", blackBoxes()));
    add("proc");
    // Else a flattened cell would have the position of each instance above it, besides its own.
    add("setattr -unset src * %C", "setattr -unset keep_hierarchy");
    add("setattr -mod -unset keep_hierarchy", "flatten", "chformal -remove", "delete t:$print");
    // Until wires are merged, the one on a flip-flop's output is the register as it was declared.
    add("select -write " + REGISTERS + " t:$*dff* %x1:+[Q] t:* %d");
    add("tribuf -logic", "opt_expr", "opt_clean", "check", "opt -nodffe -nosdff", "opt");
    add("wreduce", "peepopt", "opt_clean", "memory -nomap", "opt_clean");
    add("write_rtlil words.il");
    return finish();
  }

  /** Returns the names of the wires that are registers, once the first script has run. */
  Set<String> registers() throws IOException {
    return new String(Files.readAllBytes(workspace.file(REGISTERS)), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.substring(line.indexOf('/') + 1))
        .collect(Collectors.toSet());
  }

  /** Returns the script that maps the result of the first to hard blocks, LUTs and flip-flops. */
  String mapping() throws IOException {
    add("read_rtlil words.il", "setattr -mod -unset keep =A:prunable");
    if (!blocks.ramShapes().isEmpty()) {
      add("memory_libmap -lib " + workspace.write("rams.txt", ramLibrary()));
    }
    add("techmap -map " + rules("memories.v"));
    if (blocks.has(HardBlocks.MULTIPLIER)) {
      String limits =
          " -D A_LIMIT=" + blocks.widerFactor() + " -D B_LIMIT=" + blocks.narrowerFactor();
      add("techmap -map " + rules("multipliers.v") + limits, "opt_expr", "wreduce", "opt_clean");
    }
    if (blocks.has(HardBlocks.ADDER)) {
      add("techmap -map " + rules("adders.v"));
    }
    add(
        "alumacc",
        "opt -fast -full",
        "memory_map",
        "opt -full",
        "simplemap t:$adff* t:$aldff* t:$dffsr*");
    add("rename -wire -suffix " + RegisterVariables.MARK + " " + ASYNCHRONOUS_FLIP_FLOPS);
    add("async2sync", "autoname c:*" + RegisterVariables.MARK, "techmap");
    add("opt -fast", "dfflegalize -cell $_DFF_?_ 01", "techmap");
    add("abc -lut " + blocks.library().lutSize(), "opt_clean");
    return finish();
  }

  /** Returns the script that reads the sources, and derives each module that the top one uses. */
  static String reading(Workspace workspace, Optional<String> top) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int source = 0; source < workspace.sources().size(); source++) {
      text.append(readCommand(workspace, source)).append('\n');
    }
    return text + "hierarchy " + top.map(name -> "-top " + name).orElse("-auto-top") + "\n";
  }

  private static String readCommand(Workspace workspace, int source) throws IOException {
    StringBuilder command = new StringBuilder("read_verilog");
    if (Synthesis.isSystemVerilog(workspace.sources().get(source))) {
      command.append(" -sv");
    }
    int count = workspace.sources().size();
    for (int i = 0; i < count; i++) {
      command.append(" -I").append(Workspace.folderOf((source + i) % count));
    }
    return command.append(' ').append(workspace.stage(source)).toString();
  }

  private String blackBoxes() {
    StringBuilder text = new StringBuilder();
    blocks.boxes().forEach((type, box) -> text.append(declaration(type, box)));
    return text.toString();
  }

  private static String declaration(String type, HardBlocks.Box box) {
    StringJoiner ports = new StringJoiner(", ");
    for (int index = 0; index < box.ports().size(); index++) {
      CellModel.Port port = box.model().port(index);
      String direction = port.kind() == PortKind.OUTPUT ? "output" : "input";
      int highest = Math.max(0, port.width() - 1);
      ports.add(direction + " [" + highest + ":0] " + escaped(box.ports().get(index)));
    }
    // Until the design is reviewed: an instance whose output is misspelt would be swept unseen.
    String keep = box.model().neverPruned() ? "(* keep *) " : "(* keep, prunable *) ";
    return keep + "module " + escaped(type) + "(" + ports + ");\nendmodule\n";
  }

  private static String escaped(String name) {
    return "\\" + name.replaceAll("[^!-~]|[`\"]", "_") + " ";
  }

  /**
   * Describes the RAMs as VTR's simulation models have them: one clock, no initial contents, and a
   * port reads what it writes. Yosys adds the logic for any other behaviour that the design has.
   */
  private String ramLibrary() {
    StringBuilder text = new StringBuilder();
    for (HardBlocks.RamShape shape : blocks.ramShapes()) {
      boolean dual = shape.type().equals(HardBlocks.DUAL_PORT_RAM);
      text.append("ram block ").append(dual ? "$__DUAL_PORT_" : "$__SINGLE_PORT_");
      text.append(" {\n  option \"ABITS\" ").append(shape.addressBits());
      text.append(" abits ").append(shape.addressBits());
      text.append(";\n  option \"WIDTH\" ").append(shape.width());
      text.append(" width ").append(shape.width());
      text.append(";\n  cost ").append(dual ? BLOCK_COST + 1 : BLOCK_COST);
      text.append(";\n  init none;\n  port srsw ");
      text.append(dual ? "\"A\" \"B\" { clock posedge \"C\";" : "\"A\" { clock posedge;");
      text.append(" rdwr new; }\n}\n");
    }
    return text.toString();
  }

  private String rules(String name) throws IOException {
    try (InputStream in = Scripts.class.getResourceAsStream(name)) {
      return workspace.write(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private void add(String... commands) {
    for (String command : commands) {
      script.append(command).append('\n');
    }
  }

  private String finish() {
    add("write_json " + Yosys.RESULT);
    String text = script.toString();
    script.setLength(0);
    return text;
  }
}
