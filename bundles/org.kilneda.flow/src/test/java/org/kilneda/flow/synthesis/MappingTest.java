package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** What is mapped to hard blocks, or to logic in their stead, computes what the Verilog says. */
class MappingTest {
  private final Random random = new Random(1);
  private Desk desk;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    Desk.assumeYosys();
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "+, false, 16, 9, 17, 18",
    "+, true, 12, 30, 33, 32",
    "-, false, 24, 24, 25, 26",
    "-, true, 7, 10, 11, 12",
    "+, false, 2, 2, 3, 0"
  })
  void sumsAndDifferencesTakeOneChain(
      String sign, boolean signed, int a, int b, int y, int adders) {
    Circuit circuit = desk.synthesize(operation(sign, signed, a, b, y));
    assertThat(Desk.atomsOf(circuit, "adder")).hasSize(adders);
    assertThat(desk.reported(Severity.INFO)).noneMatch(note -> note.code().startsWith("pack."));
    assertComputes(
        circuit, sign.equals("+") ? BigInteger::add : BigInteger::subtract, signed, a, b, y);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 8, 8, 16, 1",
    "true, 8, 13, 24, 1",
    "true, 12, 6, 9, 1",
    "false, 10, 50, 60, 2",
    "false, 45, 41, 86, 4",
    "true, 45, 41, 86, 4",
    "true, 48, 48, 48, 3",
    "true, 38, 9, 47, 1",
    "true, 3, 9, 12, 0"
  })
  void productsAreSplitOverMultipliers(boolean signed, int a, int b, int y, int multipliers) {
    Circuit circuit = desk.synthesize(operation("*", signed, a, b, y));
    assertThat(Desk.atomsOf(circuit, "multiply")).hasSize(multipliers);
    assertComputes(circuit, BigInteger::multiply, signed, a, b, y);
  }

  @Test
  void anArchitectureWithoutHardBlocksGetsLogicOfItsLutSize() {
    RunRequest request = desk.request("top.v", operation("*", true, 6, 6, 12));
    Circuit circuit = desk.pack(request.withArchitecture("classic")).circuit();
    assertComputes(circuit, BigInteger::multiply, true, 6, 6, 12);
  }

  @Test
  void hardBlocksAreRecognisedUnderOtherNames() {
    String xml =
        BuiltInArchitectures.xml("default")
            .orElseThrow()
            .replace("adder", "full_sum")
            .replace("multiply\"", "times\"");
    RunRequest request =
        desk.request("top.v", operation("* b +", false, 8, 8, 16))
            .withArchitecture(desk.write("renamed.xml", xml).toString());
    Circuit circuit = desk.pack(request).circuit();
    assertThat(Desk.atomsOf(circuit, "times")).hasSize(1);
    assertThat(Desk.atomsOf(circuit, "full_sum")).hasSize(17);
  }

  /** The port that only reads gets the old word, which the blocks do not promise. */
  @ParameterizedTest
  @CsvSource({
    "new, 8, 8, single_port_ram, 1",
    "new, 6, 40, single_port_ram, 2",
    "new, 16, 1, single_port_ram, 2",
    "old, 8, 8, dual_port_ram, 1",
    "other, 11, 20, dual_port_ram, 2",
    "other, 2, 4, dual_port_ram, 0"
  })
  void memoriesRemember(String reads, int addressBits, int width, String model, int blocks) {
    String read =
        switch (reads) {
          case "new" -> "we ? d : m[a]";
          case "old" -> "m[a]";
          default -> "m[b]";
        };
    String verilog =
        """
        module top #(parameter A = %d, W = %d)
            (input clk, we, input [A-1:0] a, b, input [W-1:0] d, output reg [W-1:0] q);
          reg [W-1:0] m [0:(1 << A) - 1];
          always @(posedge clk) begin
            if (we) m[a] <= d;
            q <= %s;
          end
        endmodule
        """;
    RunResult result =
        desk.pack(desk.request("top.v", verilog.formatted(addressBits, width, read)));
    assertThat(Desk.blocksOf(result, model)).hasSize(blocks);
    assertThat(Desk.atomsOf(result.circuit(), ".latch"))
        .map(result.circuit()::atomName)
        .allMatch(name -> name.matches("m~\\d+|[mq]\\[.*"));
    Simulation ram = new Simulation(result.circuit());
    Map<Integer, BigInteger> words = new HashMap<>();
    for (int cycle = 0; cycle < 300; cycle++) {
      int a = address(addressBits);
      int b = address(addressBits);
      boolean writes = random.nextBoolean();
      BigInteger data = new BigInteger(width, random);
      ram.set("a", a).set("b", b).set("d", data).set("we", writes ? 1 : 0).cycle("clk");
      BigInteger expected =
          writes && reads.equals("new") ? data : words.get(reads.equals("other") ? b : a);
      if (expected != null) {
        assertThat(ram.get("q")).as("cycle %d", cycle).isEqualTo(expected);
      }
      if (writes) {
        words.put(a, data);
      }
    }
  }

  @Test
  void bothPortsOfAMemoryWriteAndRead() {
    Circuit circuit =
        desk.synthesize(
            """
            module top(input clk, we, wf, input [7:0] a, b, d, e, output reg [7:0] q, r);
              (* no_rw_check *) reg [7:0] m [0:255];
              always @(posedge clk) begin if (we) m[a] <= d; q <= we ? d : m[a]; end
              always @(posedge clk) begin if (wf) m[b] <= e; r <= wf ? e : m[b]; end
            endmodule
            """);
    assertThat(Desk.atomsOf(circuit, "dual_port_ram")).hasSize(8);
    Simulation ram = new Simulation(circuit);
    ram.set("we", 1).set("wf", 1).set("a", 3).set("b", 200).set("d", 17).set("e", 99).cycle("clk");
    assertThat(List.of(ram.get("q").intValue(), ram.get("r").intValue())).containsExactly(17, 99);
    ram.set("we", 0).set("wf", 0).set("a", 200).set("b", 3).cycle("clk");
    assertThat(List.of(ram.get("q").intValue(), ram.get("r").intValue())).containsExactly(99, 17);
  }

  @Test
  void aSmallTableKeepsItsContentsInLogic() {
    Circuit circuit =
        desk.synthesize(
            """
            module top(input clk, input [7:0] a, output reg [7:0] q);
              reg [7:0] squares [0:255];
              integer i;
              initial for (i = 0; i < 256; i = i + 1) squares[i] = i * i;
              always @(posedge clk) q <= squares[a];
            endmodule
            """);
    assertThat(Desk.atomsOf(circuit, "single_port_ram")).isEmpty();
    Simulation table = new Simulation(circuit);
    for (int a = 0; a < 256; a++) {
      table.set("a", a).cycle("clk");
      assertThat(table.get("q").intValue()).isEqualTo(a * a % 256);
    }
  }

  @Test
  void flipFlopsKeepTheirEnablesResetsEdgesAndInitialValues() {
    Circuit circuit =
        desk.synthesize(
            """
            module top(input clk, en, rst, arst, d, output reg p = 1, output reg n, s);
              always @(posedge clk) if (rst) p <= 0; else if (en) p <= d;
              always @(negedge clk) n <= p;
              always @(posedge clk or posedge arst) if (arst) s <= 1; else s <= d;
            endmodule
            """);
    assertThat(desk.reported(Severity.WARNING))
        .extracting(warning -> warning.code() + " " + warning.location().line())
        .containsExactly("verilog.asynchronous-reset 4");
    Simulation flops = new Simulation(circuit);
    boolean p = true;
    for (int cycle = 0; cycle < 100; cycle++) {
      assertThat(flops.get("p").testBit(0)).isEqualTo(p);
      BigInteger in = new BigInteger(4, random);
      flops.set("en", in).set("rst", in.shiftRight(1)).set("d", in.shiftRight(2));
      BigInteger n = flops.set("arst", in.shiftRight(3)).get("n");
      flops.edge("clk", true);
      p = !in.testBit(1) && (in.testBit(0) ? in.testBit(2) : p);
      assertThat(flops.get("n")).isEqualTo(n);
      flops.edge("clk", false);
      assertThat(flops.get("n").testBit(0)).isEqualTo(p);
      assertThat(flops.get("s").testBit(0)).isEqualTo(in.testBit(3) || in.testBit(2));
    }
  }

  @Test
  void aHardBlockIsInstantiatedByNameUnlessTheUserDefinesThatName() {
    Circuit circuit =
        desk.synthesize(
            """
            module adder(input [7:0] x, z, output [7:0] s); assign s = x + z; endmodule
            module top(input [3:0] a, b, output [7:0] y);
              wire [7:0] p;
              multiply m(.a(a), .b(b), .out(p));
              adder u(p, {4'd0, b}, y);
            endmodule
            """);
    int multiplier = Desk.atomsOf(circuit, "multiply").get(0);
    assertThat(circuit.endPin(multiplier) - circuit.firstPin(multiplier)).isEqualTo(16);
    assertThat(Desk.atomsOf(circuit, "adder")).hasSize(9);
    assertComputes(circuit, (a, b) -> a.multiply(b).add(b), false, 4, 4, 8);
  }

  @Test
  void portsKeepTheirIndicesAndMayBeCopiesOrConstants() {
    Simulation wires =
        new Simulation(
            desk.synthesize(
                """
                module top(output [3:0] y, input [5:4] a, input [0:1] b, output z);
                  assign y = {2'b10, b[0], a[5]}, z = a[5];
                endmodule
                """));
    assertThat(wires.set("a", 1 << 5).get("y").intValue()).isEqualTo(0b1001);
    assertThat(wires.get("z")).isOne();
    assertThat(wires.set("a", 0).set("b", 1).get("y").intValue()).isEqualTo(0b1010);
  }

  /** Returns one of a few addresses that between them vary every bit, so that they recur. */
  private int address(int bits) {
    return random.nextInt(4) << bits - 2 ^ (random.nextBoolean() ? 0 : (1 << bits - 2) - 1);
  }

  private static String operation(String operator, boolean signed, int a, int b, int y) {
    return """
    module top(input %1$s [%2$d:0] a, input %1$s [%3$d:0] b, output [%4$d:0] y);
      assign y = a %5$s b;
    endmodule
    """
        .formatted(signed ? "signed" : "", a - 1, b - 1, y - 1, operator);
  }

  private void assertComputes(
      Circuit circuit, BinaryOperator<BigInteger> function, boolean signed, int a, int b, int y) {
    Simulation simulation = new Simulation(circuit);
    for (BigInteger first : samples(a, signed)) {
      for (BigInteger second : samples(b, signed)) {
        assertThat(simulation.set("a", first).set("b", second).get("y"))
            .as("%s and %s", first, second)
            .isEqualTo(function.apply(first, second).mod(BigInteger.ONE.shiftLeft(y)));
      }
    }
  }

  /** Returns both extremes and some random numbers of a width. */
  private List<BigInteger> samples(int bits, boolean signed) {
    BigInteger least = signed ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
    List<BigInteger> samples = new ArrayList<>();
    samples.add(least);
    samples.add(least.add(BigInteger.ONE.shiftLeft(bits)).subtract(BigInteger.ONE));
    for (int i = 0; i < 6; i++) {
      samples.add(least.add(new BigInteger(bits, random)));
    }
    return samples;
  }
}
