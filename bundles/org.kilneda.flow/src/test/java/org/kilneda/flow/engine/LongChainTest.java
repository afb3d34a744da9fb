package org.kilneda.flow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.core.placement.MacroBuilder;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** A design that is little but one carry chain needs a taller device than its block count asks. */
class LongChainTest {
  @Test
  void anAutomaticDeviceGrowsUntilTheChainFits(@TempDir Path folder) throws IOException {
    int bits = 100;
    StringBuilder blif = new StringBuilder(".model t\n.inputs a b c0\n.outputs c" + bits + "\n");
    for (int bit = 0; bit < bits; bit++) {
      blif.append(".subckt adder a=a b=b cin=c" + bit + " cout=c" + (bit + 1) + "\n");
    }
    String xml = BuiltInArchitectures.xml("default").orElseThrow();

    RunResult result = Bench.run(new Bench(folder).request(blif + ".end\n", xml));

    Packing packing = result.packing();
    int chain = new MacroBuilder(result.netlist()).addChains().build().get(0).members().size();
    assertThat(result.routing()).isPresent();
    assertThat(result.device().height())
        .isEqualTo(chain + 2)
        .isGreaterThan(
            DeviceLayouts.smallestFor(packing.fabric(), packing.blocksByType()).height());
  }

  @Test
  void aConstantCarryHoldsItsBlocksTogether(@TempDir Path folder) throws IOException {
    StringBuilder blif =
        new StringBuilder(".model t\n.inputs a\n.outputs s\n.names c0\n.names one\n1\n");
    for (int bit = 0; bit < 30; bit++) {
      blif.append(".subckt adder a=c0 b=one cin=c" + bit + " cout=c" + (bit + 1) + "\n");
    }
    blif.append(".subckt adder a=a b=one cin=c30 sumout=s\n.end\n");
    String xml = BuiltInArchitectures.xml("default").orElseThrow();

    RunResult result = Bench.run(new Bench(folder).request(blif.toString(), xml));

    BlockNetlist netlist = result.netlist();
    assertThat(DirectConnection.of(netlist))
        .singleElement()
        .satisfies(
            carry -> {
              int net = netlist.netOf(carry.terminal());
              int from = netlist.blockOf(netlist.driver(net));
              int to = netlist.blockOf(carry.terminal());
              Placement placement = result.placement().orElseThrow();
              assertThat(netlist.isGlobal(net)).isTrue();
              assertThat(
                      List.of(
                          placement.x(to) - placement.x(from), placement.y(to) - placement.y(from)))
                  .containsExactly(0, -1);
            });
  }
}
