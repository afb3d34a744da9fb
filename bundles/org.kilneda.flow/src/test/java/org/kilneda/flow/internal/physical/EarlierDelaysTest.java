package org.kilneda.flow.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.formats.state.StateReader;
import org.kilneda.timing.WireDelays;

/** The oracle is the timing of the routing that the state file was written from. */
class EarlierDelaysTest {
  @Test
  void aStoredRouteHasTheDelayThatItWasTimedWith(@TempDir Path folder) {
    Path file = Path.of(System.getProperty("kiln.root"), "examples", "counter.blif");
    RunRequest request = RunRequest.of(file, DiagnosticSink.IGNORE);
    RunResult run = Runner.SILENT.run(request);
    ResultFolder.prepare(folder, request).write(run);
    Circuit circuit = run.circuit();
    EarlierRun earlier =
        StateReader.read(folder.resolve("counter.state"), circuit, run.device().fabric());

    float[] byPin = EarlierDelays.bySinkPin(earlier, circuit, run.device());

    BlockNetlist netlist = run.netlist();
    float[] timedNs = WireDelays.of(run.routing().orElseThrow());
    int[] routed = IntStream.range(0, timedNs.length).filter(end -> timedNs[end] > 0).toArray();
    assertThat(routed).isNotEmpty();
    for (int terminal : routed) {
      int net = netlist.circuitNet(netlist.netOf(terminal));
      assertThat(
              IntStream.range(0, circuit.sinkCount(net))
                  .map(i -> circuit.sink(net, i))
                  .filter(
                      pin ->
                          run.packing().blockOf(circuit.atomOf(pin)) == netlist.blockOf(terminal))
                  .mapToObj(pin -> byPin[pin]))
          .containsOnly(timedNs[terminal]);
    }
  }
}
