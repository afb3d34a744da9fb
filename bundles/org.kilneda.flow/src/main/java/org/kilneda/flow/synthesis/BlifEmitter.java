package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.YosysModule;

/** Writes a mapped module as BLIF that VPR reads too, noting the origin of each line. */
final class BlifEmitter {
  static final String LUT = "$lut";

  /**
   * The level-sensitive latches, each as the rows of a LUT over its enable, its data and its own
   * output.
   */
  static final Map<String, List<String>> LOOPS =
      Map.of("$_DLATCH_P_", List.of("11- 1", "0-1 1"), "$_DLATCH_N_", List.of("01- 1", "1-1 1"));

  private final YosysModule design;
  private final Target target;
  private final NetNames names;
  private final Map<Integer, Character> initialValues;
  private final Map<String, CellModel> usedModels = new TreeMap<>();
  private final Set<Integer> usedConstants = new TreeSet<>();
  private final Map<Integer, String> inverses = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Location> origins = new ArrayList<>();
  private Location origin;

  private BlifEmitter(YosysModule design, Target target, NetNames names) {
    this.design = design;
    this.target = target;
    this.names = names;
    initialValues = design.initialValues();
  }

  /** Takes a design whose ports are inputs and outputs of one bit, and an origin for each cell. */
  static SynthesizedNetlist emit(
      YosysModule design, Target target, NetNames names, List<RtlOrigin> cellOrigins) {
    return new BlifEmitter(design, target, names).emit(cellOrigins);
  }

  private SynthesizedNetlist emit(List<RtlOrigin> cellOrigins) {
    origin = design.location();
    origins.add(origin);
    String name = NetNames.plain(design.name());
    line(".model " + (target.blocks().has(name) ? name + "_top" : name));
    for (int port = 0; port < design.ports().size(); port++) {
      origin =
          design.ports().get(port).location().line() > 0
              ? design.ports().get(port).location()
              : design.location();
      line("." + design.ports().get(port).direction() + "s " + names.pads().get(port));
    }
    for (int cell = 0; cell < cellOrigins.size(); cell++) {
      origin = cellOrigins.get(cell).location();
      cell(design.cells().get(cell));
    }
    origin = design.location();
    // Buffers drive the outputs, and keep the names that constraints may use.
    names.aliases().forEach((alias, bit) -> logic(net(bit) + " " + alias, List.of("1 1")));
    for (int constant : usedConstants) {
      logic(names.of(constant), constant == YosysModule.ONE ? List.of("1") : List.of());
    }
    line(".end");
    usedModels.values().forEach(this::blackBox);
    return new SynthesizedNetlist(text.toString(), List.copyOf(origins));
  }

  private void cell(YosysModule.Cell cell) {
    if (target.bindings().containsKey(cell.type())) {
      hardBlock(cell, target.bindings().get(cell.type()));
    } else if (cell.type().equals(LUT)) {
      lut(cell);
    } else if (LOOPS.containsKey(cell.type())) {
      logic(nets(cell, "E", "D", "Q", "Q"), LOOPS.get(cell.type()));
    } else {
      String edge = cell.type().equals(FlipFlopTypes.RISING_EDGE) ? " re " : " fe ";
      line(
          ".latch "
              + nets(cell, "D", "Q")
              + edge
              + nets(cell, "C")
              + " "
              + initialValues.getOrDefault(cell.bit("Q"), '2'));
    }
  }

  private void lut(YosysModule.Cell cell) {
    int inputs = cell.connections().get("A").size();
    String table = cell.parameters().get("LUT");
    List<String> cover = new ArrayList<>();
    for (int row = 0; row < 1 << inputs; row++) {
      if (table.charAt(table.length() - 1 - row) == '1') {
        StringBuilder cube = new StringBuilder();
        for (int input = 0; input < inputs; input++) {
          cube.append(row >> input & 1);
        }
        cover.add(cube + " 1");
      }
    }
    logic(nets(cell, "A", "Y"), cover);
  }

  private void logic(String nets, List<String> cover) {
    line(".names " + nets);
    cover.forEach(this::line);
  }

  private void hardBlock(YosysModule.Cell cell, Binding binding) {
    CellModel model = binding.model();
    usedModels.put(model.name(), model);
    StringBuilder line = new StringBuilder(".subckt ").append(model.name());
    binding
        .sources()
        .forEach(
            (index, source) -> {
              CellModel.Port port = model.port(index);
              List<Integer> bits = source.bitsOf(cell);
              for (int bit = 0; bit < bits.size(); bit++) {
                if (isWired(port, bit, bits.get(bit))) {
                  line.append(' ')
                      .append(pin(port, bit))
                      .append('=')
                      .append(source.isInverted() ? inverse(bits.get(bit)) : net(bits.get(bit)));
                }
              }
            });
    line(line.toString());
    String state =
        cell.connections().containsKey("Q")
            ? initialValues.getOrDefault(cell.bit("Q"), 'x').toString()
            : cell.parameters().getOrDefault("INIT", "");
    if (state.contains("0") || state.contains("1")) {
      binding
          .initialParameter()
          .ifPresent(name -> line(".param " + name + " " + state.replaceAll("[^1]", "0")));
    }
  }

  /**
   * A pin stays open if its level is undefined, or is a constant on a clock or past the port's
   * width.
   */
  private static boolean isWired(CellModel.Port port, int position, int bit) {
    return bit > YosysModule.ONE
        || bit >= YosysModule.ZERO
            && port.kind() == PortKind.INPUT
            && (position < port.width() || bit == YosysModule.ONE);
  }

  private String inverse(int bit) {
    if (bit <= YosysModule.ONE) {
      return net(YosysModule.ONE - bit);
    }
    return inverses.computeIfAbsent(
        bit,
        any -> {
          String inverted = names.numbered(net(bit));
          logic(net(bit) + " " + inverted, List.of("0 1"));
          return inverted;
        });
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

  private String nets(YosysModule.Cell cell, String... ports) {
    return Stream.of(ports)
        .flatMap(port -> cell.connections().get(port).stream())
        .map(this::net)
        .collect(Collectors.joining(" "));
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
