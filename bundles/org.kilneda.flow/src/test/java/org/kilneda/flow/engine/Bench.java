package org.kilneda.flow.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** Writes circuits and architectures into a folder, and runs the flow on them. */
record Bench(Path folder) {
  static RunResult run(RunRequest request) {
    return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }

  RunRequest request(String blif, String architecture) throws IOException {
    return RunRequest.of(Files.writeString(folder.resolve("t.blif"), blif), DiagnosticSink.IGNORE)
        .withArchitecture(Files.writeString(folder.resolve("t.xml"), architecture).toString());
  }

  /** Returns a request for a random sequential circuit of 4-LUTs, none of which is swept away. */
  RunRequest random(int luts, String architecture) throws IOException {
    Random random = new Random(luts);
    List<String> signals = new ArrayList<>(IntStream.range(0, 10).mapToObj(i -> "i" + i).toList());
    StringBuilder text =
        new StringBuilder(".model t\n.inputs clk " + String.join(" ", signals) + "\n");
    for (int lut = 0; lut < luts; lut++) {
      text.append(".names " + signals.get(signals.size() - 1));
      random
          .ints(0, signals.size() - 1)
          .distinct()
          .limit(3)
          .forEach(input -> text.append(" " + signals.get(input)));
      text.append(" n" + lut + "\n1101 1\n");
      if (lut % 5 == 0) {
        text.append(".latch n" + lut + " q" + lut + " re clk 0\n");
      }
      signals.add((lut % 5 == 0 ? "q" : "n") + lut);
    }
    return request(text + ".outputs " + signals.get(signals.size() - 1) + "\n.end\n", architecture);
  }
}
