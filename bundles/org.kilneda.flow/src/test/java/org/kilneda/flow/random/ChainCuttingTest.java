package org.kilneda.flow.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Runner;

/** A chain that is cut to fit the device still adds. */
class ChainCuttingTest {
  private static final List<String> INPUTS = List.of("a", "b", "c");

  /**
   * A column holds 40 adders, and one at each end of the whole chain takes its carry on and off.
   */
  @ParameterizedTest
  @CsvSource({"38, 0", "39, 1", "76, 1", "77, 2"})
  void computesWhatTheWholeChainDoes(int bits, int cuts, @TempDir Path folder) throws IOException {
    List<Cell> cells = adder(bits);
    Path blif =
        Files.writeString(
            folder.resolve("top.blif"),
            cells.stream()
                .map(Cell::toBlif)
                .collect(Collectors.joining("\n", ".model top\n", "\n.end\n")));
    RunRequest request =
        RunRequest.of(blif, DiagnosticSink.IGNORE)
            .with(FlowOptions.GRID, FlowOptions.GRID.parse("5x4", Location.NONE));

    List<Cell> built = Rebuild.of(Runner.SILENT.run(request).routing().orElseThrow());

    assertThat(built).filteredOn(cell -> cell.model().equals("adder")).hasSize(bits + 2 + 2 * cuts);
    Simulation expected = new Simulation(cells);
    Simulation actual = new Simulation(built);
    for (int levels = 0; levels < 1 << INPUTS.size(); levels++) {
      for (int bit = 0; bit < INPUTS.size(); bit++) {
        expected.set(INPUTS.get(bit), (levels >> bit & 1) == 1);
        actual.set(INPUTS.get(bit), (levels >> bit & 1) == 1);
      }
      assertThat(actual.probes()).isEqualTo(expected.probes());
    }
  }

  /** Where a and b differ, c passes along the whole chain. */
  private static List<Cell> adder(int bits) {
    List<Cell> cells = new ArrayList<>();
    INPUTS.forEach(
        input -> cells.add(Cell.of(input, ".input", Map.of(), Map.of("inpad[0]", input))));
    String carry = "c";
    for (int bit = 0; bit < bits; bit++) {
      cells.add(
          Cell.of(
              "s" + bit,
              "adder",
              Map.of("a[0]", "a", "b[0]", "b", "cin[0]", carry),
              Map.of("sumout[0]", "s" + bit, "cout[0]", "c" + bit)));
      carry = "c" + bit;
    }
    for (String output : List.of("s0", "s20", "s" + (bits - 2), carry)) {
      cells.add(Cell.of("out:" + output, ".output", Map.of("outpad[0]", output), Map.of()));
    }
    return cells;
  }
}
