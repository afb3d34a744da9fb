package org.kilneda.flow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** Each direction of a segment can have a multiplexer of its own. */
class WireDirectionTest {
  private static final String SLOW =
      "<switch type=\"mux\" name=\"slow\" R=\"900\" Tdel=\"3e-10\"/></switchlist>";

  @Test
  void everyEdgeIntoAWireHasTheSwitchOfItsDirection(@TempDir Path folder) throws IOException {
    String xml =
        BuiltInArchitectures.xml("default")
            .orElseThrow()
            .replace("</switchlist>", SLOW)
            .replaceAll("<mux (name=\"[^\"]*\")/>", "<mux_inc $1/><mux_dec name=\"slow\"/>");
    RoutingGraph graph =
        Bench.run(new Bench(folder).random(20, xml)).routing().orElseThrow().graph();

    Set<String> seen = new HashSet<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.isWire(graph.target(edge))) {
        boolean slow = graph.switches().get(graph.switchOf(edge)).name().equals("slow");
        seen.add(graph.direction(graph.target(edge)) + (slow ? " slow" : " fast"));
      }
    }

    assertThat(seen).containsExactlyInAnyOrder("INCREASING fast", "DECREASING slow");
  }
}
