package org.kilneda.explore.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Combinational;
import org.kilneda.explore.Circuits;
import org.kilneda.formats.blif.CircuitWriter;

/** Decomposing and mapping keep every function. */
class MappingTest {
  private static final int INPUTS = 9;

  private static String randomBlif(SplittableRandom random) {
    StringBuilder blif =
        new StringBuilder(
            ".model m\n.inputs s0 s1 s2 s3 s4 s5 s6 s7 s8\n.outputs s30 s35 s36 s37 s38 s39\n");
    for (int signal = INPUTS; signal < 40; signal++) {
      int[] inputs = random.ints(0, signal).distinct().limit(1 + random.nextInt(8)).toArray();
      blif.append(".names ")
          .append(
              Arrays.stream(inputs)
                  .mapToObj(input -> "s" + input + " ")
                  .collect(Collectors.joining()))
          .append("s" + signal + "\n");
      int value = random.nextInt(2);
      for (int row = random.nextInt(6); row >= 0; row--) {
        random.ints(inputs.length, 0, 4).forEach(letter -> blif.append("01--".charAt(letter)));
        blif.append(" " + value + "\n");
      }
    }
    return blif.toString();
  }

  private static Map<String, Long> outputsOf(Circuit circuit, long seed) {
    Combinational logic = Combinational.of(circuit);
    long[] values = new long[circuit.netCount()];
    Arrays.stream(logic.starts())
        .forEach(
            net ->
                values[net] =
                    new SplittableRandom(seed + 100L * circuit.netName(net).hashCode()).nextLong());
    logic.covers().forEach(cover -> values[cover.output()] = cover.evaluate(values));
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> circuit.model(atom).kind() == CellModel.Kind.OUTPUT_PAD)
        .boxed()
        .collect(
            Collectors.toMap(
                circuit::atomName, pad -> values[circuit.netOf(circuit.firstPin(pad))]));
  }

  @Test
  void randomLogicComputesTheSameInLutsOfAnySize() throws IOException {
    for (int seed = 0; seed < 80; seed++) {
      Circuit given = Circuits.of(randomBlif(new SplittableRandom(seed)));
      int size = 2 + seed % 8;
      ByteArrayOutputStream blif = new ByteArrayOutputStream();
      CircuitWriter.write(new LutMapper(new Gates(Combinational.of(given)), size).circuit(), blif);
      Circuit mapped = Circuits.of(blif.toString(StandardCharsets.UTF_8));

      assertThat(Combinational.of(mapped).covers()).allMatch(lut -> lut.inputs().length <= size);
      for (int words = 0; words < 40; words++) {
        assertThat(outputsOf(mapped, words)).as("seed " + seed).isEqualTo(outputsOf(given, words));
      }
    }
  }

  @Test
  void aFunctionOfDisjointPartsTakesOneGateLessThanItsInputs() {
    Gates gates =
        new Gates(
            Combinational.of(
                Circuits.of(
                    ".model m\n"
                        + ".inputs a b c d\n"
                        + ".outputs y\n"
                        + ".names a b c d y\n"
                        + "10-- 1\n"
                        + "01-- 1\n"
                        + "--11 1\n")));

    assertThat(gates.usedGates()).hasSize(3);
    assertThat(gates.depth()).isEqualTo(2);
  }

  /** The thesis's negative result, which {@code kiln estimate} warns of. */
  @Test
  void theLutsOfACrossbarFallInSteps() {
    StringBuilder blif =
        new StringBuilder(
            ".model m\n.inputs s0 s1 s2 d8 d9 d10 d11 d12 d13 d14 d15\n.outputs d1\n");
    IntStream.range(1, 8)
        .forEach(
            node ->
                blif.append(
                    ".names s%d d%d d%d d%d\n01- 1\n1-1 1\n"
                        .formatted(
                            31 - Integer.numberOfLeadingZeros(node),
                            2 * node,
                            2 * node + 1,
                            node)));
    Gates gates = new Gates(Combinational.of(Circuits.of(blif.toString())));

    assertThat(IntStream.of(3, 6, 7, 11).map(size -> new LutMapper(gates, size).lutCount()))
        .containsExactly(7, 3, 3, 1);
    assertThat(gates.multiplexerShare()).isEqualTo(1);
  }
}
