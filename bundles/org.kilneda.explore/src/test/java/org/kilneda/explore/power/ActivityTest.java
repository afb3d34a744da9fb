package org.kilneda.explore.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.explore.Circuits;
import org.kilneda.formats.figures.SignalFile;

/** Simulated activities against their closed forms. */
class ActivityTest {
  private static final Circuit CIRCUIT =
      Circuits.of(
          ".model m\n"
              + ".inputs a b clk\n"
              + ".outputs both differ q\n"
              + ".names a b both\n"
              + "11 1\n"
              + ".names a b differ\n"
              + "10 1\n"
              + "01 1\n"
              + ".names q next\n"
              + "0 1\n"
              + ".latch next q re clk 0\n");

  private static double of(Activity activity, String name) {
    return activity.of(
        IntStream.range(0, CIRCUIT.netCount())
            .filter(net -> CIRCUIT.netName(net).equals(name))
            .findFirst()
            .orElseThrow());
  }

  @Test
  void gatesAndRegistersSwitchAsTheyShould() {
    Activity activity = new Activity(CIRCUIT, List.of(), 0.2, DiagnosticSink.IGNORE);

    assertThat(of(activity, "a")).isCloseTo(0.2, within(0.015));
    assertThat(of(activity, "both")).isCloseTo(2 * 0.25 * (1 - 0.8 * 0.8), within(0.015));
    assertThat(of(activity, "differ")).isCloseTo(2 * 0.2 * 0.8, within(0.015));
    assertThat(of(activity, "q")).isEqualTo(1);
    assertThat(of(activity, "clk")).isEqualTo(2);
  }

  @Test
  void givenNetsAreKeptAndDriveTheRest() {
    List<Diagnostic> warnings = new ArrayList<>();
    List<SignalFile.Entry> given =
        List.of(
            new SignalFile.Entry("a", 1, 0, Location.NONE),
            new SignalFile.Entry("b", 0.5, 0.6, Location.NONE),
            new SignalFile.Entry("typo", 0, 0, Location.NONE));

    Activity activity = new Activity(CIRCUIT, given, 0.2, warnings::add);

    assertThat(of(activity, "b")).isEqualTo(0.6);
    assertThat(of(activity, "both")).isCloseTo(0.6, within(0.015));
    assertThat(warnings).extracting(Diagnostic::code).containsExactly("activity.unknown-net");
  }
}
