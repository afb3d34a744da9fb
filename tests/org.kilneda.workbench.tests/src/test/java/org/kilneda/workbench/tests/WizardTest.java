package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.launch.Designs;
import org.kilneda.launch.KilnNature;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.ui.DesignActions;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The three wizards that make a project. */
@WorkbenchTest
class WizardTest {
  @TempDir Path outside;

  @ParameterizedTest
  @ValueSource(strings = {"counter", "gcd", "systolic-floorplan"})
  void anExampleBecomesAValidProjectWithItsEditorOpen(String name) throws Exception {
    IFile design = Wizards.example(name);

    assertTrue(design.getProject().hasNature(KilnNature.ID));
    assertEquals(
        Files.readString(Samples.inCheckout("examples/" + name + ".kiln")), Projects.read(design));
    assertEquals(name + ".kiln", Ui.page().getActiveEditor().getTitle());
    assertTrue(
        design
                .getProject()
                .findMaxProblemSeverity(ProblemMarkers.TYPE, true, IResource.DEPTH_INFINITE)
            < IMarker.SEVERITY_ERROR);
    Ui.untilContains("Not run yet.", () -> Widgets.wordsIn(Samples.editor()));
  }

  @Test
  void anExampleNeverOverwritesAFile() throws Exception {
    Samples.counter();
    Shell wizard = Wizards.open(Wizards.EXAMPLE);
    Widgets.select(Widgets.item(Widgets.first(wizard, Table.class).getItems(), "counter"));

    assertFalse(Widgets.button(wizard, "Finish").isEnabled());
    assertTrue(Widgets.wordsIn(wizard).contains("has a file counter.kiln already"));
    Widgets.type(wizard, "Project", "second");
    Wizards.finish(wizard);
    assertTrue(WorkspaceFiles.root().getProject("second").getFile("counter.blif").exists());
  }

  @Test
  void aNewDesignWithNoCircuitGetsOneThatRuns() throws Exception {
    Shell wizard = Wizards.open(Wizards.DESIGN);
    assertFalse(Widgets.button(wizard, "Finish").isEnabled());
    Widgets.type(wizard, "Name", "first try");
    Wizards.finish(wizard);

    assertEquals(0, Projects.run());
    assertTrue(
        WorkspaceFiles.root()
            .getProject("first try")
            .getFile("first try.results/first try.route")
            .exists());
  }

  @Test
  void aNewDesignCopiesItsCircuitIntoTheProject() throws Exception {
    Path circuit = outside.resolve("ring.blif");
    Shell wizard = Wizards.open(Wizards.DESIGN);
    Widgets.type(wizard, "Name", "ring");
    Widgets.type(wizard, "Circuit", circuit.toString());
    assertTrue(Widgets.wordsIn(wizard).contains("There is no file " + circuit));
    Files.writeString(circuit, Samples.ring(3));
    Widgets.type(wizard, "Architecture", "classic");
    Wizards.finish(wizard);

    IFile design = WorkspaceFiles.root().getProject("ring").getFile("ring.kiln");
    assertEquals(
        "version = 1\narchitecture = classic\ncircuit = ring.blif\n", Projects.read(design));
    assertEquals(Samples.ring(3), Projects.read(Projects.beside(design, "ring.blif")));
  }

  @Test
  void aNewDesignOfVerilogIsOfferedTheFabricForIt() throws Exception {
    Path source =
        Files.writeString(
            outside.resolve("pass.v"), "module pass(input a, output y); assign y = a; endmodule");
    Shell wizard = Wizards.open(Wizards.DESIGN);
    Widgets.type(wizard, "Circuit", source.toString());
    assertEquals("rtl", Widgets.textOf(Widgets.field(wizard, "Architecture")));
    Wizards.finish(wizard);

    IFile design = WorkspaceFiles.root().getProject("pass").getFile("pass.kiln");
    assertEquals("version = 1\narchitecture = rtl\ncircuit = pass.v\n", Projects.read(design));
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(outside.resolve(path).getParent());
    return Files.writeString(outside.resolve(path), text);
  }

