package org.kilneda.formats.blif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.model.netlist.Element;
import org.kilneda.model.netlist.InitialValue;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.model.netlist.Statement;
import org.kilneda.model.netlist.Trigger;

/** BLIF as people and tools write it, sound and damaged. */
class BlifReaderTest {
  private static final String EVERYTHING =
      """
      .model top
      .inputs a $b:c.d/e[0]<1>&"2 \\
        clk
      .outputs y q\\ \\

      .names a a y
      1- 0
      01 0
      .cname $abc$1
      .attr src "top.v:3 # \\"quoted\\""
      .attr keep
      .latch y q\\ fe clk 1
      .latch y r
      .latch y s re NIL 2
      .subckt ram addr[0]=a  out = t
      .param INIT 0101
      .conn t u
      .names one
      1
      .end

      .model ram
      .inputs addr[0]
      .outputs out
      .blackbox
      .end
      """;

  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void readsEveryKindOfStatement() {
    Netlist netlist = parse(EVERYTHING);
    List<Statement> statements = netlist.getTop().getStatements();

    assertThat(statements)
        .map(Element::getLine)
        .containsExactly(2, 2, 2, 4, 4, 6, 12, 13, 14, 15, 17, 18);
    Lut lut = (Lut) statements.get(5);
    assertThat(lut.getInputs()).map(input -> input.getNet().getName()).containsExactly("a", "a");
    assertThat(lut.getCubes()).containsExactly("1-", "01");
    assertThat(lut.isOnSet()).isFalse();
    assertThat(lut.getName()).isEqualTo("$abc$1");
    assertThat(lut.getAttributes())
        .map(attribute -> attribute.getValue())
        .containsExactly("\"top.v:3 # \\\"quoted\\\"\"", "");
    Latch latch = (Latch) statements.get(6);
    assertThat(latch.getTrigger()).isEqualTo(Trigger.FALLING_EDGE);
    assertThat(latch.getInitialValue()).isEqualTo(InitialValue.ONE);
    assertThat(((Latch) statements.get(8)).getClock()).isNull();
    assertThat(((Instance) statements.get(9)).getBindings())
        .map(binding -> binding.getPort() + " " + binding.getNet().getName())
        .containsExactly("addr[0] a", "out t");
    assertThat(netlist.getDefinitions().get(1).isBlackBox()).isTrue();
    assertThat(warnings).isEmpty();
  }

  @Test
  void survivesARoundTrip() throws IOException {
    assertRoundTrip(parse(EVERYTHING));
    assertRoundTrip(
        BlifReader.read(Lowered.root().resolve("examples/systolic.blif"), warnings::add));
  }

  @Test
  void readsWindowsLineEndsAlike() {
    assertThat(sameContents(parse(EVERYTHING), parse(EVERYTHING.replace("\n", "\r\n")))).isTrue();
  }

  @Test
  void theTopIsTheModelThatNoOtherInstantiates() {
    assertThat(parse(".model leaf\n.end\n.model whole\n.subckt leaf\n.end").getTop().getName())
        .isEqualTo("whole");
    assertThat(warnings).isEmpty();
  }

  @Test
  void ofSeveralTopsTheFirstIsTakenWithAWarning() {
    assertThat(parse(".model a\n.end\n.model b\n.end").getTop().getName()).isEqualTo("a");
    assertThat(warnings).singleElement().asString().startsWith("t.blif:3: warning: model \"b\"");
  }

  @Test
  void aClockIsAnInputOnce() {
    assertThat(parse(".clock c d\n.inputs c\n.end").getTop().getStatements()).hasSize(2);
  }

  @Test
  void warnsOfWhatItIgnoresOrMisses() {
    Netlist netlist =
        parse(".model a\n.area 1\n.area 2\n.subckt b\n.exdc\n.names y\n.end\n.model b");

    assertThat(netlist.getTop().getStatements()).hasSize(1);
    assertThat(warnings)
        .map(warning -> warning.location().line() + " " + warning.code())
        .containsExactly("2 blif.ignored", "5 blif.ignored", "8 blif.no-end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                            | : error: the file holds no model
          .model a;.blackbox;.end       | : error: the file holds only black boxes
          module top(a, b)              | :1: error: expected a BLIF directive
          .inputs a;b c                 | :2: error: expected a BLIF directive
          .model a;.end;.names y        | :3: error: .names stands outside any model
          .model a;.name a y            | :2: error: ".name" is not a BLIF directive
          .gate nand2 a=x               | :1: error: .gate describes logic that is not mapped
          .names                        | :1: error: .names has too few arguments
          .names a b y;1 1              | :2: error: "1 1" is not a row for the 2-input .names
          .names a b y;110              | :2: error: "110" is not a row
          .names a b y;1x 1             | :2: error: "1x 1" is not a row
          .names a b y;11 1;00 0        | :3: error: the cover of "y" mixes rows
          .latch d q up clk             | :1: error: "up" is not a type of latch
          .latch d q clk                | :1: error: "clk" is not an initial value
          .latch d q re clk 0 1         | :1: error: .latch has too many arguments
          .subckt m a= b=c              | :1: error: "a=" does not connect a port to a net
          .inputs a;.cname x            | :2: error: .cname does not follow a cell
          .names y;.cname p;.cname q    | :3: error: the cell on line 1 is already named "p"
          .inputs "a b"                 | :1: error: the name "a b" holds a space
          """)
  void locatesErrors(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.blif" + message);
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    String sound = Files.readString(Lowered.root().resolve("examples/gcd.blif"));
    String[] words = sound.replaceAll("#.*", "").split("(?<=[ =\n])");
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      String[] damaged = words.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damaged[random.nextInt(words.length)] =
            random.nextInt(8) == 0 ? "unconn " : words[random.nextInt(words.length)];
      }
      try {
        Lowered.of(String.join("", damaged));
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("t.blif:");
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 290);
  }

  private Netlist parse(String text) {
    return BlifReader.parse("t.blif", text, warnings::add);
  }

  private void assertRoundTrip(Netlist netlist) throws IOException {
    StringBuilder text = new StringBuilder();
    BlifWriter.write(netlist, text);
    assertThat(sameContents(netlist, parse(text.toString()))).as("%s", text).isTrue();
  }

  private static boolean sameContents(Netlist a, Netlist b) {
    return EcoreUtil.equals(withoutOrigin(a), withoutOrigin(b));
  }

  private static Netlist withoutOrigin(Netlist netlist) {
    netlist.setFileName(null);
    netlist.setSha256(null);
    for (EObject object : (Iterable<EObject>) netlist::eAllContents) {
      if (object instanceof Element element) {
        element.setLine(0);
      }
    }
    return netlist;
  }
}
