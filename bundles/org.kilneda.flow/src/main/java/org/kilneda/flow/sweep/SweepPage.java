package org.kilneda.flow.sweep;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.flow.report.TablePage;

/** The page of a sweep: its variants side by side, quality against time, and what has failed. */
final class SweepPage {
  private SweepPage() {}

  static byte[] of(Comparison comparison, List<Row> rows, Collection<Diagnostic> warnings) {
    List<Row> failed = rows.stream().filter(row -> !row.isDone()).toList();
    TablePage page =
        new TablePage("Sweep")
            .paragraph(
                "Runs: "
                    + rows.size()
                    + ". Circuits: "
                    + rows.stream().map(row -> row.run().circuit()).distinct().count()
                    + ". Failed: "
                    + failed.size()
                    + ". "
                    + Sweep.TABLE
                    + " has every figure.");
    warnings.forEach(
        warning -> page.paragraph("In all runs that set it, " + warning.cause() + "."));
    comparison.omissions().forEach(warning -> page.paragraph("Circuit " + warning.cause() + "."));
    if (failed.size() < rows.size()) {
      page.heading("Variants")
          .paragraph(
              "Geometric means of each figure over that of "
                  + comparison.labelOf(comparison.base())
                  + ", on the circuits and seeds that both have a result for. In brackets is the 95"
                  + " % confidence interval: over the circuits, or over the seeds if there is only"
                  + " one.")
          .table(comparison.table(true));
    }
    if (!comparison.plots().isEmpty()) {
      page.heading("Trade-offs")
          .paragraph("Lower is better. The line joins the variants that no other beats in both.");
      comparison.plots().forEach(page::chart);
    }
    if (!failed.isEmpty()) {
      page.heading("Failed runs")
          .table(
              Stream.concat(
                      Stream.of(List.of("circuit", "variant", "seed", "cause")),
                      failed.stream()
                          .map(
                              row ->
                                  List.of(
                                      row.run().name(),
                                      comparison.labelOf(row.run().variant()),
                                      Integer.toString(row.run().seed()),
                                      row.cause())))
                  .toList());
    }
    return page.toBytes();
  }
}
