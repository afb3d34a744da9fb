package org.kilneda.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.sdc.SdcReader;

/** What is checked in small circuits without delays, and what is left unconstrained. */
class ConstraintMeaningTest {
  private static final String CLOCKS =
      "create_clock -name A -period 10 ca; create_clock -name B -period 20 cb; ";

  /** Has bare ports, a register on the undefined clock {@code cu}, and {@code ca} as data. */
  private static final Circuit MIXED =
      circuitOf(
          "ca cb cu i j",
          "o p q r",
          """
          .latch i a re ca 0; .latch a o re cb 0; .names j p; 0 1
          .latch a n re cu 0; .latch n q re cb 0; .latch ca r re cb 0\
          """);

  /** The slacks are those of OpenSTA 2.0.17, on the same netlist of cells without delay. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_max_delay 3 -from j -to p; set_min_delay 1 -from j -to p | o=10 out:p=3 r=5 | o=0 out:p=-1 r=0
          set_max_delay 3 -from A                              | n=3 o=3 r=3          | o=0 r=0
          set_max_delay 3 -to B                                | o=3 q=3 r=3          | o=0 r=0
          set_max_delay 3 -from [get_ports {i j}]              | a=3 o=10 out:p=3 r=5 | o=0 r=0
          set_max_delay 3 -from n/clk                          | o=10 q=3 r=5         | o=0 r=0
          set_max_delay 3 -from i; set_clock_uncertainty 1 A   | a=2 o=10 r=5         | o=0 r=0
          set_false_path -from ca                              | o=10                 | o=0
          set_input_delay -clock A 2 {ca i}                    | a=8 o=10 r=5         | a=2 o=0 r=0
          set_input_delay -clock B 17 ca                       | o=10 r=3             | o=0 r=0
          set_multicycle_path -hold 1 -from A -to B            | o=10 r=5             | o=10 r=10
          set_multicycle_path 0 -from A -to B                  | o=-10 r=-15          | o=20 r=20
          set_multicycle_path -hold 1 -from A; set_multicycle_path 2 -from A | o=30 r=25 | o=-10 r=-10
          set_multicycle_path -hold 1 -from A; set_multicycle_path 2 -to o/D | o=30 r=5 | o=-20 r=10
          """)
  void slacksAreThoseOfOpenSta(String commands, String setup, String hold) {
    TimingConstraints constraints = read(MIXED, CLOCKS + commands);

    assertThat(slacks(MIXED, constraints, Check.SETUP)).isEqualTo(setup);
    assertThat(slacks(MIXED, constraints, Check.HOLD)).isEqualTo(hold);
  }

  /** Register {@code a} is on {@code ca}, and feeds {@code y}, which is on {@code g}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .names ca e g; 10 1                             | 10 | ca
          .names ca e g; 00 1                             | 5  | ca
          .names ca e g; 11 0                             | 5  | ca
          .names ca h; 0 1; .names h a g; 11 0            | 10 | ca
          .names ca e g; 10 1; 01 1                       | 5  | ca
          .names one; 1; .names ca one g; 11 1; 00 1      | 10 | ca
          .names ca cb e g; 0-0 1; -11 1                  | 5  | ca cb virtual_io_clock
          .names z; .names ca cb z g; 1-0 1; -01 1        | 10 | ca
          .subckt buffer i=ca o=h; .names h g; 0 1        | 5  | ca
          """)
  void aClockPassesWithItsSenseAndAnEnableIsNoClock(String gate, int slackNs, String defaults) {
    Circuit circuit = circuitOf("ca cb e i", "y", ".latch i a re ca 0; .latch a y re g 0;" + gate);

    assertThat(slacks(circuit, read(circuit, "create_clock -period 10 ca"), Check.SETUP))
        .endsWith("y=" + slackNs);
    assertThat(TimingConstraints.defaults(circuit).clocks())
        .extracting(Clock::name)
        .containsExactly(defaults.split(" "));
  }

  /** Register {@code e} gates the clock {@code ca}, whose period is 10 and which is high for 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          re | 11 1       |                                        | g=10 | g=-4
          fe | 11 1       |                                        | g=6  | g=0
          fe | 11 0       | set_clock_gating_check -setup 2 -hold 1 | g=4 | g=-1
          re | 00 0       |                                        | g=4  | g=0
          re | 01 1       |                                        | g=4  | g=0
          re | 11 1       | set_case_analysis 1 [get_pins e/Q]     | ''   | ''
          """)
  void aGatesEnableMayChangeOnlyWhileTheClockShutsIt(
      String edge, String row, String commands, String setup, String hold) {
    Circuit circuit =
        circuitOf(
            "ca i", "y", ".latch i e " + edge + " ca 0; .latch i y re g 0; .names ca e g;" + row);
    TimingConstraints constraints =
        read(
            circuit,
            "create_clock -period 10 -waveform {0 4} ca;" + (commands == null ? "" : commands));

    assertThat(slacks(circuit, constraints, Check.SETUP)).isEqualTo(setup);
    assertThat(slacks(circuit, constraints, Check.HOLD)).isEqualTo(hold);
  }

  /** Register {@code y} takes {@code a} inverted, on the one of two clocks that {@code s} picks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_case_analysis 0 s                                                   | y=10
          set_case_analysis 1 s                                                   | y=2
          set_case_analysis 0 s; set_false_path -rise_through a/Q                 | y=10
          set_case_analysis 0 s; set_false_path -rise_through a/Q; set_false_path -fall_to y/D | y=10
          set_case_analysis 0 s; set_false_path -rise_through a/Q; set_false_path -rise_to y/D | ''
          """)
  void caseAnalysisPicksAClockAndAnInverterTurnsAnEdge(String commands, String setup) {
    Circuit circuit =
        circuitOf(
            "ca cb s i",
            "y",
            ".latch i a re ca 0; .names a n; 0 1; .latch n y re g 0; .names ca cb s g; 1-0 1; -11"
                + " 1");
    String clocks = "create_clock -period 10 ca; create_clock -period 4 cb;";

    assertThat(slacks(circuit, read(circuit, clocks + commands), Check.SETUP)).isEqualTo(setup);
  }

  /** The ports are constrained, and {@code y} is what the logic drives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .latch i y re ca 0      |                              |
          .names y                |                              |
          .latch i y re cu 0      |                              | y ENDPOINT NO_CLOCK, out:y ENDPOINT FROM_NO_CLOCK
          .latch i y re cu 0      | set_false_path -to [get_cells y]; set_false_path -from [get_cells y] |
          .latch i y re cu 0      | create_clock -period 0 cu    | y ENDPOINT NO_PERIOD, out:y ENDPOINT NO_PERIOD
          .subckt opaque i=i o=y  |                              | y ENDPOINT NO_ARC, out:y ENDPOINT FROM_NO_ARC
          .subckt opaque i=i o=y  | set_false_path -to [get_cells y]; set_false_path -from [get_cells y] |
          .names i j y; 11 1      |                              | out:y SOME_PATHS NO_INPUT_DELAY, j INPUT NO_INPUT_DELAY
          .names i j y; 11 1      | set_false_path -from j       |
          .names i j y; 11 1      | set_disable_timing j         |
          .names j y; 0 1         | set_input_delay -clock ca -max 1 j | out:y HOLD NO_INPUT_DELAY
          .names j y; 0 1         | set_input_delay -clock ca -min 1 j | out:y ENDPOINT NO_INPUT_DELAY, j INPUT NO_INPUT_DELAY
          .names ca j g; 11 1; .latch i y re g 0 |               | g ENDPOINT NO_INPUT_DELAY, j INPUT NO_INPUT_DELAY
          .names ca j g; 10 1; 01 1; .latch i y re g 0 |         | g CLOCK_GATE NO_GATING_CHECK
          .names i j y; 11 1      | set_case_analysis 1 j        |
          """)
  void everyUncheckedPathHasItsCause(String logic, String commands, String gaps) {
    Circuit circuit = circuitOf("ca cu i j", "y k", ".latch i k re ca 0;" + logic);
    String sdc =
        "create_clock -period 10 ca; set_input_delay -clock ca 0 i;"
            + " set_output_delay -clock ca 0 {y k};";

    assertThat(gapsOf(circuit, read(circuit, sdc + (commands == null ? "" : commands))))
        .containsExactlyInAnyOrder(gaps == null ? new String[0] : gaps.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .latch a y re cb 0                       | y ENDPOINT CLOCK_CROSSING
          .names a y n; 11 1; .latch n y re cb 0   | y SOME_PATHS CLOCK_CROSSING
          """)
  void pathsBetweenDefaultClocksAreUnconstrained(String logic, String gap) {
    Circuit circuit = circuitOf("ca cb i", "y", ".latch i a re ca 0;" + logic);

    assertThat(gapsOf(circuit, TimingConstraints.defaults(circuit))).containsExactly(gap);
  }

  private static Circuit circuitOf(String inputs, String outputs, String logic) {
    String blif =
        ".model t;.inputs %s;.outputs %s;%s;.end;".formatted(inputs, outputs, logic)
            + ".model buffer;.inputs i;.outputs o;.blackbox;.end;"
            + ".model opaque;.inputs i;.outputs o;.blackbox;.end;";
    CellLibrary library =
        new CellLibrary(
            3,
            List.of(
                box(4, "buffer", PortKind.CLOCK, List.of(1)),
                box(5, "opaque", PortKind.INPUT, List.of())));
    return NetlistLowering.lower(
        BlifReader.parse("t.blif", blif.replace(';', '\n'), DiagnosticSink.IGNORE),
        library,
        DiagnosticSink.IGNORE);
  }

  private static CellModel box(int index, String name, PortKind input, List<Integer> reaches) {
    List<CellModel.Port> ports =
        List.of(
            new CellModel.Port("i", input, 1, -1, reaches, false),
            new CellModel.Port("o", PortKind.OUTPUT, 1, -1, List.of(), false));
    return new CellModel(index, name, CellModel.Kind.BLACK_BOX, ports, false);
  }

  private static TimingConstraints read(Circuit circuit, String sdc) {
    return SdcReader.parse("t.sdc", sdc, circuit, ClockRules.STANDARD, DiagnosticSink.IGNORE);
  }

  private static TimingGraph graphOf(Circuit circuit, TimingConstraints constraints) {
    return TimingGraph.of(circuit, constraints, DiagnosticSink.IGNORE);
  }

  private static String slacks(Circuit circuit, TimingConstraints constraints, Check check) {
    TimingGraph graph = graphOf(circuit, constraints);
    DelayModel none =
        new DelayModel(
            graph,
            new float[graph.arcCount()],
            new int[graph.arcCount()],
            new float[graph.startpoints().size()],
            new float[graph.endpoints().size()]);
    Map<String, Long> byAtom = new TreeMap<>();
    for (EndpointSlack slack :
        SlackAnalysis.run(none, new CheckPlan(graph, constraints, check), new float[1], 1)
            .endpoints()) {
      byAtom.put(circuit.atomName(circuit.atomOf(slack.end().pin())), Math.round(slack.slackNs()));
    }
    return byAtom.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  private static List<String> gapsOf(Circuit circuit, TimingConstraints constraints) {
    TimingGraph graph = graphOf(circuit, constraints);
    return Unconstrained.of(
            new CheckPlan(graph, constraints, Check.SETUP),
            new CheckPlan(graph, constraints, Check.HOLD))
        .gaps()
        .stream()
        .map(
            gap ->
                circuit.atomName(circuit.atomOf(gap.pin()))
                    + " "
                    + gap.extent()
                    + " "
                    + gap.cause())
        .toList();
  }
}
