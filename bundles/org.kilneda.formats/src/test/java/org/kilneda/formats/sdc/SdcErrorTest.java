package org.kilneda.formats.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kilneda.formats.sdc.Script.CIRCUIT;
import static org.kilneda.formats.sdc.Script.CLOCKS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/** Faults are found on their lines, and a name that matches nothing constrains nothing. */
class SdcErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          derive_pll_clocks | vendor-command | derive_pll_clocks is Quartus
          set_false_path -to [get_gates y] | unknown-command | get_gates
          create_generated_clock -divide_by 2 n | missing-argument | -source
          set_false_path -r n | unknown-option | -rise_through
          create_clock –period 1 -name v | unknown-option | plain hyphen
          create_clock -name v | missing-argument | -period
          create_clock -name v -period | missing-argument | -period
          create_clock -name v -period 1 [get_pins p/C] | unsupported | several inputs
          create_clock -period 1 | missing-argument | -name
          create_clock -name v -period 2,5 | bad-value | 2,5
          create_clock -name v -period 10ly | bad-value | 10ly
          create_clock -name v -period NaN | bad-value | NaN
          create_clock -name v -period -1 | bad-value | period below
          create_clock -name v -period 2 -waveform {1 0.5} | bad-value | waveform
          create_generated_clock -source p/Q n | no-master | no clock reaches
          set_false_path -to [get_cells -filter {AREA > 1}] | unknown-property | AREA
          set_input_delay -clock clk* 1 a | ambiguous-clock | 2 clocks
          set_input_delay -clock clk 1 [get_cells p] | wrong-object | get_ports
          set_clock_groups -group clk | missing-argument | -exclusive
          set_clock_groups -exclusive -group clk -group * | bad-value | two groups
          set_clock_groups -exclusive -group {clk} {clk2} | extra-argument | -group before each list
          set_false_path | missing-argument | -from
          set_false_path -from clk clk2 | extra-argument | clk2
          set_multicycle_path 1.5 -to y | bad-value | whole number
          set_max_delay $slow -to y | unknown-variable | slow
          set_max_delay $::env(KILN_UNSET) -to y | unknown-variable | Export it
          set_max_delay [expr 1 / 0] -to y | expression | zero
          set_max_delay [expr 1 +] -to y | expression | 1 +
          set_false_path -to {y | syntax | never closed
          set_false_path -to [get_ports y | syntax | never closed
          set_false_path -to "y | syntax | never closed
          set_false_path -to {y}z | syntax | space
          """)
  void anErrorNamesItsLineAndCause(String line, String code, String words) {
    assertThat(errors(CLOCKS + line + "\n"))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("sdc." + code);
              assertThat(error.toString()).startsWith("t.sdc:3: error").contains(words);
            });
  }

  @Test
  void everyFaultyCommandIsReportedOnce() {
    String text =
        """
        create_clock -period [bogus] \\
            -waveform {0
            1} clk
        create_clock -period 4 clk2; nonsense; set_max_delay $none -to y
        set_false_path -to {y}z -from p
        set_false_path -to y
        set_lode 1 y
        """;

    assertThat(errors(text))
        .extracting(error -> error.location().line())
        .containsExactly(1, 4, 4, 5, 7);
  }

  @Test
  void deepNestingAndEndlessFaultsAreCutShort() {
    assertThat(errors("set a " + "[list ".repeat(50_000)))
        .extracting(Diagnostic::code)
        .containsExactly("sdc.syntax");
    assertThat(errors("expr " + "(".repeat(50_000)))
        .extracting(Diagnostic::code)
        .containsExactly("sdc.expression");
    assertThat(errors("what\n".repeat(5000))).hasSize(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_input_delay -clock clk 1 [get_ports spare] | swept-port
          set_input_delay -clock clk 1 y | wrong-direction
          set_input_delay -clock nowhere 1 a | no-match
          set_false_path -from [get_cells nowhere] -to clk | no-match
          set_max_delay 1 -to nowhere | no-match
          set_clock_uncertainty -from nowhere 1 | no-match
          set_disable_timing -from nowhere -to y | no-match
          create_clock -period 1 nowhere | no-match
          set_input_delay 1 a | not-modelled
          set_false_path -to [get_cells -filter {NAME =~ no*}] | no-match
          set half [expr 5 / 2] | whole-division
          set_false_path -from {} -to y | empty-list
          set_max_delay 1 -from clk -rise_to [get_cells -quiet nowhere] | empty-list
          set_multicycle_path 2 -through [remove_from_collection [all_outputs] {y z}] | empty-list
          set_false_path -to [all_registers -level_sensitive] | empty-list
          set_clock_groups -exclusive -group clk -group {} | empty-list
          set_input_delay -clock [get_clocks -quiet nowhere] 1 a | empty-list
          set_clock_uncertainty 1 [list] | empty-list
          set_case_analysis 0 {} | empty-list
          set_disable_timing [get_pins {}] | empty-list
          create_clock -period 1 {} | clock-not-created
          """)
  void aWarningIsOnItsLineAndLeavesTheRestAlone(String line, String code) {
    Script read = Script.of(CLOCKS + line, CIRCUIT);

    assertThat(read.warnings())
        .extracting(Diagnostic::code, warning -> warning.location().line())
        .containsExactly(tuple("sdc." + code, 3));
    assertThat(read.constraints()).isEqualTo(Script.clean(CLOCKS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"*|sync|d", "sync|p", "sync|*"})
  void aPathOfQuartusThatIsNotFoundIsNoChoiceOfNames(String name) {
    Script read = Script.of(CLOCKS + "set_false_path -to [get_cells {" + name + "}]", CIRCUIT);

    assertThat(read.warnings()).extracting(Diagnostic::code).containsExactly("sdc.no-match");
    assertThat(read.constraints().exceptions()).isEmpty();
  }

  @Test
  void oneNoteNamesTheEnvironmentVariablesThatWereRead() {
    String text = "set a $::env(PATH)\nset b $::env(PATH)\ninfo exists ::env(KILN_UNSET)";

    assertThat(Script.of(CLOCKS + text, CIRCUIT).warnings())
        .extracting(Diagnostic::cause)
        .containsExactly("the constraints depend on these environment variables: KILN_UNSET, PATH");
  }

  @Test
  void aFileWithoutClocksKeepsTheDefaults() {
    Script read = Script.of("# nothing yet\n", CIRCUIT);

    assertThat(read.warnings()).extracting(Diagnostic::code).containsExactly("sdc.no-clock");
    assertThat(read.constraints()).isEqualTo(TimingConstraints.defaults(CIRCUIT));
  }

  private static List<Diagnostic> errors(String text) {
    return assertThrows(InputException.class, () -> Script.of(text, CIRCUIT)).diagnostics();
  }
}
