package org.kilneda.flow.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.flow.internal.Markup;
import org.kilneda.formats.blif.BlifReader;

/** The utilisation by instance of a hierarchical netlist. */
class InstanceUsageTest {
  @Test
  void ofVeryManyInstancesTheLargestAreListedAndAllAreCounted() {
    StringBuilder blif = new StringBuilder(".model top\n.inputs clk n0\n.outputs y\n");
    for (int cell = 0; cell < 1000; cell++) {
      blif.append(
          ".subckt bit clk=clk d=n" + cell + " q=n" + (cell + 1) + "\n.cname c" + cell + "\n");
    }
    blif.append(
        """
        .subckt two clk=clk d=n1000 q=y
        .cname <big>
        .end
        .model two
        .inputs clk d
        .outputs q
        .subckt bit clk=clk d=d q=m
        .cname a
        .subckt bit clk=clk d=m q=q
        .cname b
        .end
        .model bit
        .inputs clk d
        .outputs q
        .latch d r re clk 0
        .names r q
        0 1
        .end
        """);
    InstanceUsage usage =
        new InstanceUsage(
            new ScopeTree(
                NetlistLowering.lower(
                    BlifReader.parse("t.eblif", blif.toString(), DiagnosticSink.IGNORE),
                    new CellLibrary(6, List.of()),
                    DiagnosticSink.IGNORE)));
    Markup page = new Markup();
    new InstanceSection(usage, page).add();

    assertThat(usage.fields()).hasSize(200);
    assertThat(usage.fields().get(0))
        .containsEntry("total", Map.of("luts", 1002, "flip_flops", 1002));
    assertThat(usage.fields().get(1)).containsEntry("path", "<big>");
    assertThat(usage.text(usage.children(ScopeTree.TOP).get(0), 1)).isEqualTo("2 (0)");
    assertThat(new String(page.toBytes(), StandardCharsets.UTF_8))
        .contains("&lt;big&gt;", "802 not listed");
  }
}
