package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.ui.Navigation;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** What the text editors and the builder show of each kind of file. */
@WorkbenchTest
class ValidationTest {
  private IFile design;

  @BeforeEach
  void makeADesignWithEachKindOfFile() throws Exception {
    design = Samples.counter();
    Projects.write(Projects.beside(design, "fabric.xml"), Files.readString(Samples.architecture()));
    Projects.write(
        Projects.beside(design, "counter.sdc"), "# One clock.\ncreate_clock -period 20 clk\n");
    Projects.write(
        Projects.beside(design, "pins.xml"),
        """
        <vpr_constraints>
          <partition_list>
            <partition name="pin">
              <add_atom name_pattern="clk"/>
              <add_region x_low="0" y_low="1" x_high="0" y_high="1"/>
            </partition>
          </partition_list>
        </vpr_constraints>
        """);
    Projects.write(
        design,
        """
        version = 1
        circuit = counter.blif
        architecture = fabric.xml
        sdc = counter.sdc
        constraints = pins.xml
        grid = 6x6
        [options]
        seed = 1
        """);
  }

  private List<IMarker> errors() throws CoreException {
    return Projects.markers(design.getProject(), ProblemMarkers.TYPE).stream()
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          counter.kiln | seed = 1       | seed = many
          counter.kiln | counter.sdc    | missing.sdc
          counter.blif | .latch next[2] | .lunch next[2]
          fabric.xml   | <switchlist>   | <switchlist =>
          counter.sdc  | -period 20     | -period soon
          pins.xml     | x_low="0"      | x_low="left"
          """)
  void aMistakeIsMarkedOnItsLineUntilItIsMended(String name, String right, String wrong)
      throws Exception {
    assertEquals(List.of(), errors().stream().map(Samples::messageOf).toList());
    IFile file = Projects.beside(design, name);
    IDE.openEditor(Ui.page(), file, Navigation.SOURCE_EDITOR);
    IDocument text = Samples.document();
    int offset = text.get().indexOf(right);
    text.replace(offset, right.length(), wrong);
    Samples.save();

    IMarker first =
        errors().stream()
            .min(Comparator.comparingInt(one -> one.getAttribute(IMarker.LINE_NUMBER, 0)))
            .orElseThrow();
    assertEquals(file, first.getResource(), Samples.messageOf(first));
    assertEquals(
        text.getLineOfOffset(offset) + 1,
        first.getAttribute(IMarker.LINE_NUMBER, 0),
        Samples.messageOf(first));

    text.replace(offset, wrong.length(), right);
    Samples.save();
    assertEquals(List.of(), errors().stream().map(Samples::messageOf).toList());
  }

  @Test
  void aNetlistThatNoDesignUsesIsCheckedToo() throws Exception {
    IFile loose = Projects.beside(design, "loose.blif");
    Projects.write(loose, Samples.ring(2).replace(".latch q0", ".lunch q0"));
    assertEquals(List.of(loose), errors().stream().map(IMarker::getResource).distinct().toList());
    assertEquals(5, errors().get(0).getAttribute(IMarker.LINE_NUMBER, 0));

    Projects.write(loose, Samples.ring(2));
    assertEquals(List.of(), errors());
  }

  @ParameterizedTest
  @CsvSource({"counter.blif,.latch next,# Each .latch", "counter.sdc,create_clock,# One clock"})
  void keywordsAndCommentsHaveTheirOwnColours(String name, String keyword, String comment)
      throws Exception {
    IDE.openEditor(Ui.page(), Projects.beside(design, name));
    StyledText text = Widgets.first(Samples.editor(), StyledText.class);
    StyleRange ofKeyword = text.getStyleRangeAtOffset(text.getText().indexOf(keyword));
    StyleRange ofComment =
        text.getStyleRangeAtOffset(text.getText().indexOf(comment) + comment.length() - 1);

    assertEquals(SWT.BOLD, ofKeyword.fontStyle);
    assertEquals(SWT.NORMAL, ofComment.fontStyle);
    assertNotNull(ofComment.foreground);
    assertNotEquals(ofKeyword.foreground, ofComment.foreground);
  }

  @Test
  void aMistakeInASourcedFileIsMarkedThere() throws Exception {
    IFile board = Projects.beside(design, "board.tcl");
    Projects.write(Projects.beside(design, "counter.sdc"), "source board.tcl\n");
    Projects.write(board, "set period 20\ncreate_clock -period $perid clk\n");
    assertEquals(List.of(board), errors().stream().map(IMarker::getResource).toList());
    assertEquals(2, errors().get(0).getAttribute(IMarker.LINE_NUMBER, 0));

    Projects.write(board, "create_clock -period 20 clk\n");
    assertEquals(List.of(), errors());
  }

  @Test
  void commandsAreKeywordsInBodiesTooAndNamesAreNot() throws Exception {
    IFile script = Projects.beside(design, "loop.tcl");
    Projects.write(
        script,
        """
        foreach port {error list} { set_false_path -to [get_ports $port] }
        if {[sizeof_collection [get_ports source]]} { break } else { puts "none" }
        """);
    IDE.openEditor(Ui.page(), script);
    StyledText text = Widgets.first(Samples.editor(), StyledText.class);
    assertEquals(
        "foreach set_false_path get_ports if sizeof_collection get_ports break else puts",
        Arrays.stream(text.getStyleRanges())
            .filter(range -> range.fontStyle == SWT.BOLD)
            .map(range -> text.getTextRange(range.start, range.length).strip())
            .collect(Collectors.joining(" ")));
  }
}
