package org.kilneda.flow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** Kiln agrees with VPR 9 about a result of VPR's, where the shared data is present. */
class ReferenceRunTest {
  private static final Path SHARED = Path.of(System.getProperty("kiln.root", "."), "..", "shared");

  @Test
  void vprsFilesGiveVprsFiguresAndOurGraphIsAsLarge() {
    Path reference = SHARED.resolve("reference/tseng");
    assumeTrue(Files.isDirectory(reference), "the shared data is absent");
    RunResult result =
        Bench.run(
            RunRequest.of(SHARED.resolve("data/mcnc4/tseng.blif"), DiagnosticSink.IGNORE)
                .withArchitecture(SHARED.resolve("data/arch/k4_N4_90nm.xml").toString())
                .withInput(InputRole.PACKING, reference.resolve("tseng.net.gz"))
                .withInput(InputRole.PLACEMENT, reference.resolve("tseng.place.gz"))
                .withInput(InputRole.ROUTING, reference.resolve("tseng.route.gz"))
                .withInput(InputRole.ROUTING_GRAPH, reference.resolve("tseng.rr_graph.xml.gz")));
    Routing routing = result.routing().orElseThrow();
    assertThat(routing.wirelength()).isEqualTo(6835);
    assertThat(result.criticalPathNs().orElseThrow()).isCloseTo(6.75524, within(1e-5));

    RoutingGraph theirs = routing.graph();
    RoutingGraph ours =
        GraphGenerator.generate(DeviceLayouts.of(result.device().fabric(), 20, 20), 26);
    assertThat((double) ours.nodeCount() / theirs.nodeCount()).isCloseTo(1, within(0.02));
    assertThat((double) ours.edgeCount() / theirs.edgeCount()).isCloseTo(1, within(0.02));
  }
}
