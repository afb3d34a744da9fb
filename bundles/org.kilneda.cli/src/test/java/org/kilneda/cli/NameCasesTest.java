package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Constraints, regions and reports go by the names of the Verilog in {@code tests/cases/verilog}.
 */
class NameCasesTest {
  @TempDir private Path scratch;

  private Case copy(String name) {
    return Case.copy("verilog/" + name, scratch);
  }

  @Test
  void aFalsePathJoinsRegistersWhoseResetsAreLogic() throws IOException {
    Case crossing = copy("async-reg-name");

    assertThat(crossing.run("areg.v --sdc areg.sdc --set timing.rules=standard").succeeds().err())
        .doesNotContain("areg.sdc:3");
    assertThat(crossing.result("timing.rpt"))
        .doesNotContain("clk_a -> clk_b")
        .containsPattern("clock to output .* meta.Q\\[0] in clb \\S+, areg.v:4")
        .containsPattern("setup +areg.v:4  stable.D");
    assertThat(crossing.result("report.html")).contains(", areg.v:4</td>");
  }

  @Test
  void aRegionHoldsItsInstanceAndTheReportsCountIt() throws IOException {
    Case soc = copy("region-by-instance");

    assertThat(
            soc.run("soc.v --grid 10x10 --constraints plan.xml --stop-after place")
                .succeeds()
                .err())
        .doesNotContain("plan.xml");
    List<String> sites = new ArrayList<>();
    String placement = soc.result("soc.place");
    for (String block : soc.result("soc.net").split("\n\t<block name=\"")) {
      if (block.contains("<block name=\"u_acc.")) {
        String name = block.substring(0, block.indexOf('"'));
        placement
            .lines()
            .map(line -> line.split("\\s+"))
            .filter(words -> words[0].equals(name))
            .forEach(words -> sites.add(words[1] + "," + words[2]));
      }
    }
    assertThat(sites).hasSizeGreaterThan(1).allMatch(site -> site.matches("[12],[123]"));
    assertThat(soc.result("summary.json").replaceAll("\\s", ""))
        .containsPattern(
            "\"path\":\"\",\"total\":\\{\"luts\":\\d+,\"flip_flops\":36,.*?\"own\":\\{\"luts\":\\d+,\"flip_flops\":18}")
        .containsPattern(
            "\"path\":\"u_acc\",\"total\":\\{\"luts\":\\d+,\"flip_flops\":16,\"hard_blocks\":\\{\"adder\":1[67]}");
    assertThat(soc.result("report.html"))
        .contains("<span>u_sync</span><span>0</span><span>2</span>");
  }

  @Test
  void anUnusedWireDoesNotRenameARegister() throws IOException {
    Case counter = copy("register-renamed-by-alias");
    for (String source : List.of("before.v", "after.v")) {
      assertThat(counter.run(source + " --top top --sdc c.sdc").succeeds().err())
          .doesNotContain("c.sdc:2", "c.sdc:3");
      assertThat(counter.result("timing.rpt"))
          .contains("2.000  required")
          .doesNotContain("1.000  required");
    }

    assertThat(
            counter
                .kiln(
                    "timing after.v --from probe[0] --to u/count_reg[7]",
                    "--results",
                    counter.results())
                .succeeds()
                .out())
        .contains("from u.count[0].Q[0]", "to   u.count[7].D[0]", ", after.v:3");
  }

  @Test
  void anExceptionOnOneOfTwoEqualRegistersWarnsUnlessTheyAreKeptApart() throws IOException {
    Case.assumeYosys();
    Case design = new Case(scratch);
    String source =
        "module top(input clk, a, output x, y); %s reg p, q; always @(posedge clk) {p, q} <= {a,"
            + " a}; assign {x, y} = {p, q}; endmodule";
    Files.writeString(
        design.file("top.sdc"),
        "create_clock -period 5 clk; set_input_delay -clock clk 9 a; set_false_path -to [get_cells"
            + " q]");

    Files.writeString(design.file("top.v"), source.formatted(""));
    assertThat(design.run("top.v --sdc top.sdc").err())
        .contains("equal registers p and q are one flip-flop");
    Files.writeString(design.file("top.v"), source.formatted("(* DONT_TOUCH = \"true\" *)"));
    assertThat(design.run("top.v --sdc top.sdc --fail-on-timing").exitsWith(3).err())
        .contains("to p.D")
        .doesNotContain("equal registers");
  }
}
