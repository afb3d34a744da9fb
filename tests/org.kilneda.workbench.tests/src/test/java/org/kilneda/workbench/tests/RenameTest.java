package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.junit.jupiter.api.Test;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.RunHistory;
import org.kilneda.launch.run.RunRecord;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.DesignStatus;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** A design, its runs and its edits follow files that are renamed or moved. */
@WorkbenchTest
class RenameTest {
  private static IFile move(IFile file, String to) throws CoreException {
    IFile moved = Projects.beside(file, to);
    file.move(moved.getFullPath(), true, null);
    Ui.settle();
    return moved;
  }

  @Test
  void aRenamedDesignKeepsItsRunsItsResultAndItsMarkers() throws Exception {
    IFile old = Samples.counter("period = 0.5");
    assertEquals(0, Projects.run());
    int violations = Projects.markers(old.getProject(), TimingMarkers.TYPE).size();
    String status = DesignStatus.of(Designs.sessionOf(old)).text();

    IFile design = move(old, "other.kiln");
    DesignSession session = ActiveDesign.of(Ui.window()).get().orElseThrow();
    assertEquals(design, session.file());
    assertEquals(status, DesignStatus.of(session).text());
    assertEquals(violations, ProblemMarkers.ownedBy(design, TimingMarkers.TYPE).size());
    assertEquals(violations, Projects.markers(old.getProject(), TimingMarkers.TYPE).size());
    assertEquals(1, new RunHistory(design).runs().size(), "runs that a restart would find");
    assertEquals(0, new RunHistory(old).runs().size());

    assertEquals(0, Projects.run());
    assertEquals(
        List.of("counter", "counter"),
        session.history().runs().stream().map(RunRecord::name).toList());
    assertFalse(old.getProject().getFolder("counter.results").exists());

    old.getProject().move(IPath.fromPortableString("/moved"), true, null);
    Ui.settle();
    assertEquals("/moved/other.kiln", session.file().getFullPath().toString());
    assertEquals(2, session.history().runs().stream().filter(RunRecord::isKept).count());
    assertTrue(session.state().flatMap(DesignState::routing).isPresent());
  }

  @Test
  void pathsInADesignFollowItsInputsAndItselfEvenWhileItHasUnsavedEdits() throws Exception {
    IFile design = Samples.counter();
    IFolder folder = design.getProject().getFolder("rtl");
    folder.create(true, true, null);
    move(Projects.beside(design, "counter.blif"), "rtl/top.blif");
    assertTrue(Projects.read(design).contains("circuit = rtl/top.blif\n"));

    Samples.document().set("# mine\n" + Samples.document().get());
    folder.move(IPath.fromPortableString("src"), true, null);
    Ui.settle();
    Samples.save();
    assertTrue(Projects.read(design).startsWith("# mine\n"));
    assertTrue(Projects.read(design).contains("circuit = src/top.blif\n"));

    IFile moved = move(design, "src/counter.kiln");
    assertTrue(Projects.read(moved).contains("circuit = top.blif\n"));
    assertEquals(List.of(), Projects.markers(moved.getProject(), ProblemMarkers.TYPE));
  }

  @Test
  void aMoveDoesNotBringBackADesignThatWasDeletedOutsideTheIde() throws Exception {
    IFile design = Samples.counter();
    IFile gone = Projects.beside(design, "gone.kiln");
    Projects.write(gone, Projects.read(design));
    Ui.settle();
    Files.delete(WorkspaceFiles.pathOf(gone));
    move(Projects.beside(design, "counter.blif"), "top.blif");
    assertFalse(Files.exists(WorkspaceFiles.pathOf(gone)));
  }

  @Test
  void anInputInAnotherProjectIsValidatedWhenItIsSaved() throws Exception {
    IFile design = Samples.counter();
    IProject library = WorkspaceFiles.root().getProject("library");
    library.create(null);
    library.open(null);
    IFile circuit = move(Projects.beside(design, "counter.blif"), "../library/counter.blif");
    assertTrue(Projects.read(design).contains("circuit = ../library/counter.blif\n"));
    assertEquals(List.of(), Projects.markers(library, ProblemMarkers.TYPE));

    Projects.write(circuit, ".model broken\n.nonsense\n");
    assertEquals(1, Projects.markers(circuit, ProblemMarkers.TYPE).size());
  }
}
