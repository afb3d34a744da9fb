package org.kilneda.formats.blif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.Diagnostic;

/** What is absorbed, swept and found constant. */
class CleaningTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .outputs y;.names a y;1 1                                      | a
          .outputs y;.names a y;0 0                                      | a
          .outputs y;.names a n;0 1;.names n y;1 1                       | a y
          .outputs y;.names a n;0 1;.names n m;1 1;.names m y;0 1        | a n y
          .outputs y z;.names a n;0 1;.names n z;1 1;.names n y;1 1      | a z
          .outputs y n;.names a n;0 1;.names n y;1 1                     | a n
          .outputs y;.names m y;1 1;.names n m;1 1;.names a n;0 1        | a y
          .outputs y;.names m y;1 1;.names a m;1 1                       | a
          """)
  void absorbsBuffersKeepingTheNamesOfPads(String body, String nets) {
    assertThat(Lowered.of(".inputs a;" + body).nets()).containsExactlyInAnyOrder(nets.split(" "));
  }

  @Test
  void aDriverKeepsItsNameWhenItsNetIsRenamed() {
    assertThat(Lowered.of(".inputs a;.outputs y;.names a n;0 1;.names n y;1 1").pins("n"))
        .containsExactly("in[0]=a", "out[0]=y");
  }

  @Test
  void aRingOfBuffersKeepsOne() {
    assertThat(Lowered.of(".outputs y;.names y x;1 1;.names x y;1 1").pins("y"))
        .containsExactly("in[0]=y", "out[0]=y");
  }

  @Test
  void anInputMayBeWiredStraightToAnOutput() {
    assertThat(Lowered.of(".inputs a;.outputs a").pins("out:a")).containsExactly("outpad[0]=a");
  }

  @Test
  void constantOutputsStay() {
    Lowered lowered = Lowered.of(".inputs a;.outputs y z;.names y;.names z;1");

    assertThat(lowered.atoms()).containsExactly("out:y", "out:z", "y", "z");
    assertThat(lowered.constants()).containsExactly("y", "z");
  }

  @Test
  void sweepsBackFromUnreadNetsAndSaysSo() {
    Lowered lowered =
        Lowered.of(".inputs a b c;.outputs y;.names a y;1 1;.names a b n;11 1;.latch n q re c");

    assertThat(lowered.atoms()).containsExactly("a", "out:y");
    assertThat(lowered.diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            "t.blif: info: cleaning removed 1 buffer, 2 unused cells, 2 unconnected ports.");
  }

  @Test
  void keepsLoopsAndCellsThatAreNeverPruned() {
    assertThat(Lowered.of(".inputs a c;.latch n q re c;.names q n;0 1;.subckt probe in=a").atoms())
        .containsExactly("a", "c", "q", "n", "unnamed_subckt0");
  }

  @Test
  void anUnreadOutputOfACellIsLeftOpen() {
    assertThat(Lowered.of(".inputs p;.outputs s;.subckt adder a=p cout=c sumout=s").pins("c"))
        .containsExactly("a[0]=p", "sumout[0]=s");
  }

  @Test
  void warnsOfUndrivenNetsOnlyWhereTheyMatter() {
    Lowered lowered =
        Lowered.of(
            ".inputs a;.outputs y z lost;.names typo a y;11 1;.names typo z;1 1;.names idle n;0 1");

    assertThat(lowered.pins("y")).containsExactly("in[1]=a", "out[0]=y");
    assertThat(lowered.atoms()).doesNotContain("out:lost");
    assertThat(lowered.warnings())
        .map(warning -> warning.lines().findFirst().orElseThrow())
        .containsExactly(
            "t.blif:2: warning: net \"lost\" has no driver, but is read on line 2.",
            "t.blif:3: warning: net \"typo\" has no driver, but is read on lines 3, 5.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .outputs y;.names k k y;11 1                                | k y
          .outputs y;.names k a y;11 1                                | k
          .outputs y;.names a y                                       | y
          .outputs y;.names q y;0 1;.latch k q re a 1                 | k q y
          .outputs y;.names q y;0 1;.latch k q re a 2                 | k q y
          .outputs y;.names q y;0 1;.latch k q re a 0                 | k
          .outputs y;.names q y;0 1;.latch k q re a 3                 | k
          .outputs q r;.names k n;0 1;.latch n q re a 0;.latch n r re a 1 | k n q
          .outputs q r;.names k k n;11 0;.latch n q re a 0;.latch n r re a 1 | k n q
          .outputs q;.subckt adder a=k b=k sumout=s;.latch s q re a 0 | k s
          .outputs x y;.subckt pair a=k b=k x=x y=y                   | k x y
          .outputs x y;.subckt pair a=k x=x y=y                       | k x
          .outputs q;.latch n q re a;.names k q n;11 1                | k
          .outputs x y;.subckt pair a=k b=a x=x y=y                   | k
          .outputs x y k;.subckt pair b=a x=x y=y                     | k
          .outputs x y;.subckt ram addr[3]=k clk=a out[0]=x out[1]=y  | k
          .outputs x k;.subckt pll in=k out=x                         | k
          """)
  void aNetIsConstantOnlyWhereThatIsProved(String body, String constants) {
    assertThat(Lowered.of(".inputs a;.names k;1;" + body).constants())
        .containsExactlyInAnyOrder(constants.split(" "));
  }

  /** Listed against the flow of the signal, these chains make any pass-by-pass method quadratic. */
  @Test
  void longChainsNeedNeitherRecursionNorRepeatedPasses() {
    int length = 20_000;
    StringBuilder text =
        new StringBuilder(".inputs b0 d0;.outputs b" + length + " k" + length + ";.names k0;");
    for (int i = length; i > 0; i--) {
      text.append(".names b" + (i - 1) + " b" + i + ";1 1;");
      text.append(".names k" + (i - 1) + " k" + i + ";0 1;");
      text.append(".names d" + (i - 1) + " d" + i + ";0 1;");
    }

    Lowered lowered = Lowered.of(text.toString());

    assertThat(lowered.constants()).hasSize(length + 1);
    assertThat(lowered.nets()).hasSize(length + 2).contains("b0");
  }
}
