package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.Runner;

/**
 * Results of Verilog are reopened, and kept after an edit, by the netlist that is stored with them.
 */
class StoredSynthesisTest {
  private static final String SYNTHESIS = "the top module is";

  @TempDir private Path scratch;

  @Test
  void resultsOfTheFirstReleaseOpenAndANewerSourceIsWarnedOf() throws IOException {
    Case design = Case.copy("verilog/first-release", scratch);
    Files.setLastModifiedTime(design.file("blink.v"), FileTime.fromMillis(0));
    Invocation check = design.check("blink.v --arch classic").succeeds();
    assertThat(check.out()).contains("3.532 ns");
    assertThat(check.err()).doesNotContain("warning", SYNTHESIS);

    Files.setLastModifiedTime(design.file("results/blink.synth.blif"), FileTime.fromMillis(-1000));
    assertThat(design.check("blink.v --arch classic").succeeds().err())
        .contains("blink.v: warning: this file is newer");
  }

  @Test
  void oneMoreGateKeepsNearlyAllAndItsResultsReopenElsewhereWithTheirLines() throws IOException {
    Case design = Case.copy("verilog/incremental-one-line", scratch.resolve("here"));
    Path first = design.file("a");
    design.kiln("run v1.v --grid 12x12 --effort fast --out", first).succeeds();
    design.run("v2.v --from a --effort fast").succeeds();

    Map<String, Double> figures = design.summary();
    assertThat(figures.get("incremental/kept_routes"))
        .isGreaterThan(0.95 * figures.get("incremental/routes"));
    Whereabouts before = new Whereabouts(first, "v1");
    Whereabouts after = new Whereabouts(design.results(), "v2");
    assertThat(List.of("clk", "d[0]", "d[1]", "op[7]", "out:flag", "out:q[9]"))
        .allMatch(pad -> after.siteOf(pad).equals(before.siteOf(pad)));
    assertThat(design.result("v2.synth.blif")).contains(".names d[0] d[1] flag~1\n11 1\n");

    Case moved = new Case(Files.move(design.folder(), scratch.resolve("there")));
    assertThat(moved.check("v2.v").succeeds().err()).doesNotContain("warning", SYNTHESIS);
    Circuit circuit = Runner.SILENT.open(moved.results()).circuit();
    List<Location> gate =
        IntStream.range(0, circuit.atomCount())
            .filter(atom -> circuit.atomName(atom).equals("flag~1"))
            .mapToObj(circuit::location)
            .toList();
    assertThat(gate).containsExactly(new Location(moved.file("v2.v").toRealPath().toString(), 14));
  }

  @Test
  void anEditedIncludeIsNoticedAndADamagedRecordOfLinesIsDoneWithout() throws IOException {
    Case design = new Case(scratch);
    Files.writeString(design.file("gate.vh"), "assign y = a & b;\n");
    Files.writeString(
        design.file("top.v"),
        "module top(input a, b, output y);\n`include \"gate.vh\"\nendmodule\n");
    design.run("top.v --stop-after pack").succeeds();
    Circuit circuit = Runner.SILENT.open(design.results()).circuit();
    assertThat(IntStream.range(0, circuit.atomCount()).mapToObj(circuit::location))
        .contains(new Location(design.file("gate.vh").toRealPath().toString(), 1));

    Files.writeString(
        design.file("results/top.origins"), design.result("top.origins").replace("*1:", "*7:"));
    assertThat(design.check("top.v").succeeds().err()).isEmpty();

    Files.writeString(design.file("gate.vh"), "assign y = a | b;\n");
    assertThat(design.check("top.v").err())
        .contains("gate.vh: warning: this file is not as the run had it", SYNTHESIS);
  }
}
