package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.check.ConnectionCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;

/** {@code kiln check} fails a result in which a connection has no way, whoever made it. */
class ConnectionCheckTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "untimed-box, top.blif --arch arch.xml, m",
    "start-flag, top.blif --arch classic, started",
    "clock-as-data, top.blif, half"
  })
  void aNetThatIsListedAsGlobalButNeedsWires(String name, String design, String net)
      throws IOException {
    Case stored = Case.copy("wrong/" + name, scratch);
    stored.run(design).succeeds();
    stored.check(design).succeeds();

    Files.writeString(
        stored.results().resolve("top.route"),
        stored
            .result("top.route")
            .replaceFirst(
                "(Net \\d+ \\(" + net + "\\))\\s+(Node:.*\\s+)+",
                "$1: global net connecting:\n\n"));

    assertThat(stored.check(design).exitsWith(2).err())
        .contains("top.route: error: net \"" + net + "\" has no way to", "it is not a constant");
  }

  @Test
  void wiresOnPinsThatAreEquivalentOnlyByDeclaration() {
    Case box = Case.copy("wrong/untimed-box", scratch);
    RunRequest request =
        RunRequest.of(box.file("top.blif"), DiagnosticSink.IGNORE)
            .withArchitecture(box.file("arch.xml").toString());
    Routing routing = Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).routing().get();
    assertThat(ConnectionCheck.check(routing, Location.NONE)).isEmpty();

    int[] one = nodesOf("a", routing);
    int[] other = nodesOf("b", routing);
    int pin = one[one.length - 2];
    one[one.length - 2] = other[other.length - 2];
    other[other.length - 2] = pin;

    assertThat(ConnectionCheck.check(routing, Location.NONE))
        .map(Diagnostic::cause)
        .containsExactly(
            "net \"a\" has no way to m.i[0]: its wire ends on probe.i[1], which does not lead"
                + " there",
            "net \"b\" has no way to m.i[1]: its wire ends on probe.i[0], which does not lead"
                + " there");
  }

  private static int[] nodesOf(String name, Routing routing) {
    BlockNetlist nets = routing.placement().netlist();
    return IntStream.range(0, nets.netCount())
        .filter(net -> nets.netName(net).equals(name))
        .mapToObj(net -> routing.trees().get(net).nodes())
        .findFirst()
        .orElseThrow();
  }
}
