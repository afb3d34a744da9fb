package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.formats.sdc.RegisterNames;
import org.kilneda.formats.yosys.YosysModule;

/** Writes a mapped module as BLIF that VPR reads too, noting the origin of each line. */
final class BlifEmitter {
  private static final String LUT = "$lut";
  private static final String RISING_EDGE = "$_DFF_P_";
  private static final String FALLING_EDGE = "$_DFF_N_";

  /** The types of cell that need no hard block. */
  static final Set<String> SOFT_CELLS = Set.of(LUT, RISING_EDGE, FALLING_EDGE);

  private final YosysModule design;
  private final HardBlocks blocks;
  private final NetNames names;
  private final Map<Integer, Character> initialValues = new HashMap<>();
  private final Map<String, CellModel> usedModels = new TreeMap<>();
  private final Set<Integer> usedConstants = new TreeSet<>();
  private final Set<Integer> states = new HashSet<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Location> origins = new ArrayList<>();
  private Location origin;

  private BlifEmitter(YosysModule design, HardBlocks blocks, Map<Integer, List<String>> variables) {
    this.design = design;
    this.blocks = blocks;
    names = new NetNames(design, variables);
    for (YosysModule.Signal wire : design.wires()) {
      String initial = wire.initial();
      for (int i = 0; i < Math.min(initial.length(), wire.bits().size()); i++) {
        char value = initial.charAt(initial.length() - 1 - i);
        if (value == '0' || value == '1') {
          initialValues.put(wire.bits().get(i), value);
        }
      }
    }
  }

  static SynthesizedNetlist emit(
      YosysModule design,
      HardBlocks blocks,
      List<Location> cellOrigins,
      Map<Integer, List<String>> variables) {
    return new BlifEmitter(design, blocks, variables).emit(cellOrigins, variables);
  }

  private SynthesizedNetlist emit(
      List<Location> cellOrigins, Map<Integer, List<String>> variables) {
    origin = design.location();
    origins.add(origin);
    String name = NetNames.plain(design.name());
    line(".model " + (blocks.has(name) ? name + "_top" : name));
    for (YosysModule.Signal port : design.ports()) {
      origin = design.declarationOf(port.name()).orElse(design.location());
      line("." + port.direction() + "s " + String.join(" ", names.padsOf(port)));
    }
    for (int cell = 0; cell < cellOrigins.size(); cell++) {
      origin = cellOrigins.get(cell);
      cell(design.cells().get(cell));
    }
    design.ports().forEach(this::buffers);
    origin = design.location();
    variables.forEach((bit, held) -> held.forEach(variable -> alias(bit, variable)));
    for (int constant : usedConstants) {
      line(".names " + names.of(constant));
      if (constant == YosysModule.ONE) {
        line("1");
      }
    }
    line(".end");
    usedModels.values().forEach(this::blackBox);
    return new SynthesizedNetlist(text.toString(), List.copyOf(origins));
  }

  /** Drives the outputs that are constants, or copies of another port. */
  private void buffers(YosysModule.Signal port) {
    origin = design.declarationOf(port.name()).orElse(design.location());
    for (int i = 0; i < port.bits().size(); i++) {
      String net = net(port.bits().get(i));
      String pad = names.padsOf(port).get(i);
      if (!net.equals(pad)) {
        line(".names " + net + " " + pad);
        line("1 1");
      }
    }
  }

  /** Keeps the name of a register whose net goes by another, for constraints to find it by. */
  private void alias(int bit, String variable) {
    String declared = NetNames.plain(variable);
    if (states.contains(bit) && !names.of(bit).equals(declared)) {
      line(".names " + names.of(bit) + " " + names.claim(RegisterNames.withSuffix(declared)));
      line("1 1");
    }
  }

  private void cell(YosysModule.Cell cell) {
    switch (cell.type()) {
      case LUT -> lut(cell);
      case RISING_EDGE -> latch(cell, "re");
      case FALLING_EDGE -> latch(cell, "fe");
      default -> hardBlock(cell, blocks.boxes().get(cell.type()));
    }
  }

  private void lut(YosysModule.Cell cell) {
    List<Integer> inputs = cell.connections().get("A");
    StringBuilder head = new StringBuilder(".names");
    inputs.forEach(bit -> head.append(' ').append(net(bit)));
    line(head + " " + net(cell.bit("Y")));
    String table = cell.parameters().get("LUT");
    for (int row = 0; row < 1 << inputs.size(); row++) {
      if (table.charAt(table.length() - 1 - row) == '1') {
        StringBuilder cube = new StringBuilder();
        for (int input = 0; input < inputs.size(); input++) {
          cube.append(row >> input & 1);
        }
        line(cube + " 1");
      }
    }
  }

  private void latch(YosysModule.Cell cell, String edge) {
    int state = cell.bit("Q");
    states.add(state);
    String initial = initialValues.getOrDefault(state, '2').toString();
    line(
        String.join(
            " ", ".latch", net(cell.bit("D")), net(state), edge, net(cell.bit("C")), initial));
  }

  private void hardBlock(YosysModule.Cell cell, HardBlocks.Box box) {
    CellModel model = box.model();
    usedModels.put(model.name(), model);
    StringBuilder line = new StringBuilder(".subckt ").append(model.name());
    for (int port = 0; port < box.ports().size(); port++) {
      List<Integer> bits = cell.connections().getOrDefault(box.ports().get(port), List.of());
      for (int bit = 0; bit < bits.size(); bit++) {
        line.append(' ').append(pin(model.port(port), bit)).append('=').append(net(bits.get(bit)));
      }
    }
    line(line.toString());
  }

  private void blackBox(CellModel model) {
    StringBuilder inputs = new StringBuilder(".inputs");
    StringBuilder outputs = new StringBuilder(".outputs");
    for (CellModel.Port port : model.ports()) {
      for (int bit = 0; bit < port.width(); bit++) {
        (port.kind() == PortKind.OUTPUT ? outputs : inputs).append(' ').append(pin(port, bit));
      }
    }
    line("");
    line(".model " + model.name());
    line(inputs.toString());
    line(outputs.toString());
    line(".blackbox");
    line(".end");
  }

  private static String pin(CellModel.Port port, int bit) {
    return port.width() == 1 && bit == 0 ? port.name() : port.name() + "[" + bit + "]";
  }

  private String net(int bit) {
    if (bit <= YosysModule.ONE) {
      usedConstants.add(Math.max(bit, YosysModule.ZERO));
    }
    return names.of(bit);
  }

  private void line(String line) {
    text.append(line).append('\n');
    origins.add(origin);
  }
}
