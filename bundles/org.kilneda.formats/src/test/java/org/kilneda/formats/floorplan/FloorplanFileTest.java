package org.kilneda.formats.floorplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.model.floorplan.Floorplan;

/** Constraints files and fixed-clusters files: what is kept, and what is refused. */
class FloorplanFileTest {
  private static final String EVERYTHING =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Kiln directives, format 1 -->
      <!-- before all -->
      <vpr_constraints tool_name="vpr">
        <reserved_region_list>
          <reserved_region name="spare &amp; &lt;empty&gt;">
            <add_region x_low="1" y_low="2" x_high="3" y_high="4"/>
          </reserved_region>
        </reserved_region_list>
        <!-- before a list -->
        <partition_list>
          <partition name="z">
            <add_region x_low="0" y_low="1" x_high="0" y_high="1" subtile="2"/>
            <!-- between entries -->
            <add_atom name_pattern="a[0]" is_regex="false"/>
            <add_chain name_pattern="sum.*" is_regex="true" head_only="true"/>
            <!-- at the end -->
          </partition>
          <partition name="a">
            <add_atom name_pattern="größe"/>
          </partition>
        </partition_list>
        <floating_region_list>
          <floating_region name="f" width="3" height="2">
            <add_chain name_pattern="c"/>
          </floating_region>
        </floating_region_list>
        <relative_macro_list>
          <relative_macro name="m">
            <reference_group>
              <add_atom name_pattern="x"/>
            </reference_group>
            <relative_group x_offset="-1" y_offset="2" sub_tile_offset="0">
              <add_atom name_pattern="y"/>
            </relative_group>
          </relative_macro>
        </relative_macro_list>
        <global_route_constraints>
          <set_global_signal name="clk" route_model="ideal"/>
        </global_route_constraints>
      </vpr_constraints>
      """
          .replace("  ", "\t");

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void writesBackWhatItReadWithCommentsAndOrder() {
    assertThat(FloorplanWriter.write(read(EVERYTHING))).isEqualTo(EVERYTHING);
  }

  @Test
  void keepsACommentAfterTheRoot() {
    assertThat(FloorplanWriter.write(read(EVERYTHING + "<!-- last word -->\n")))
        .contains("last word");
  }

  @Test
  void readsWhatWindowsSaves() {
    byte[] bytes =
        EVERYTHING
            .replace("UTF-8", "UTF-16")
            .replace("\n", "\r\n")
            .getBytes(StandardCharsets.UTF_16);
    assertThat(
            FloorplanWriter.write(FloorplanReader.read("plan.xml", bytes, DiagnosticSink.IGNORE)))
        .isEqualTo(EVERYTHING);
  }

  @Test
  void anEditorsCommentStaysAComment() {
    Floorplan floorplan = read(EVERYTHING);
    floorplan.getComments().add("a --> <b/> -");
    assertThat(read(FloorplanWriter.write(floorplan)).getComments()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format 1 | format 2 | 4 | newer Kiln",
        "x_high=\"3\" | x_high=\"3.5\" | 7 | x_high",
        "y_low=\"2\" | '' | 7 | y_low",
        "subtile= | sub_tile= | 13 | sub_tile",
        "subtile=\"2\" | layer_high=\"1\" | 13 | layers",
        "is_regex=\"false\" | is_regex=\"maybe\" | 15 | is_regex",
        "<partition name=\"a\"> | <partition> | 19 | name",
        "größe | '' | 20 | name_pattern",
        "<add_chain name_pattern=\"c\" | <add_region | 25 | add_region",
        "reference_group | relative_group | 30 | reference_group",
        "</partition_list> | </partitions> | 22 | partition",
        "vpr_constraints | architecture | 4 | vpr_constraints"
      })
  void aMistakeIsAnErrorOnItsLine(String right, String wrong, int line, String named) {
    assertThatThrownBy(() -> read(EVERYTHING.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.xml:" + line + ": error", named);
  }

  @Test
  void fixedClustersMayHaveAHeaderCommentsAndALayer() throws IOException {
    String text =
        "Netlist_File: a.net Netlist_ID: x\n"
            + "Array size: 5 x 5 logic blocks\n"
            + "# c\n"
            + "out:a\t1 2 3 0 #7\n";
    assertThat(FloorplanWriter.write(readClusters(text)))
        .containsOnlyOnce("<partition ")
        .contains(
            "\"out:a\" is_regex=\"false\"",
            "x_low=\"1\" y_low=\"2\" x_high=\"1\" y_high=\"2\" subtile=\"3\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b 1 2", "b 1 x 0", "b 1 2 0 1", "b 1 2 0 0 0", "b 1 2 -1"})
  void aBadFixedClusterIsAnErrorOnItsLine(String line) {
    assertThatThrownBy(() -> readClusters("a 1 1 0\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("fixed.place:2: error");
  }

  @Test
  void aFileWithoutFixedClustersIsWarnedOf() throws IOException {
    readClusters("# nothing\n");
    assertThat(warnings).map(Diagnostic::code).containsExactly("fixed-clusters.empty");
  }

  private Floorplan readClusters(String text) throws IOException {
    return FixedClustersReader.read(
        Files.writeString(folder.resolve("fixed.place"), text), warnings::add);
  }

  private static Floorplan read(String text) {
    return FloorplanReader.read("plan.xml", text, DiagnosticSink.IGNORE);
  }
}
