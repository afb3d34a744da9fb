package org.kilneda.flow.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.blocks.RamModel;
import org.kilneda.flow.synthesis.Binding.Source;

/**
 * Describes an architecture's RAMs to Yosys's {@code memory_libmap}, and binds the cells that this
 * makes.
 */
final class RamTypes {
  /** Blocks outweigh the logic that Yosys adds for a behaviour that they lack. */
  private static final int BLOCK_COST = 1 << 14;

  private static final String PREFIX = "kiln.ram";

  private RamTypes() {}

  /** Returns a binding for the cell type of each RAM. */
  static Map<String, Binding> bindingsOf(HardBlocks blocks) {
    Map<String, Binding> bindings = new TreeMap<>();
    blocks.rams().forEach(ram -> bindings.put(typeOf(ram), bindingOf(ram)));
    return bindings;
  }

  static boolean includes(String type) {
    return type.startsWith(PREFIX);
  }

  private static String typeOf(RamModel ram) {
    return PREFIX + ram.model().index();
  }

  private static Binding bindingOf(RamModel ram) {
    Map<Integer, Source> sources = new TreeMap<>();
    List<RamModel.Port> ports = ram.ports();
    for (int index = 0; index < ports.size(); index++) {
      RamModel.Port port = ports.get(index);
      String prefix = "PORT_" + nameOf(index) + "_";
      if (port.clock() >= 0) {
        sources.put(
            port.clock(),
            new Source(sharesClock(ram, port) ? "CLK_C" + port.clock() : prefix + "CLK"));
      }
      sources.put(port.address(), new Source(prefix + "ADDR"));
      Map.of(
              "WR_EN",
              port.writeEnable(),
              "WR_DATA",
              port.writeData(),
              "RD_EN",
              port.readEnable(),
              "RD_DATA",
              port.readData())
          .forEach(
              (name, role) ->
                  role.ifPresent(
                      pin ->
                          sources.put(pin.port(), new Source(prefix + name, pin.isActiveLow()))));
    }
    return new Binding(ram.model(), sources, ram.roles().initialParameter());
  }

  /**
   * Only such a clock gets a name, since Yosys gives a named one the same net in all copies of a
   * memory.
   */
  private static boolean sharesClock(RamModel ram, RamModel.Port port) {
    return ram.ports().stream().filter(other -> other.clock() == port.clock()).count() > 1;
  }

  private static String nameOf(int port) {
    return Character.toString('A' + port);
  }

  /**
   * Returns a library's entry for one shape of a RAM.
   *
   * @param blocksPerCell the share of a block that each cell will take
   */
  static String entry(RamModel ram, RamModel.Shape cell, double blocksPerCell) {
    List<RamModel.Port> ports = ram.ports();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "ram block \\%s {\n  abits %d;\n  width %d;\n  cost %d;\n  init %s;\n",
                typeOf(ram),
                cell.addressBits(),
                cell.width(),
                Math.round(BLOCK_COST * blocksPerCell) + ports.size(),
                ram.roles().initialParameter().isPresent() ? "any" : "none"));
    for (int index = 0; index < ports.size(); index++) {
      RamModel.Port port = ports.get(index);
      String kind =
          port.clock() < 0 ? "ar" : (port.reads() ? "sr" : "") + (port.writes() ? "sw" : "");
      text.append("  port " + kind + " \"" + nameOf(index) + "\" {");
      String clock = sharesClock(ram, port) ? " \"C" + port.clock() + "\"" : "";
      text.append(port.clock() < 0 ? "" : " clock posedge" + clock + ";");
      text.append(port.readEnable().isPresent() ? " rden;" : "");
      text.append(
          kind.equals("srsw") ? " rdwr " + ram.reads().name().toLowerCase(Locale.ROOT) + ";" : "");
      text.append(port.writes() && ram.reads() == RamModel.Reads.OLD ? " wrtrans all old;" : "");
      text.append(" }\n");
    }
    return text + "}\n";
  }
}
