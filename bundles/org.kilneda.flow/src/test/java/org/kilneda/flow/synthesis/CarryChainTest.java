package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** Chains of every length and with any ends are packed, placed and routed, and still add. */
class CarryChainTest {
  private static final int BITS_PER_BLOCK = 20;

  private final Random random = new Random(1);
  private final List<String> lines = new ArrayList<>();
  private Desk desk;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "20, 1", "21, 2", "40, 2", "41, 3", "65, 4"})
  void aChainInAnyOrderFillsBlocksThatArePlacedInAColumn(int bits, int blocks) {
    chain("s", bits, "unconn");
    RunResult result = desk.run(request(bits));
    assertThat(Desk.atomsOf(result.circuit(), "adder")).hasSize(bits);
    assertThat(Desk.blocksOf(result, "adder")).hasSize(blocks);
    assertThat(directCarries(result)).isEqualTo(blocks - 1);
    assertAdds(result, "s", bits, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "'.names k', 0, 0",
    "'.names k;1', 1, 1",
    "'.names c k;0 1', 1, 0",
    "'.names c k;1 1', 0, 1"
  })
  void aConstantALutOrAPadReachesTheFirstCarryIn(String driver, int carryIfLow, int carryIfHigh) {
    lines.add(driver.replace(';', '\n'));
    chain("s", BITS_PER_BLOCK, "k");
    RunResult result = desk.run(request(BITS_PER_BLOCK));
    assertThat(Desk.atomsOf(result.circuit(), "adder")).hasSize(BITS_PER_BLOCK + 1);
    assertThat(directCarries(result)).isOne();
    assertAdds(result, "s", BITS_PER_BLOCK, 0, carryIfLow);
    assertAdds(result, "s", BITS_PER_BLOCK, 1, carryIfHigh);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "8, 8", "19, 19", "20, 20", "8, 3", "30, 20"})
  void aCarryOutDrivesAPadFromTheEndOrTheMiddle(int bits, int tapped) {
    chain("s", bits, "c");
    lines.add(".outputs s_carry" + tapped);
    RunResult result = desk.run(request(bits));
    assertAdds(result, "s", bits, 1, 1);
    Simulation simulation = new Simulation(result.circuit());
    for (int trial = 0; trial < 40; trial++) {
      BigInteger a = new BigInteger(tapped, random);
      BigInteger b = new BigInteger(tapped, random);
      assertThat(simulation.set("a", a).set("b", b).get("s_carry" + tapped))
          .isEqualTo(a.add(b).shiftRight(tapped));
    }
  }

  @Test
  void twoChainsLeaveOneCarry() {
    lines.add(".subckt adder a=c b=c cout=shared");
    chain("s", 6, "shared");
    chain("t", 25, "shared");
    RunResult result = desk.run(request(25));
    for (int carry = 0; carry < 2; carry++) {
      assertAdds(result, "s", 6, carry, carry);
      assertAdds(result, "t", 25, carry, carry);
    }
  }

  @Test
  void theDeviceGrowsToHoldATallChain() {
    int bits = 8 * BITS_PER_BLOCK;
    lines.add(".outputs y");
    for (int bit = 0; bit < bits; bit++) {
      String in = bit == 0 ? "unconn" : "k" + bit;
      String out = bit == bits - 1 ? "sumout=y" : "cout=k" + (bit + 1);
      lines.add(".subckt adder a=a[0] b=b[0] cin=" + in + " " + out);
    }
    RunResult result = desk.run(request(1));
    assertThat(result.device().height()).isEqualTo(10);
    assertThat(directCarries(result)).isEqualTo(7);
  }

  /** Adds a chain that sums a and b into a bus. Its carries are {@code BUS_carry1} and so on. */
  private void chain(String bus, int bits, String carryIn) {
    for (int bit = 0; bit < bits; bit++) {
      lines.add(".outputs %s[%d]".formatted(bus, bit));
      lines.add(
          ".subckt adder a=a[%2$d] b=b[%2$d] cin=%3$s sumout=%1$s[%2$d] cout=%1$s_carry%4$d"
              .formatted(bus, bit, bit == 0 ? carryIn : bus + "_carry" + bit, bit + 1));
    }
  }

  private RunRequest request(int inputBits) {
    for (int bit = 0; bit < inputBits; bit++) {
      lines.add(".inputs a[%1$d] b[%1$d]".formatted(bit));
    }
    Collections.shuffle(lines, random);
    return desk.request(
        "top.blif", ".model top\n.inputs c\n" + String.join("\n", lines) + "\n.end\n");
  }

  private void assertAdds(RunResult result, String bus, int bits, int input, int carry) {
    Simulation simulation = new Simulation(result.circuit()).set("c", input);
    for (int trial = 0; trial < 20; trial++) {
      BigInteger a = new BigInteger(bits, random);
      BigInteger b = trial == 0 ? a.not() : new BigInteger(bits, random);
      assertThat(simulation.set("a", a).set("b", b).get(bus))
          .isEqualTo(a.add(b).add(BigInteger.valueOf(carry)).mod(BigInteger.ONE.shiftLeft(bits)));
    }
  }

  /** Counts the carries between blocks, each of which must go one row down without a wire. */
  private static int directCarries(RunResult result) {
    BlockNetlist netlist = result.netlist();
    Placement placement = result.placement().orElseThrow();
    Routing routing = result.routing().orElseThrow();
    int count = 0;
    for (int net = 0; net < netlist.netCount(); net++) {
      int driver = netlist.driver(net);
      int from = netlist.blockOf(driver);
      if (netlist.typeOf(from).portOf(netlist.pinOf(driver)).name().equals("cout")) {
        int to = netlist.blockOf(driver + 1);
        assertThat(placement.x(to)).isEqualTo(placement.x(from));
        assertThat(placement.y(to)).isEqualTo(placement.y(from) - 1);
        assertThat(Arrays.stream(routing.trees().get(net).nodes()))
            .isNotEmpty()
            .noneMatch(routing.graph()::isWire);
        count++;
      }
    }
    return count;
  }
}