  @Test
  void aNewDesignTakesAllItsVerilogAndWhatThatIncludes() throws Exception {
    Path top =
        write(
            "rtl/top.v",
            "`include \"w.vh\"\nmodule top(input a, output y); sub s(a, y); endmodule");
    Path sub = write("rtl/lib/sub.v", "module sub(input a, output y); assign y = a; endmodule");
    Path header = write("inc/w.vh", "`define W 1");
    Shell wizard = Wizards.open(Wizards.DESIGN);
    Widgets.type(wizard, "Circuit", top + "; " + sub);
    Widgets.type(wizard, "Include folders", header.getParent().toString());
    Widgets.type(wizard, "Top module", "top");
    assertTrue(
        Widgets.wordsIn(wizard).contains("Copies rtl/top.v, rtl/lib/sub.v, inc/w.vh."),
        () -> Widgets.wordsIn(wizard));
    Wizards.finish(wizard);

    IFile design = WorkspaceFiles.root().getProject("top").getFile("top.kiln");
    assertTrue(
        Projects.read(design)
            .lines()
            .toList()
            .containsAll(
                List.of(
                    "circuit = rtl/top.v",
                    "circuit = rtl/lib/sub.v",
                    "include = inc",
                    "top = top")));
    assertEquals("`define W 1", Projects.read(Projects.beside(design, "inc/w.vh")));
  }

  @Test
  void anImportDropsNothingInSilence() throws Exception {
    Path folder = write("vpr/ring.blif", Samples.ring(3)).getParent();
    Files.copy(Samples.architecture(), folder.resolve("fabric.xml"));
    Path sdc = write("vpr/timing.sdc", "source parts/clock.tcl\n");
    write("vpr/parts/clock.tcl", "create_clock -period 20 clk\n");
    write("vpr/ring.place", "");
    write("vpr/vpr_stdout.log", "");
    Shell wizard = Wizards.open(Wizards.IMPORT);
    Widgets.type(wizard, "Folder", folder.toString());
    assertEquals(
        List.of("ring.blif, with timing.sdc"),
        Widgets.textsOf(((Table) Widgets.field(wizard, "Circuits")).getItems()));

    write("vpr/fast.sdc", "");
    Widgets.type(wizard, "Folder", folder + "/");
    assertTrue(
        Widgets.wordsIn(wizard)
            .contains(
                "ring.blif gets no timing constraints. Choose them from fast.sdc, timing.sdc."));
    Widgets.type(wizard, "Timing constraints", sdc.toString());
    assertEquals(
        List.of(
            "fast.sdc: timing constraints that no design uses",
            "ring.place: a placement with no circuit or no .net of its name",
            "parts: a folder, of which only the files that others name are copied",
            "vpr_stdout.log: not used"),
        Widgets.textsOf(((Table) Widgets.field(wizard, "Also copy")).getItems()));
    Wizards.finish(wizard);

    IFile design = WorkspaceFiles.root().getProject("vpr").getFile("ring.kiln");
    assertTrue(Projects.read(design).contains("sdc = timing.sdc"));
    assertEquals(
        List.of(true, true, true, false),
        Stream.of("parts/clock.tcl", "fast.sdc", "ring.place", "vpr_stdout.log")
            .map(path -> Projects.beside(design, path).exists())
            .toList());
  }

  @Test
  void importedResultsComeBackUnchangedFromTheirLaunch() throws Exception {
    Path circuit = Files.writeString(outside.resolve("ring.blif"), Samples.ring(6));
    Path folder = Files.createDirectory(outside.resolve("vpr"));
    Path architecture = Files.copy(Samples.architecture(), folder.resolve("fabric.xml"));
    Files.writeString(folder.resolve("ring.sdc"), "create_clock -period 20 clk\n");
    Samples.kiln(
        "run",
        circuit.toString(),
        "--arch",
        architecture.toString(),
        "--seed",
        "7",
        "--out",
        folder.toString(),
        "--write-rr-graph",
        folder.resolve("rr_graph.xml").toString());

    Shell wizard = Wizards.open(Wizards.IMPORT);
    Widgets.type(wizard, "Folder", folder.toString());
    assertTrue(Widgets.wordsIn(wizard).contains("The folder has no .blif or .eblif file."));
    Widgets.type(wizard, "Netlist", circuit.toString());
    Wizards.finish(wizard);

    IFile design = WorkspaceFiles.root().getProject("vpr").getFile("ring.kiln");
    assertEquals(
        "version = 1\ncircuit = ring.blif\narchitecture = fabric.xml\nsdc = ring.sdc\n",
        Projects.read(design));
    ILaunchConfiguration given =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfiguration(Projects.beside(design, "ring from VPR.launch"));
    assertEquals(
        0,
        Projects.finish(
            Projects.launch(() -> DesignActions.run(Designs.sessionOf(design), given))));
    // Only a routing on a generated graph states the width that would generate it again.
    assertEquals(
        Samples.stagesIn(folder, "ring").stream()
            .map(text -> text.replaceFirst("# Channel width: \\d+\n", ""))
            .toList(),
        Samples.stagesIn(Samples.resultsOf(design), "ring"));
  }
}
