package org.kilneda.formats.blif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.InputException;

/** Netlists that are well-formed BLIF, but cannot be built. */
class ValidationTest {
  private static final String LEAF = ".end;.model leaf;.inputs i;.outputs o;.names i o;0 1;.end";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .names a y;0 1;.latch a y re a              | 6 | net "y" has two drivers, on lines 4 and 6
          .names a                                    | 4 | net "a" has two drivers, on lines 2 and 4
          .names y;.conn a y                          | 5 | net "y" has two drivers, on lines 4 and 5
          .subckt adder cout=y sumout=y               | 4 | net "y" has two drivers, both on line 4
          .subckt leaf o=y;.subckt leaf o=y;LEAF      | 5 | net "y" has two drivers, on lines 4 and 5
          .subckt $_SDFF_PP0_ C=a D=a R=a Q=y         | 4 | no cell "$_SDFF_PP0_"
          .subckt $_SDFF_PP0_ C=a D=a R=a Q=y         | 4 | dffunmap
          .subckt $_AND_ A=a B=a Y=y                  | 4 | abc -lut 6
          .subckt dsp o=y;.end;.model dsp;.blackbox   | 4 | has LUTs, flip-flops and adder, multiply
          .names a a a a a a a y                      | 4 | LUT "y" has 7 inputs, but the architecture's largest has 6
          .latch a y ah a                             | 4 | latch "y" is level-sensitive (ah)
          .latch a y as a                             | 4 | latch "y" is asynchronous (as)
          .subckt adder sum=y                         | 4 | Its ports are a, b, cin, cout, sumout.
          .subckt adder a[x]=a                        | 4 | "adder" has no port "a[x]"
          .subckt ram addr[4]=a                       | 4 | the width of port "addr" is 4
          .subckt adder a=a a[0]=a                    | 4 | port a[0] of "adder" is connected twice
          .subckt leaf in=a;LEAF                      | 4 | "leaf" has no port "in"
          .subckt leaf i=a i=a;LEAF                   | 4 | port i of "leaf" is connected twice
          .names a y;0 1;.cname a                     | 4 | the atoms on lines 2 and 4 are both named "a"
          .subckt leaf;.cname u;.subckt leaf;.cname u;LEAF | 6 | the instances on lines 4 and 6 are both named "u"
          .end;.model top                             | 5 | model "top" is already defined on line 1
          .end;.model box;.blackbox;.names n          | 7 | model "box" is a black box, but has contents
          .subckt top                                 | 4 | model "top" contains itself: top > top
          .subckt p;.model p;.subckt q;.model q;.subckt p | 8 | model "p" contains itself: p > q > p
          .end                                        | 1 | nothing is left of model "top"
          """)
  void namesTheLineAndTheCause(String body, int line, String message) {
    assertThatThrownBy(
            () -> Lowered.of(".model top;.inputs a;.outputs y;" + body.replace("LEAF", LEAF)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.blif:" + line + ": error: ")
        .hasMessageContaining(message);
  }

  @Test
  void aFlatNameMayNotClashWithAnOuterOne() {
    String text =
        ".model top;.outputs y u/m;.names u/m;.cname k;.subckt s o=y;.cname u;.end;"
            + ".model s;.outputs o;.names m;.names m o;0 1;.end";

    assertThatThrownBy(() -> Lowered.of(text))
        .hasMessageContaining("the nets driven on lines 3 and 10 are both named \"u/m\"");
  }

  @Test
  void reportsSeveralErrorsButNoFlood() {
    String text = ".names y;".repeat(1000) + ".subckt absent;".repeat(1000);

    assertThatThrownBy(() -> Lowered.of(text))
        .isInstanceOfSatisfying(
            InputException.class, error -> assertThat(error.diagnostics()).hasSize(12))
        .hasMessageContaining("Further problems of this kind are not listed")
        .hasMessageContaining("no cell \"absent\"");
  }

  @Test
  void nestingHasALimitInsteadOfAStackOverflow() {
    assertThat(Lowered.of(nested(256, 1)).atoms()).hasSize(1);
    assertThatThrownBy(() -> Lowered.of(nested(257, 1))).hasMessageContaining("more than 256 deep");
    assertThatThrownBy(() -> Lowered.of(nested(20_000, 1)))
        .hasMessageContaining("more than 256 deep");
  }

  @Test
  void anExplodingHierarchyIsRefusedBeforeItIsFlattened() {
    assertThatThrownBy(() -> Lowered.of(nested(100, 2))).hasMessageContaining("the limit is");
  }

  private static String nested(int depth, int instancesPerLevel) {
    StringBuilder text = new StringBuilder();
    for (int level = 1; level < depth; level++) {
      text.append(".model m" + level + ";");
      text.append((".subckt m" + (level + 1) + ";").repeat(instancesPerLevel));
    }
    return text + ".model m" + depth + ";.subckt probe;.end";
  }
}
