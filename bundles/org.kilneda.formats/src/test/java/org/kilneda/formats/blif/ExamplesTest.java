package org.kilneda.formats.blif;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.model.design.Design;

/** The examples compute what their comments say, which also shows that lowering keeps function. */
class ExamplesTest {
  private final Random random = new Random(1);

  @Test
  void counterCounts() {
    Simulator counter = load("counter", 6);
    int count = 0;
    for (int cycle = 0; cycle < 2000; cycle++) {
      boolean reset = random.nextInt(30) == 0;
      boolean enable = random.nextInt(4) > 0;
      counter.set("reset", reset);
      counter.set("enable", enable);
      assertThat(counter.get("count", 4)).isEqualTo(count);
      assertThat(counter.get("carry")).isEqualTo(!reset && enable && count == 15);
      counter.clock();
      count = reset ? 0 : (count + (enable ? 1 : 0)) % 16;
    }
  }

  @Test
  void gcdFindsTheGreatestCommonDivisor() {
    Simulator gcd = load("gcd", 4);
    for (int trial = 0; trial < 30; trial++) {
      int factor = 1 + random.nextInt(255);
      int a = factor * (1 + random.nextInt(255));
      int b = factor * (1 + random.nextInt(255));
      gcd.set("a", 16, a);
      gcd.set("b", 16, b);
      gcd.set("start", true);
      gcd.clock();
      gcd.set("start", false);
      for (int cycle = 0; cycle < 255 && !gcd.get("done"); cycle++) {
        gcd.clock();
      }
      assertThat(gcd.get("done")).isTrue();
      assertThat(gcd.get("result", 16))
          .isEqualTo(BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue());
    }
  }

  @Test
  void systolicArrayMultipliesVectorsByItsMatrix() {
    Simulator array = load("systolic", 6);
    int[][] weights = randomMatrix(5, 4, 8);
    for (int column = 4; column >= 0; column--) {
      for (int row = 0; row < 4; row++) {
        array.set("x" + row, 8, weights[column][row]);
      }
      array.set("load", column == 0);
      array.clock();
    }
    array.set("load", false);

    int[][] x = randomMatrix(60, 4, 8);
    int[][] b = randomMatrix(60, 5, 18);
    for (int cycle = 0; cycle < x.length; cycle++) {
      for (int row = 0; row < 4 && row <= cycle; row++) {
        array.set("x" + row, 8, x[cycle - row][row]);
      }
      for (int column = 0; column < 5 && column <= cycle; column++) {
        array.set("b" + column, 18, b[cycle - column][column]);
        int vector = cycle - column - 4;
        if (vector >= 0) {
          int sum = b[vector][column] + dot(x[vector], weights[column]);
          assertThat(array.get("y" + column, 18)).isEqualTo(sum % (1 << 18));
        }
      }
      array.clock();
    }
  }

  private static int dot(int[] a, int[] b) {
    return IntStream.range(0, a.length).map(i -> a[i] * b[i]).sum();
  }

  private int[][] randomMatrix(int rows, int columns, int bits) {
    int[][] matrix = new int[rows][];
    Arrays.setAll(matrix, row -> random.ints(columns, 0, 1 << bits).toArray());
    return matrix;
  }

  private static Simulator load(String name, int lutSize) {
    DiagnosticSink noWarnings =
        diagnostic ->
            assertThat(diagnostic.severity()).as("%s", diagnostic).isEqualTo(Severity.INFO);
    Design design =
        DesignReader.read(Lowered.root().resolve("examples/" + name + ".kiln"), noWarnings);
    var netlist =
        BlifReader.read(DesignPaths.existing(design, design.getCircuits().get(0)), noWarnings);
    return new Simulator(
        NetlistLowering.lower(netlist, new CellLibrary(lutSize, List.of()), noWarnings));
  }
}
