package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.packing.Packing;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** RAM slices and multipliers share blocks when they can and should. */
class HardBlockPackingTest {
  private final StringBuilder body = new StringBuilder();
  private Desk desk;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 32, 1, single_1k_x32",
    "10, 33, 2, single_1k_x32",
    "11, 16, 1, single_2k_x16",
    "12, 9, 3, single_8k_x4",
    "15, 2, 2, single_32k_x1"
  })
  void slicesFillTheWidestModeThatIsDeepEnough(
      int addressBits, int slices, int blocks, String mode) {
    ram("q", "i[0]", addressBits, slices);
    RunResult result = desk.pack(request());
    assertThat(Desk.blocksOf(result, "single_port_ram")).hasSize(blocks);
    assertThat(parentsOf(result, "single_port_ram")).containsOnly(mode);
  }

  @Test
  void slicesWithDifferentControlsStayApart() {
    ram("q", "i[0]", 6, 4);
    ram("r", "i[1]", 6, 4);
    ram("s", "i[1]", 5, 4);
    assertThat(Desk.blocksOf(desk.run(request()), "single_port_ram")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"9, 2", "18, 4", "19, 8"})
  void multipliersThatLimitTheDeviceShareBlocks(int width, int blocks) {
    multipliers(8, width);
    assertThat(Desk.blocksOf(desk.pack(request()), "multiply")).hasSize(blocks);
  }

  @Test
  void multipliersWithRoomToSpareDoNot() {
    multipliers(2, 9);
    ram("q", "i[0]", 15, 12);
    assertThat(Desk.blocksOf(desk.pack(request()), "multiply")).hasSize(2);
  }

  private void ram(String name, String enable, int addressBits, int slices) {
    for (int slice = 0; slice < slices; slice++) {
      String out = name + slice;
      body.append(".outputs " + out + "\n.subckt single_port_ram clk=clk we=" + enable);
      body.append(
          " data=i[" + slice % 20 + "] out=" + out + bus("addr", addressBits, "i[%d]") + "\n");
    }
  }

  /** Adds multipliers that have no net in common. */
  private void multipliers(int count, int width) {
    for (int i = 0; i < count; i++) {
      body.append(
          ".inputs a%1$d b%1$d\n.outputs p%1$d\n.subckt multiply out[0]=p%1$d".formatted(i));
      body.append(bus("a", width, "a" + i) + bus("b", width, "b" + i) + "\n");
    }
  }

  private static String bus(String port, int bits, String net) {
    return IntStream.range(0, bits)
        .mapToObj(bit -> " " + port + "[" + bit + "]=" + net.formatted(bit))
        .collect(Collectors.joining());
  }

  private RunRequest request() {
    String inputs =
        IntStream.range(0, 20).mapToObj(" i[%d]"::formatted).collect(Collectors.joining());
    return desk.request("top.blif", ".model top\n.inputs clk" + inputs + "\n" + body + ".end\n");
  }

  /** Returns the names of the nodes above the primitives that hold the atoms of a model. */
  private static List<String> parentsOf(RunResult result, String model) {
    Packing packing = result.packing();
    List<String> names = new ArrayList<>();
    for (int atom : Desk.atomsOf(result.circuit(), model)) {
      BlockType type = packing.cluster(packing.blockOf(atom)).type();
      PbNode primitive = type.nodeOf(packing.primitivePin(result.circuit().firstPin(atom)));
      names.add(type.node(primitive.parent()).type().name());
    }
    return names;
  }
}
