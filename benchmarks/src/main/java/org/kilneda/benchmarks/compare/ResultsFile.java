package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The results as tab-separated values: both tools' figures and their ratio, for each metric. */
final class ResultsFile {
  private static final MathContext DIGITS = new MathContext(7);

  private ResultsFile() {}

  static void write(Path file, Suite suite, List<Comparison> results) throws IOException {
    List<String> lines = new ArrayList<>(List.of(header()));
    results.forEach(result -> lines.add(row(suite, result)));
    Files.write(file, lines);
  }

  private static String header() {
    StringJoiner cells = new StringJoiner("\t").add("suite").add("circuit").add("width");
    for (Metric metric : Metric.values()) {
      cells
          .add("kiln_" + metric.column())
          .add("vpr_" + metric.column())
          .add("ratio_" + metric.column());
    }
    return cells.add("judged_wirelength").add("judged_critical_path").add("status").toString();
  }

  private static String row(Suite suite, Comparison result) {
    StringJoiner cells = new StringJoiner("\t").add(suite.key()).add(result.reference().circuit());
    cells.add(Integer.toString(result.reference().width()));
    for (Metric metric : Metric.values()) {
      cells.add(cell(result.kiln().get(metric))).add(cell(result.vpr().get(metric)));
      cells.add(cell(result.ratio(metric)));
    }
    Judgement judgement = result.judgement().orElse(new Judgement(Double.NaN, Double.NaN));
    cells.add(cell(judgement.wirelength())).add(cell(judgement.criticalPath()));
    return cells.add(result.failures().isEmpty() ? "ok" : "failed").toString();
  }

  private static String cell(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
        : "-";
  }
}
