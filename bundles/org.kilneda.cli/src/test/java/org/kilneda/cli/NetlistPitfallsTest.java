package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/**
 * Netlists that trip other tools, through the whole flow and back in through {@code kiln check}.
 */
class NetlistPitfallsTest {
  private static final String MULTIPLIER_MODEL =
      """
      <model name="mul">
        <input_ports><port name="a" combinational_sink_ports="p"/></input_ports>
        <output_ports><port name="p"/></output_ports>
      </model>
      """;
  private static final String MULTIPLIER_TILE =
      """
      <tile name="dsp"><sub_tile name="dsp">
        <equivalent_sites><site pb_type="dsp"/></equivalent_sites>
        <input name="a" num_pins="3"/><output name="p" num_pins="2"/>
        <fc in_type="frac" in_val="1" out_type="frac" out_val="1"/>
        <pinlocations pattern="spread"/>
      </sub_tile></tile>
      """;
  private static final String MULTIPLIER_BLOCK =
      """
      <pb_type name="dsp">
        <input name="a" num_pins="3"/><output name="p" num_pins="2"/>
        <pb_type name="mul" blif_model=".subckt mul" num_pb="1">
          <input name="a" num_pins="3"/><output name="p" num_pins="2"/>
          <delay_constant max="2e-9" in_port="mul.a" out_port="mul.p"/>
        </pb_type>
        <interconnect>
          <direct name="in" input="dsp.a" output="mul.a"/>
          <direct name="out" input="mul.p" output="dsp.p"/>
        </interconnect>
      </pb_type>
      """;

  @TempDir Path folder;

  @Test
  void yosysNamesSurviveInEveryOutput() throws Exception {
    String net = "$abc$1:top.v/q[3]<b>&\"é\"";
    String cell = "$lut</td>&amp;";
    runs(
        """
        .model top
        .inputs NET b
        .outputs y z
        .names $false
        .names $true
        1
        .names $undef
        .names NET $true $undef w
        11- 1
        .cname CELL
        .attr src "top.v:3 <&>"
        .param INIT 1000
        .conn w y
        .names $false z
        1 1
        .end
        """
            .replace("NET", net)
            .replace("CELL", cell));

    assertThat(xml("top.net").getElementsByTagName("inputs").item(0).getTextContent())
        .contains(net);
    assertThat(xml("top.net").getDocumentElement().getTextContent())
        .contains("top.v:3 <&>", "1000");
    assertThat(text("top.place")).contains("\n" + net + "\t");
    assertThat(text("top.route")).contains("(" + net + ")");
    assertThat(text("timing.rpt")).contains(net, cell);
    assertThat(xml("report.html").getDocumentElement().getTextContent()).contains(net, cell);
  }

  @Test
  void hierarchyIsFlattenedWhereverTheTopIs() throws IOException {
    runs(
        """
        .model inverter
        .inputs i
        .outputs o
        .names i inner
        0 1
        .names inner i o
        01 1
        .end
        .model top
        .inputs a
        .outputs y
        .subckt inverter i=a o=y
        .cname u1
        .end
        """);

    assertThat(text("timing.rpt")).contains("u1/inner");
  }

  @Test
  void aCellThatTheArchitectureLacksIsAnError() throws IOException {
    Invocation run = run(model("c d r", "q", ".subckt $_SDFF_PP0_ C=c D=d R=r Q=q"));

    assertThat(run.exitsWith(2).err()).contains("top.blif:4: error: ", "$_SDFF_PP0_", "Yosys");
  }

  @Test
  void hardBlockPinsOnUnconnStayOpen() throws IOException {
    String xml =
        kiln("architectures", "classic")
            .out()
            .replaceFirst(
                "(?s)<models/>|<models>.*</models>", "<models>" + MULTIPLIER_MODEL + "</models>")
            .replace("</tiles>", MULTIPLIER_TILE + "</tiles>")
            .replace("</complexblocklist>", MULTIPLIER_BLOCK + "</complexblocklist>")
            .replace(
                "</auto_layout>",
                "<single type=\"dsp\" x=\"1\" y=\"1\" priority=\"50\"/></auto_layout>");
    Path architecture = Files.writeString(folder.resolve("dsp.xml"), xml);

    runs(
        model("a b", "y", ".subckt mul a[0]=a a[1]=unconn a[2]=b p[0]=y p[1]=unconn"),
        "--arch",
        architecture);

    assertThat(text("top.net")).contains(">a open b<").doesNotContain("unconn");
    assertThat(text("timing.rpt")).containsPattern("2\\.000 +\\S+ +cell");
  }

  @Test
  void aLatchWithoutAClockGetsAnImplicitOne() throws IOException {
    Invocation run = runs(model("d", "q", ".latch d q 0"));

    assertThat(run.err()).contains("top.blif:4: warning: ");
    assertThat(text("timing.rpt")).contains("latency of implicit_clock");
  }

  @Test
  void aRingOfInvertersIsCutWithAWarning() throws IOException {
    Invocation run =
        runs(model("", "r0", ".names r2 r0", "0 1", ".names r0 r1", "0 1", ".names r1 r2", "0 1"));

    assertThat(run.err().lines().filter(line -> line.contains("warning")))
        .singleElement()
        .asString()
        .contains("r0", "r1", "r2");
  }

  @Test
  void aNetWithTwoDriversIsAnError() throws IOException {
    Invocation run = run(model("a b", "y", ".names a y", "0 1", ".names b y", "0 1"));

    assertThat(run.exitsWith(2).err())
        .contains("top.blif:6: error: ", "\"y\"")
        .containsPattern("lines? 4");
  }

  @Test
  void aNetWithoutADriverIsAWarning() throws IOException {
    Invocation run = runs(model("a", "y", ".names a loose y", "11 1"));

    assertThat(run.err()).contains("top.blif:4: warning: ", "\"loose\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "classic"})
  void anInputWiredStraightToAnOutputRuns(String architecture) throws IOException {
    runs(model("a", "a"), "--arch", architecture);

    assertThat(Folders.summary(folder).get("wirelength")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "classic"})
  void constantOutputsAloneRun(String architecture) throws IOException {
    Invocation run =
        runs(model("", "zero one", ".names zero", ".names one", "1"), "--arch", architecture);

    assertThat(run.out()).containsPattern("critical path +none");
    assertThat(text("timing.rpt")).contains("no path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "classic"})
  void oneNetOnTwoInputsOfALutRuns(String architecture) throws IOException {
    runs(model("a b", "y", ".names a b a y", "111 1"), "--arch", architecture);

    assertThat(Folders.summary(folder).get("critical_path_ns")).isPositive();
  }

  /** Returns a model whose body starts on line 4. */
  private static String model(String inputs, String outputs, String... body) {
    return ".model top\n.inputs "
        + inputs
        + "\n.outputs "
        + outputs
        + "\n"
        + String.join("\n", body)
        + "\n.end\n";
  }

  private Invocation run(String blif, Object... flags) throws IOException {
    Path circuit = Files.writeString(folder.resolve("top.blif"), blif);
    return kiln(
        Stream.concat(Stream.of("run", circuit, "--out", folder), Arrays.stream(flags)).toArray());
  }

  private Invocation runs(String blif, Object... flags) throws IOException {
    Invocation run = run(blif, flags).succeeds();
    kiln(Stream.concat(
                Stream.of("check", folder.resolve("top.blif"), "--results", folder),
                Arrays.stream(flags))
            .toArray())
        .succeeds();
    return run;
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private Document xml(String name) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(name).toFile());
  }
}
