package org.kilneda.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.option.Options;
import org.kilneda.flow.picture.ParetoPlot;
import org.kilneda.formats.results.Csv;

/** The means, intervals and fronts of a sweep, against figures worked by hand. */
class ComparisonTest {
  private static final SweepPlan.Variant OLD = new SweepPlan.Variant(Optional.of("old"), Map.of());
  private static final SweepPlan.Variant NEW = new SweepPlan.Variant(Optional.of("new"), Map.of());

  private static Row row(SweepPlan.Variant variant, String circuit, double wirelength) {
    return new Row(
        new SweepRun(circuit, Path.of(circuit), variant, Options.DEFAULTS, Map.of()),
        "",
        "",
        wirelength > 0 ? Map.of("wirelength", wirelength, "seconds.total", 1.0) : Map.of(),
        "");
  }

  @Test
  void aCircuitThatAVariantFailsOnCountsForNeither() {
    Comparison comparison =
        new Comparison(
            List.of(
                row(OLD, "a", 100),
                row(NEW, "a", 200),
                row(OLD, "b", 10),
                row(NEW, "b", 80),
                row(OLD, "c", 1e6),
                row(NEW, "c", 0)));
    Comparison.Ratio ratio = comparison.ratio(NEW, "wirelength").orElseThrow();
    assertThat(ratio.mean()).isCloseTo(4, within(1e-9));
    // The logarithms are ln 2 from their mean, and t is 12.706 for one degree of freedom.
    assertThat(Math.log(ratio.margin().orElseThrow()))
        .isCloseTo(12.706 * Math.log(2), within(1e-3));
    assertThat(comparison.table(false)).contains(List.of("new", "2 of 3", "4.000", "1.000"));
  }

  @Test
  void theFrontHasThePointsThatNoneBeatsInBoth() {
    List<ParetoPlot.Point> points =
        List.of(
            new ParetoPlot.Point("slow", 9, 1),
            new ParetoPlot.Point("beaten", 5, 3),
            new ParetoPlot.Point("quick", 1, 4),
            new ParetoPlot.Point("between", 4, 2));
    assertThat(ParetoPlot.frontOf(points))
        .extracting(ParetoPlot.Point::label)
        .containsExactly("quick", "between", "slow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"=1+1 | '=1+1", "@a | '@a", "-2+3 | '-2+3", "-2.5 | -2.5", "a,b | \"a,b\""})
  void aSpreadsheetTakesTextForText(String text, String cell) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Csv().row(List.of(text)).writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(cell + "\r\n");
  }
}
