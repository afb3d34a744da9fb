package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;

/** Small inputs, and what several tests ask of the workbench. */
final class Samples {
  static final List<String> STAGES = List.of("net", "place", "route");

  private Samples() {}

  /**
   * Makes a project of the counter example, with more lines in its options, and returns its design.
   */
  static IFile counter(String... options) throws CoreException, IOException {
    IFile design = Wizards.example("counter");
    if (options.length > 0) {
      Projects.write(design, Projects.read(design) + String.join("\n", options) + "\n");
    }
    return design;
  }

  /** Returns a ring of flip-flops named q0, q1 and so on, of which q0 is on line 4. */
  static String ring(int size) {
    StringBuilder blif = new StringBuilder(".model ring\n.inputs clk\n.outputs q0\n");
    for (int i = 0; i < size; i++) {
      blif.append(".latch q" + (i + 1) % size + " q" + i + " re clk 0\n");
    }
    return blif + ".end\n";
  }

  static Path inCheckout(String path) {
    return Path.of(System.getProperty("kiln.root"), path);
  }

  static Path architecture() {
    return inCheckout(
        "bundles/org.kilneda.formats/src/main/resources/org/kilneda/formats/architecture/default.xml");
  }

  static Path resultsOf(IFile design) {
    return LaunchSettings.of(design).out(LaunchSettings.Resolver.WORKSPACE);
  }

  /** Returns the packing, the placement and the routing in a folder, a character for each byte. */
  static List<String> stagesIn(Path folder, String name) throws IOException {
    List<String> files = new ArrayList<>();
    for (String stage : STAGES) {
      files.add(Files.readString(folder.resolve(name + "." + stage), StandardCharsets.ISO_8859_1));
    }
    return files;
  }

  /** Runs the command line in this process, and requires it to succeed. */
  static void kiln(String... arguments) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    assertEquals(
        0,
        org.kilneda.cli.Main.run(arguments, out, out),
        () -> printed.toString(StandardCharsets.UTF_8));
  }

  static Composite editor() {
    return Ui.controlOf(Ui.page().getActiveEditor());
  }

  /** Returns the text of the active editor. */
  static IDocument document() {
    ITextEditor editor = Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class);
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Returns what is selected in the text of the active editor. */
  static String selectedText() {
    return Widgets.first(editor(), StyledText.class).getSelectionText();
  }

  static String messageOf(IMarker marker) {
    return marker.getAttribute(IMarker.MESSAGE, "");
  }

  static void save() {
    Ui.page().saveEditor(Ui.page().getActiveEditor(), false);
    Ui.settle();
  }
}
