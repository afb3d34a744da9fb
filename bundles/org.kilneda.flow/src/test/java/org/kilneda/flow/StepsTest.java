package org.kilneda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.internal.run.Key;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.steps.Keys;
import org.kilneda.flow.internal.steps.Steps;
import org.kilneda.flow.report.Figure;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.pack.CarryAdapters;

/** A new step is one class and one entry in the list, and the loop keeps its results current. */
class StepsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");
  private static final RunRequest COUNTER = requestOf("counter.blif");

  @TempDir private Path folder;

  /** A sample analysis. */
  private static final class CountNets extends Step {
    static final Figure NETS =
        new Figure("nets.between_blocks", "nets between blocks", Figure.Unit.COUNT);
    static final Key<Figure.Value> KEY = new Key<>(NETS.label());

    CountNets() {
      super(plan -> true, Set.of(Keys.NETLIST), Set.of(KEY));
    }

    @Override
    protected RunState apply(RunState state, Monitor monitor) {
      return state.with(KEY, NETS.of(state.get(Keys.NETLIST).netCount()));
    }
  }

  /** A sample of a step that changes the netlist once the routing is known. */
  private static final class ReplaceCircuit extends Step {
    ReplaceCircuit() {
      super(plan -> true, Set.of(Keys.CIRCUIT, Keys.ROUTING), Set.of(Keys.CIRCUIT));
    }

    @Override
    protected RunState apply(RunState state, Monitor monitor) {
      Fabric fabric = state.get(Keys.ROUTING).graph().device().fabric();
      Netlist other = BlifReader.read(EXAMPLES.resolve("gcd.blif"), monitor.diagnostics());
      Circuit lowered = NetlistLowering.lower(other, fabric.library(), monitor.diagnostics());
      return state.with(Keys.CIRCUIT, CarryAdapters.insert(lowered, fabric, monitor.diagnostics()));
    }
  }

  private static RunRequest requestOf(String example) {
    return RunRequest.of(EXAMPLES.resolve(example), DiagnosticSink.IGNORE);
  }

  private static RunResult run(Runner runner, Step... further) {
    List<Step> steps = Stream.concat(Steps.OF_NETLIST.stream(), Stream.of(further)).toList();
    return new RunResult(runner.perform(steps, COUNTER));
  }

  private static Step stepThat(Set<Key<?>> needs, UnaryOperator<RunState> work) {
    return new Step(plan -> true, needs, Set.of()) {
      @Override
      protected RunState apply(RunState state, Monitor monitor) {
        return work.apply(state);
      }
    };
  }

  /** The IDE's console prints these lines, and its Figures view lists these values. */
  @Test
  void anAnalysisAppearsInTheSummaryTheConsoleTheReportAndTheViews() throws IOException {
    RunResult result = run(Runner.SILENT, new CountNets());
    int nets = result.netlist().netCount();
    List<String> console = new ArrayList<>();

    ResultFolder.prepare(folder, COUNTER).write(result);
    new SummaryLines(console::add).run(COUNTER, Summary.of(result));

    assertThat(Summary.numbersIn(Files.readAllBytes(folder.resolve(ResultFolder.SUMMARY))))
        .containsEntry("nets.between_blocks", (double) nets);
    assertThat(console).contains("  nets between blocks " + nets);
    assertThat(folder.resolve(ResultFolder.HTML_REPORT))
        .content()
        .contains("<dt>Nets between blocks</dt><dd>" + nets + "</dd>");
    assertThat(Summary.of(result).figures().values()).contains(CountNets.NETS.of(nets));
  }

  @Test
  void aStepThatReplacesTheCircuitHasAllThatRestsOnItMadeAgain() {
    List<String> phases = new ArrayList<>();
    Progress noting =
        new Progress() {
          @Override
          public void begin(String stage) {
            phases.add(stage);
          }
        };

    RunResult replaced =
        run(new Runner(noting, DiagnosticSink.IGNORE), new CountNets(), new ReplaceCircuit());

    RunResult fresh = Runner.SILENT.run(requestOf("gcd.blif"));
    assertThat(phases).containsExactly("read", "pack", "place", "route", "pack", "place", "route");
    assertThat(replaced.packing().circuit()).isSameAs(replaced.circuit());
    assertThat(replaced.routing().orElseThrow().wirelength())
        .isEqualTo(fresh.routing().orElseThrow().wirelength());
    assertThat(replaced.criticalPathNs()).isEqualTo(fresh.criticalPathNs());
    assertThat(replaced.furtherFigures())
        .containsExactly(CountNets.NETS.of(fresh.netlist().netCount()));
  }

  @Test
  void aStepCanNeitherReadNorGiveWhatItHasNotDeclared() {
    Step reader =
        stepThat(Set.of(), state -> state.find(Keys.DEVICE).map(device -> state).orElseThrow());
    Step giver = stepThat(Set.of(), state -> state.with(Keys.MOVES, 1L));

    assertThatThrownBy(() -> run(Runner.SILENT, reader)).hasMessageContaining("reads the device");
    assertThatThrownBy(() -> run(Runner.SILENT, giver))
        .hasMessageContaining("gives [placer's moves]");
  }
}
