package org.kilneda.flow.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** A random circuit with awkward names, implemented once on each built-in architecture. */
final class Sample {
  static final String ODD_NAME = "$n:<1>/a.b[2]&\"c\"(d)";

  private static final int INPUTS = 12;
  private static final int LUTS = 90;
  private static final Map<String, Routing> ROUTINGS = new HashMap<>();

  private Sample() {}

  static Packing packing() {
    return placement().netlist().packing();
  }

  static Placement placement() {
    return routing().placement();
  }

  static Routing routing() {
    return on(BuiltInArchitectures.DEFAULT);
  }

  static synchronized Routing on(String architecture) {
    return ROUTINGS.computeIfAbsent(architecture, Sample::implement);
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }

  /** Returns a copy of an array with one value changed. */
  static int[] with(int[] values, int index, int value) {
    int[] copy = values.clone();
    copy[index] = value;
    return copy;
  }

  /** Returns a copy of an array with one value left out. */
  static int[] without(int[] values, int index) {
    return IntStream.range(0, values.length).filter(i -> i != index).map(i -> values[i]).toArray();
  }

  private static Routing implement(String architecture) {
    int lutSize = architecture.equals(BuiltInArchitectures.DEFAULT) ? 6 : 4;
    try {
      Path file = Files.createTempFile("sample", ".eblif");
      try {
        Files.writeString(file, netlist(lutSize));
        RunRequest request =
            RunRequest.of(file, DiagnosticSink.IGNORE).withArchitecture(architecture);
        return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).routing().orElseThrow();
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String netlist(int lutSize) {
    List<String> signals =
        new ArrayList<>(IntStream.range(0, INPUTS).mapToObj(i -> "in" + i).toList());
    StringBuilder text =
        new StringBuilder(".model sample\n.inputs clk " + String.join(" ", signals));
    text.append("\n.outputs one held " + ODD_NAME + " n" + (LUTS - 1) + "\n");
    text.append(".names one\n1\n");
    // Nothing but a LUT used as a wire can take an input pad to a register.
    text.append(".latch in0 held re clk 0\n");
    text.append(
        ".names in1 in1 in2 " + ODD_NAME + "\n110 1\n.attr src \"a.v:3 <&>\"\n.param INIT 01\n");
    Random random = new Random(1);
    for (int lut = 0; lut < LUTS; lut++) {
      Set<String> inputs = new LinkedHashSet<>(List.of(signals.get(signals.size() - 1)));
      for (int size = 2 + lut % (lutSize - 1); inputs.size() < size; ) {
        inputs.add(signals.get(random.nextInt(signals.size())));
      }
      text.append(".names " + String.join(" ", inputs) + " n" + lut + "\n");
      text.append("1".repeat(inputs.size()) + " 1\n");
      if (lut % 3 == 0) {
        text.append(".latch n" + lut + " q" + lut + " re clk 0\n");
      }
      signals.add((lut % 3 == 0 ? "q" : "n") + lut);
    }
    return text.append(".end\n").toString();
  }
}
