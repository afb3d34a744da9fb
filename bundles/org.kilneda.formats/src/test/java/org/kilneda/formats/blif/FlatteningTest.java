package org.kilneda.formats.blif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.circuit.AtomDetails;

/** How the statements of a file become atoms and nets, and what they are called. */
class FlatteningTest {
  private static final String DOUBLE_INVERTER =
      ".model twice;.inputs i;.outputs o;.names i m;0 1;.names m o;0 1;.end;";

  @Test
  void readsWhatYosysWrites() {
    Lowered lowered =
        Lowered.of(
            """
            .model top
            .inputs a<0> b&"c
            .outputs y z
            .names $false
            .names $true
            1
            .names $undef
            .names a<0> b&"c $true $abc$7:x.v/n[3]
            111 1
            .cname $lut$9
            .attr src "x.v:3"
            .param WIDTH 011
            .conn $abc$7:x.v/n[3] y
            .conn $false z
            .end
            """);

    assertThat(lowered.atoms())
        .containsExactly("a<0>", "b&\"c", "out:y", "out:z", "$false", "$true", "$lut$9");
    assertThat(lowered.pins("out:y")).containsExactly("outpad[0]=$abc$7:x.v/n[3]");
    assertThat(lowered.details("$lut$9"))
        .isEqualTo(
            new AtomDetails(
                8, List.of("111 1"), 3, false, Map.of("src", "\"x.v:3\""), Map.of("WIDTH", "011")));
    assertThat(lowered.constants()).containsExactlyInAnyOrder("$false", "$true");
    assertThat(lowered.warnings()).isEmpty();
  }

  @Test
  void flattensWithHierarchicalNames() {
    Lowered lowered =
        Lowered.of(
            DOUBLE_INVERTER
                + ".model mid;.inputs i;.outputs o;.subckt twice i=i o=t;.subckt twice i=t"
                + " o=o;.end;.model top;.inputs a;.outputs y;.subckt mid o=y i=a;.cname u;.end");

    assertThat(lowered.circuit().name()).isEqualTo("top");
    assertThat(lowered.atoms())
        .containsExactly("a", "out:y", "u/twice_0/m", "u/t", "u/twice_1/m", "y");
    assertThat(lowered.pins("u/twice_1/m")).containsExactly("in[0]=u/t", "out[0]=u/twice_1/m");
  }

  @Test
  void joinsReachThroughPortsInAnyOrder() {
    Lowered lowered =
        Lowered.of(
            ".model top;.inputs a;.outputs y;.conn c y;.subckt wire i=b o=c;.conn a b;.end;"
                + ".model wire;.inputs i;.outputs o;.conn i o;.end");

    assertThat(lowered.pins("out:y")).containsExactly("outpad[0]=a");
  }

  @Test
  void aBlackBoxIsNamedAfterTheFirstOutputListed() {
    Lowered lowered =
        Lowered.of(
            ".inputs p q;.outputs s c;.subckt adder sumout=s b=q cout=c a[0]=p;.subckt probe in=p");

    assertThat(lowered.atoms()).endsWith("s", "unnamed_subckt0");
    assertThat(lowered.pins("s")).containsExactly("a[0]=p", "b[0]=q", "cout[0]=c", "sumout[0]=s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".names unconn;", ".names unconn;0;"})
  void pinsTiedToUnconnAreLeftOpen(String dummyDriver) {
    Lowered lowered =
        Lowered.of(
            ".inputs p;.outputs s t;"
                + dummyDriver
                + ".subckt adder a=p b=unconn cout=unconn sumout=s;"
                + ".subckt adder a=p cin=unconn cout=unconn sumout=t");

    assertThat(lowered.atoms()).containsExactly("p", "out:s", "out:t", "s", "t");
    assertThat(lowered.pins("s")).containsExactly("a[0]=p", "sumout[0]=s");
    assertThat(lowered.warnings()).isEmpty();
  }

  @Test
  void aRealSignalCalledUnconnIsNotDroppedSilently() {
    assertThat(
            Lowered.of(".inputs p unconn;.outputs s;.subckt adder a=p b=unconn sumout=s")
                .warnings())
        .singleElement()
        .asString()
        .startsWith("t.blif:1: warning: the name \"unconn\"");
  }

  @Test
  void latchesWithoutAClockShareAnImplicitOne() {
    Lowered lowered =
        Lowered.of(".inputs implicit_clock;.outputs r;.latch implicit_clock q 0;.latch q r re NIL");

    assertThat(lowered.pins("q")).endsWith("clk[0]=implicit_clock_");
    assertThat(lowered.pins("r")).endsWith("clk[0]=implicit_clock_");
    assertThat(lowered.pins("implicit_clock_")).containsExactly("inpad[0]=implicit_clock_");
    assertThat(lowered.warnings())
        .singleElement()
        .asString()
        .startsWith("t.blif:3: warning: latch \"q\" and 1 more have no clock");
  }

  @Test
  void recordsTheEdgeAndTheInitialValue() {
    Lowered lowered = Lowered.of(".inputs d c;.outputs r;.latch d q re c 1;.latch q r fe c");

    assertThat(lowered.details("q"))
        .isEqualTo(new AtomDetails(3, List.of(), 1, false, Map.of(), Map.of()));
    assertThat(lowered.details("r"))
        .isEqualTo(new AtomDetails(4, List.of(), 3, true, Map.of(), Map.of()));
  }

  @Test
  void oneNetMayFeedTwoInputsOfALut() {
    assertThat(Lowered.of(".inputs a;.outputs y;.names a a y;11 1").pins("y"))
        .containsExactly("in[0]=a", "in[1]=a", "out[0]=y");
  }

  @Test
  void aRepeatedPortIsOnePort() {
    Lowered lowered = Lowered.of(".inputs a a;.outputs a a");

    assertThat(lowered.atoms()).containsExactly("a", "out:a");
    assertThat(lowered.warnings()).hasSize(2);
  }

  @Test
  void openIsRenamedBecauseAPackingCannotStoreIt() {
    Lowered lowered = Lowered.of(".inputs open_;.outputs open;.names open_ open;0 1");

    assertThat(lowered.atoms()).containsExactly("open_", "out:open", "open__");
    assertThat(lowered.nets()).containsExactly("open_", "open__");
    assertThat(lowered.warnings())
        .singleElement()
        .asString()
        .startsWith("t.blif:3: warning: \"open\"");
  }

  @Test
  void aModelWithContentsOverridesAPrimitiveAndAnEmptyOneDeclaresIt() {
    String top =
        ".model top;.inputs p;.outputs s;.subckt pair a=p x=s;.end;.model pair;.inputs a;.outputs"
            + " x;";

    assertThat(Lowered.of(top + ".names a x;0 1;.end").pins("s")).startsWith("in[0]=p");
    assertThat(Lowered.of(top + ".end").pins("s")).startsWith("a[0]=p");
  }
}
