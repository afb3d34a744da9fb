package org.kilneda.pack.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.pack.internal.block.BlockModel;
import org.kilneda.pack.internal.block.CircuitLinks;

/** Planted stages are found among shuffled atoms. */
class DatapathExtractorTest {

  private static final int BITS = 8;

  @Test
  void theRegistersAndLutsAroundAMultiplierAreStages() {
    List<String> cells = new ArrayList<>(List.of(".names i0 i1 stray\n11 1"));
    StringBuilder multiplier = new StringBuilder(".subckt multiply");
    StringBuilder head = new StringBuilder(".model bits\n.inputs clk\n.outputs stray\n");
    for (int bit = 0; bit < BITS; bit++) {
      head.append(".inputs i%d j%d\n.outputs out%d\n".formatted(bit, bit, bit));
      cells.add(".names j%d lut%d\n0 1".formatted(bit, bit));
      cells.add(".latch product%d out%d re clk 0".formatted(bit, bit));
      multiplier.append(
          " a[%d]=lut%d b[%d]=i%d out[%d]=product%d".formatted(bit, bit, bit, bit, bit, bit));
    }
    cells.add(multiplier.toString());
    Collections.shuffle(cells, new Random(1));
    String ports =
        IntStream.range(0, BITS)
            .mapToObj(bit -> ".inputs a[%d] b[%d]\n.outputs out[%d]\n".formatted(bit, bit, bit))
            .collect(Collectors.joining());
    String blif =
        head + String.join("\n", cells) + "\n.end\n.model multiply\n" + ports + ".blackbox\n.end\n";
    Fabric fabric =
        ArchitectureLowering.lower(
            BuiltInArchitectures.load("default").orElseThrow(), DiagnosticSink.IGNORE);
    Circuit circuit =
        NetlistLowering.lower(
            BlifReader.parse("bits.blif", blif, DiagnosticSink.IGNORE),
            List.of(),
            fabric.library(),
            DiagnosticSink.IGNORE);
    MoleculePool pool =
        new MoleculePool(
            circuit,
            new MoleculeBuilder(
                    circuit,
                    new CircuitLinks(circuit, BlockModel.usefulFor(circuit, fabric)),
                    molecule -> true)
                .build());

    int[] stages = DatapathExtractor.stages(circuit, pool);

    Function<String, List<Integer>> stagesOf =
        pattern ->
            IntStream.range(0, circuit.atomCount())
                .filter(atom -> circuit.atomName(atom).matches(pattern))
                .mapToObj(atom -> stages[pool.moleculeOf(atom)])
                .distinct()
                .toList();
    assertThat(stagesOf.apply("lut.")).hasSize(1);
    assertThat(stagesOf.apply("out.")).hasSize(1);
    assertThat(stagesOf.apply("lut.|out.")).hasSize(2).doesNotContain(DatapathExtractor.NONE);
    assertThat(stagesOf.apply("stray")).containsExactly(DatapathExtractor.NONE);
  }
}
