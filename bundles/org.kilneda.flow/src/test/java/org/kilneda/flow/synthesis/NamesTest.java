package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;

/** Cells are named after the RTL, in the instance that they come from, and have its line. */
class NamesTest {
  private static final String SOURCE =
"""
module mixer(input [3:0] x, z, output [3:0] mixed);
  assign mixed = (x & ~z) ^ {x[2:0], z[3]} ^ {z[1:0], x[3:2]};
endmodule
module store(input clk, we, input [7:0] at, input [3:0] d, output reg [4:1] word);
  reg [3:0] words [0:255];
  always @(posedge clk) begin if (we) words[at] <= d; word <= we ? d : words[at]; end
endmodule
module top(input clk, rst, we, input [7:0] a, output [3:0] y, output reg flag);
  wire [3:0] probe;
  reg [0:3] held;
  genvar i;
  for (i = 0; i < 1; i = i + 1) begin : lane
    mixer m(a[3:0], a[7:4], probe);
  end
  always @(posedge clk) held <= probe;
  store s(clk, we, a, held, y);
  always @(posedge clk or posedge rst) if (rst) flag <= 0; else flag <= &a;
endmodule
""";

  private static Circuit circuit;

  @BeforeAll
  static void synthesize(@TempDir Path folder) {
    Desk.assumeYosys();
    circuit = new Desk(folder).synthesize(SOURCE);
  }

  private static List<String> described(String model) {
    return Desk.atomsOf(circuit, model).stream()
        .map(atom -> circuit.atomName(atom) + ":" + circuit.location(atom).line())
        .toList();
  }

  @Test
  void aRegisterIsItsVariable() {
    assertThat(described(".latch"))
        .containsExactlyInAnyOrder(
            "held[0]:15", "held[1]:15", "held[2]:15", "held[3]:15", "flag_reg:17");
  }

  @Test
  void aSliceIsItsMemoryWithTheBitThatItHolds() {
    assertThat(described("single_port_ram"))
        .containsExactlyInAnyOrder("s.words[0]:5", "s.words[1]:5", "s.words[2]:5", "s.words[3]:5");
    for (int slice : Desk.atomsOf(circuit, "single_port_ram")) {
      int data = circuit.findPin(slice, circuit.model(slice).portIndex("data"), 0);
      int bit = circuit.atomName(slice).charAt("s.words[".length()) - '0';
      assertThat(circuit.netName(circuit.netOf(data))).isEqualTo("held[" + (3 - bit) + "]");
    }
  }

  @Test
  void logicBelongsToItsInstanceEvenIfThatHasNoRegister() {
    assertThat(described(".names"))
        .filteredOn(lut -> !lut.startsWith("flag"))
        .containsExactlyInAnyOrder(
            "lane[0].m.mixed[0]:2",
            "lane[0].m.mixed[1]:2",
            "lane[0].m.mixed[2]:2",
            "lane[0].m.mixed[3]:2");
    assertThat(described(".names"))
        .filteredOn(lut -> lut.startsWith("flag"))
        .hasSizeGreaterThan(1)
        .allMatch(lut -> lut.matches("flag:8|flag~\\d:17"));
  }

  @Test
  void theOtherNamesOfANetAreAliases() {
    assertThat(circuit.netName(circuit.netAliases().get("probe[2]")))
        .isEqualTo("lane[0].m.mixed[2]");
    assertThat(circuit.netName(circuit.netAliases().get("s.word[1]"))).isEqualTo("y[0]");
  }
}
