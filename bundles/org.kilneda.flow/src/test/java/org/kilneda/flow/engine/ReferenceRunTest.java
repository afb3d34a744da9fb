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
  void vprsFilesWithChainsAndMultipliersGiveVprsFigures() {
    Path reference = SHARED.resolve("reference/diffeq1");
    assumeTrue(Files.isDirectory(reference), "the shared data is absent");
    Path architecture = SHARED.resolve("data/arch/k6_frac_N10_frac_chain_mem32K_40nm.xml");
    RunResult result =
        Bench.run(
            RunRequest.of(SHARED.resolve("data/hard/diffeq1.blif.gz"), DiagnosticSink.IGNORE)
                .withArchitecture(architecture.toString())
                .withInput(InputRole.PACKING, reference.resolve("diffeq1.net.gz"))
                .withInput(InputRole.PLACEMENT, reference.resolve("diffeq1.place.gz"))
                .withInput(InputRole.ROUTING, reference.resolve("diffeq1.route.gz"))
                .withInput(InputRole.ROUTING_GRAPH, reference.resolve("diffeq1.rr_graph.xml.gz")));
    assertThat(result.routing().orElseThrow().wirelength()).isEqualTo(8228);
    assertThat(result.criticalPathNs().orElseThrow()).isCloseTo(15.7927, within(5e-5));
  }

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
