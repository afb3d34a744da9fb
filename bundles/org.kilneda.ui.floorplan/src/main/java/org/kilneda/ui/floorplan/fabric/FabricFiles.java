package org.kilneda.ui.floorplan.fabric;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.ArchitectureWriter;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.launch.WorkspaceFiles;

/**
 * An architecture's XML file and the file of edits beside it. Each is written only if it has
 * changed.
 */
final class FabricFiles {
  private IFile xml;
  private FabricDraft.State saved;
  private List<Long> stamps;

  FabricFiles(IFile xml) {
    this.xml = xml;
  }

  private IFile edits() {
    return xml.getParent()
        .getFile(IPath.fromOSString(FabricEditFile.beside(Path.of(xml.getName())).toString()));
  }

  /**
   * Goes on with a file that has been moved. If its edits were left behind, they count as unsaved.
   *
   * @return whether they were
   */
  boolean moveTo(IFile moved) {
    xml = moved;
    boolean lacksEdits = !saved.edits().isEmpty() && !edits().exists();
    if (lacksEdits) {
      saved = new FabricDraft.State(saved.architecture(), List.of());
      stamps = List.of(stamps.get(0), stampsNow().get(1));
    }
    return lacksEdits;
  }

  IFile xml() {
    return xml;
  }

  /** Throws an {@link InputException} if a file is wrong. */
  FabricDraft read() {
    stamps = stampsNow();
    Path listed = WorkspaceFiles.pathOf(edits());
    FabricDraft draft =
        new FabricDraft(
            ArchitectureReader.read(WorkspaceFiles.pathOf(xml), DiagnosticSink.IGNORE),
            Files.exists(listed) ? FabricEditFile.read(listed, DiagnosticSink.IGNORE) : List.of());
    saved = draft.state();
    return draft;
  }

  private List<Long> stampsNow() {
    return Stream.of(xml, edits())
        .map(file -> WorkspaceFiles.pathOf(file).toFile().lastModified())
        .toList();
  }

  boolean haveChangedOnDisk() {
    return !stamps.equals(stampsNow());
  }

  /** Eclipse's local history keeps what is replaced. */
  void write(FabricDraft.State state, IProgressMonitor monitor) throws CoreException {
    if (state.architecture() != saved.architecture()) {
      xml.write(
          ArchitectureWriter.toXml(state.architecture()).getBytes(StandardCharsets.UTF_8),
          true,
          false,
          true,
          monitor);
    }
    if (!state.edits().equals(saved.edits())) {
      IFile edits = edits();
      edits.refreshLocal(IResource.DEPTH_ZERO, monitor);
      if (state.edits().isEmpty()) {
        edits.delete(true, true, monitor);
      } else {
        edits.write(
            FabricEditFile.write(state.edits()).getBytes(StandardCharsets.UTF_8),
            true,
            false,
            true,
            monitor);
      }
      // Designs watch the XML, and do not yet know of a new file of edits.
      xml.touch(monitor);
    }
    saved = state;
    stamps = stampsNow();
  }
}
