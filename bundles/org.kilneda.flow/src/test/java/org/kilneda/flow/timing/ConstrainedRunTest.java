package org.kilneda.flow.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sdc;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;

/** Constraints steer a run, and an editor can check them and follow any path. */
class ConstrainedRunTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");
  private static final RunRequest GCD =
      RunRequest.of(EXAMPLES.resolve("gcd.blif"), DiagnosticSink.IGNORE);
  private static final String CLOCK = "create_clock -period 20 *\n";

  @TempDir private Path folder;

  @Test
  void everyEndpointHasAWorstPathEvenWithoutAPeriod() {
    RunResult result = run(GCD.with(FlowOptions.REPORTED_PATHS, 1));
    Circuit circuit = result.circuit();
    TimingPath critical = result.worstPaths().get(0);

    assertThat(result.worstPathTo(Check.SETUP, critical.endPin())).contains(critical);
    assertThat(result.worstPathTo(Check.SETUP, critical.startPin())).isEmpty();
    assertThat(
            IntStream.range(0, circuit.pinCount())
                .filter(pin -> circuit.pinName(pin).endsWith(".D[0]")))
        .hasSizeGreaterThan(1)
        .allMatch(pin -> result.worstPathTo(Check.HOLD, pin).orElseThrow().endPin() == pin);
    List<Integer> atoms = critical.atoms(circuit);
    assertThat(critical.nets(circuit))
        .map(net -> circuit.atomOf(circuit.driver(net)))
        .isEqualTo(atoms.subList(0, atoms.size() - 1));
    assertThat(atoms).endsWith(circuit.atomOf(critical.endPin()));
    assertThat(critical.sinkPins(circuit))
        .allMatch(pin -> result.criticalities().orElseThrow().ofSinkPin(pin) > 0.999);
  }

  @Test
  void theWrittenFalsePathDropsThePathAndKeepsItsEndpoint() throws IOException {
    RunResult before = run(constrained(GCD, CLOCK));
    TimingPath worst = before.worstPaths().get(0);
    ResultFolder.prepare(folder, before.request()).write(before);

    RunResult after =
        run(
            constrained(GCD, CLOCK + Sdc.falsePath(before.circuit(), worst))
                .withInput(InputRole.PACKING, folder.resolve("gcd.net"))
                .withInput(InputRole.PLACEMENT, folder.resolve("gcd.place"))
                .withInput(InputRole.ROUTING, folder.resolve("gcd.route")));

    for (EndpointSlack endpoint : before.timing(Check.SETUP).endpoints()) {
      TimingPath now = after.worstPathTo(Check.SETUP, endpoint.end().pin()).orElseThrow();
      if (now.endPin() == worst.endPin()) {
        assertThat(now.startPin()).isNotEqualTo(worst.startPin());
      } else {
        assertThat(now.marginNs()).isEqualTo(endpoint.slackNs());
      }
    }
  }

  @Test
  void validationGivesEveryErrorOrElseWhatHasNoEffect() {
    Circuit circuit = Flow.circuit(GCD, Progress.SILENT, DiagnosticSink.IGNORE);

    assertThat(Sdc.validate("t.sdc", CLOCK, circuit)).isEmpty();
    assertThat(Sdc.validate("t.sdc", "one\n" + CLOCK + "set_false_path -to nowhere\ntwo", circuit))
        .extracting(Diagnostic::code, found -> found.location().line())
        .containsExactlyInAnyOrder(
            tuple("sdc.unknown-command", 1),
            tuple("sdc.no-match", 3),
            tuple("sdc.unknown-command", 4));
    assertThat(Sdc.validate("t.sdc", CLOCK + "set_multicycle_path 2 -to [all_outputs]", circuit))
        .extracting(Diagnostic::code)
        .containsExactly("timing.idle-exception");
    assertThat(Sdc.validate("t.sdc", "create_clock -period 1 -name board", circuit))
        .extracting(Diagnostic::code)
        .containsExactly("timing.unclocked");
  }

  @Test
  void pathsAreFasterWhenTheyAreConstrainedThanWhenOthersAre() throws IOException {
    RunRequest design = RunRequest.of(EXAMPLES.resolve("systolic.kiln"), DiagnosticSink.IGNORE);
    String pads =
        CLOCK
            + "set_output_delay -clock * 0 [all_outputs]\n"
            + "set_input_delay -clock * 0 [all_inputs]\n";
    RunResult tight =
        run(constrained(design, pads + "set_max_delay 0.1 -to [all_outputs]\nset_max_delay 1000"));
    RunResult loose =
        run(constrained(design, pads + "set_max_delay 1000 -to [all_outputs]\nset_max_delay 0.1"));

    assertThat(longestNs(tight, true)).isLessThan(longestNs(loose, true));
    assertThat(longestNs(loose, false)).isLessThan(longestNs(tight, false));
  }

  private static double longestNs(RunResult result, boolean toPads) {
    return result.timing(Check.SETUP).endpoints().stream()
        .filter(slack -> slack.end().name().contains(".outpad") == toPads)
        .mapToDouble(slack -> slack.path().delayNs())
        .max()
        .orElseThrow();
  }

  private RunRequest constrained(RunRequest request, String sdc) throws IOException {
    return request.withInput(InputRole.SDC, Files.writeString(folder.resolve("t.sdc"), sdc));
  }

  private static RunResult run(RunRequest request) {
    return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }
}
