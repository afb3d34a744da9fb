package org.kilneda.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.blif.BlifReader;

/** Small random circuits, and their reliability by trying every input with every set of faults. */
final class RandomGates {
  static final int INPUTS = 4;

  private static final List<List<String>> COVERS =
      List.of(
          List.of("11 0"),
          List.of("00 1"),
          List.of("11 1"),
          List.of("00 0"),
          List.of("111 0"),
          List.of("0 1"),
          List.of("1 1"),
          List.of("10 1", "01 1"),
          List.of("10 0", "01 0"),
          List.of("01- 1", "1-1 1"),
          List.of("1- 0", "-0 0"));

  private RandomGates() {}

  static Circuit parse(String blif) {
    return NetlistLowering.lowerWithBuffers(
        BlifReader.parse("test.blif", blif, DiagnosticSink.IGNORE),
        new CellLibrary(64, List.of()),
        DiagnosticSink.IGNORE);
  }

  static Circuit of(int gates, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int last = INPUTS + gates - 1;
    StringBuilder blif =
        new StringBuilder(
            ".model m\n.inputs s0 s1 s2 s3\n.outputs s%d s%d s%d\n"
                .formatted(last, last - 1, last - gates / 2));
    for (int gate = INPUTS; gate <= last; gate++) {
      List<String> rows = COVERS.get(random.nextInt(COVERS.size()));
      blif.append(
          random
              .ints(Math.max(0, gate - 9), gate)
              .distinct()
              .limit(rows.get(0).length() - 2)
              .mapToObj(input -> "s" + input)
              .collect(Collectors.joining(" ", ".names ", " s" + gate + "\n")));
      rows.forEach(row -> blif.append(row).append('\n'));
    }
    return parse(blif.toString());
  }

  /** Each net has a chance of its own. */
  static double chanceOf(int net) {
    return 0.02 + 0.03 * (net % 5);
  }

  /**
   * Returns the outputs by name, with the inputs in the bits of one number and the flipped nets in
   * another.
   */
  static Map<String, Boolean> outputsOf(Combinational logic, int inputs, long flipped) {
    Circuit circuit = logic.circuit();
    long[] values = new long[circuit.netCount()];
    Arrays.stream(logic.starts())
        .forEach(net -> values[net] = inputs >> circuit.netName(net).charAt(1) - '0');
    logic
        .covers()
        .forEach(
            cover -> values[cover.output()] = cover.evaluate(values) ^ flipped >> cover.output());
    return Arrays.stream(logic.ends())
        .boxed()
        .collect(Collectors.toMap(circuit::netName, net -> (values[net] & 1) == 1));
  }

  /** Returns the chance that all outputs with some names are right. */
  static double enumerate(Circuit circuit, Predicate<String> counts) {
    Combinational logic = Combinational.of(circuit);
    double right = 0;
    for (int events = 0; events < 1 << circuit.netCount(); events++) {
      int happening = events;
      double chance =
          IntStream.range(0, circuit.netCount())
              .mapToDouble(net -> (happening >> net & 1) == 1 ? chanceOf(net) : 1 - chanceOf(net))
              .reduce(1, (a, b) -> a * b);
      int inputs =
          Arrays.stream(logic.starts())
              .map(net -> (happening >> net & 1) << circuit.netName(net).charAt(1) - '0')
              .sum();
      Map<String, Boolean> sound = outputsOf(logic, inputs, 0);
      Map<String, Boolean> faulty = outputsOf(logic, inputs, events);
      right +=
          sound.keySet().stream()
                  .filter(counts)
                  .allMatch(name -> sound.get(name).equals(faulty.get(name)))
              ? chance
              : 0;
    }
    return right;
  }
}
