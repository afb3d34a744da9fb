package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** The Verilog example runs as it stands, on the hard blocks, and does what its comments say. */
class MeterExampleTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");

  @TempDir private Path folder;

  @Test
  void itRoutesOnHardBlocksAndItsResultsCanBeReadBack() throws IOException {
    Desk.assumeYosys();
    Desk desk = new Desk(folder);
    RunRequest request = RunRequest.of(EXAMPLES.resolve("meter.kiln"), DiagnosticSink.IGNORE);
    RunResult result = desk.run(request);
    assertThat(desk.reported(Severity.WARNING)).isEmpty();
    assertThat(result.routing()).isPresent();
    assertThat(result.missesTiming()).isFalse();
    assertThat(result.timing(Check.SETUP).clockPairs())
        .extracting(
            path ->
                path.launch().clock()
                    + " "
                    + path.capture().clock()
                    + " "
                    + path.requirement().allowanceNs())
        .containsExactlyInAnyOrder("sample_clk sample_clk 10.0", "display_clk display_clk 25.0");
    assertThat(Desk.blocksOf(result, "multiply")).hasSize(1);
    assertThat(Desk.blocksOf(result, "dual_port_ram")).hasSize(1);
    assertThat(Desk.atomsOf(result.circuit(), "adder")).hasSizeGreaterThan(20);
    assertPositions(result.circuit());
    assertMeasures(new Simulation(result.circuit()));

    ResultFolder.prepare(folder, request).write(result);
    RunRequest netlist = RunRequest.of(folder.resolve("meter.synth.blif"), DiagnosticSink.IGNORE);
    assertThat(netlist.name()).isEqualTo("meter");
    for (RunRequest again : List.of(request, netlist)) {
      desk.pack(again.withInput(InputRole.PACKING, folder.resolve("meter.net")));
    }
    assertThat(desk.reported(Severity.WARNING)).isEmpty();
  }

  private static void assertPositions(Circuit circuit) throws IOException {
    Path source = EXAMPLES.resolve("meter.v");
    List<String> lines = Files.readAllLines(source);
    assertThat(IntStream.range(0, circuit.atomCount()).mapToObj(circuit::location))
        .allMatch(at -> at.file().equals(source.toString()) && at.line() > 0);
    Map<String, String> texts =
        Map.of("multiply", "sample * sample", "adder", " + ", "dual_port_ram", "history");
    texts.forEach(
        (model, text) ->
            assertThat(Desk.atomsOf(circuit, model))
                .as(model)
                .allMatch(atom -> lines.get(circuit.location(atom).line() - 1).contains(text)));
  }

  private static void assertMeasures(Simulation meter) {
    Random random = new Random(1);
    meter.set("reset", 1).cycle("sample_clk");
    meter.set("reset", 0);
    int[] energies = new int[4];
    for (int window = 0; window < energies.length; window++) {
      for (int i = 0; i < 16; i++) {
        int sample = random.nextInt(256);
        energies[window] += sample * sample;
        meter.set("valid", 1).set("sample", sample).cycle("sample_clk");
      }
      meter.set("valid", 0).cycle("sample_clk");
      IntStream.range(0, 3).forEach(cycle -> meter.cycle("display_clk"));
      assertThat(meter.get("shown_energy").intValue()).isEqualTo(energies[window]);
    }
    for (int window = 0; window < energies.length; window++) {
      meter.set("slot", window).cycle("sample_clk");
      assertThat(meter.get("past_energy").intValue()).isEqualTo(energies[window]);
    }
  }
}
