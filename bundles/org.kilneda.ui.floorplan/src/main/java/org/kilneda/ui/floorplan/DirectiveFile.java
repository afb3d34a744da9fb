package org.kilneda.ui.floorplan;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.commands.CommandStack;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.Floorplans;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Parts;

/**
 * Reads a draft from the design's constraints file and saves it there, and notices changes on disk.
 */
final class DirectiveFile {
  private final Draft draft;
  private final CommandStack commands;

  /** The file and its text as last read or written. */
  private Optional<IFile> file = Optional.empty();

  private String text = "";
  private long stamp;
  private boolean isOpen;

  /** Whether the design has yet to name the file: its own editor may hold that line unsaved. */
  private boolean awaitsNaming;

  private Optional<String> trouble = Optional.empty();

  DirectiveFile(Draft draft, CommandStack commands) {
    this.draft = draft;
    this.commands = commands;
  }

  /** Returns why the directives cannot be edited, if so. */
  Optional<String> trouble() {
    return trouble;
  }

  /** Returns whether the state has other directives than those last read or written. */
  boolean differsFrom(DesignState state) {
    awaitsNaming &= state.request().input(InputRole.CONSTRAINTS).isEmpty();
    if (awaitsNaming) {
      return false;
    }
    try {
      Optional<IFile> now = fileOf(state);
      if (isOpen && now.equals(file) && stampOf(now) == stamp) {
        return false;
      }
      return !isOpen || !now.equals(file) || !textOf(now).equals(text);
    } catch (CoreException e) {
      return !isOpen || trouble.isEmpty();
    }
  }

  private static Optional<IFile> fileOf(DesignState state) throws CoreException {
    return state.request().input(InputRole.CONSTRAINTS).isPresent()
        ? Optional.of(DesignEdits.fileFor(state, InputRole.CONSTRAINTS))
        : Optional.empty();
  }

  private static long stampOf(Optional<IFile> some) {
    return some.map(IFile::getModificationStamp).orElse((long) IResource.NULL_STAMP);
  }

  private static String textOf(Optional<IFile> some) throws CoreException {
    return some.isPresent() && some.get().exists() ? some.get().readString() : "";
  }

  /** Takes what is on disk as known, and leaves the draft as it is. */
  void acknowledge(DesignState state) throws CoreException {
    isOpen = true;
    file = fileOf(state);
    stamp = stampOf(file);
    text = textOf(file);
  }

  /**
   * Replaces the draft with what is on disk. What cannot be read is locked, so that it is not lost.
   */
  void read(DesignState state) {
    Floorplan floorplan = FloorplanFactory.eINSTANCE.createFloorplan();
    trouble = Optional.empty();
    try {
      Optional<Path> path = state.request().input(InputRole.CONSTRAINTS);
      if (path.isPresent()) {
        floorplan = Floorplans.read(path.get(), DiagnosticSink.IGNORE);
      }
    } catch (InputException e) {
      Diagnostic first = e.diagnostics().get(0);
      trouble =
          Optional.of(
              "The directives cannot be read. Line "
                  + first.location().line()
                  + ": "
                  + first.sentences());
    }
    try {
      acknowledge(state);
    } catch (CoreException e) {
      trouble = Optional.of(e.getStatus().getMessage());
    }
    draft.open(floorplan, trouble);
  }

  /**
   * Writes the draft, and returns the design that now names it.
   *
   * @param mayReplace is asked if the file, or its text in an editor, has changed; if it says no,
   *     nothing is written
   */
  Optional<DesignSession> save(DesignState state, BooleanSupplier mayReplace) throws CoreException {
    String next = Floorplans.write(draft.floorplan());
    boolean[] isRefused = {false};
    DesignState named = awaitsNaming ? naming(state, file.orElseThrow()) : state;
    DesignEdits.Attached saved =
        DesignEdits.change(
            named,
            InputRole.CONSTRAINTS,
            found -> {
              isRefused[0] = !found.equals(text) && !mayReplace.getAsBoolean();
              return isRefused[0]
                  ? found
                  : found.contains("\r\n") ? next.replace("\n", "\r\n") : next;
            });
    if (isRefused[0]) {
      return Optional.empty();
    }
    file = Optional.of(saved.file());
    awaitsNaming = state.request().input(InputRole.CONSTRAINTS).isEmpty();
    stamp = stampOf(file);
    text = textOf(file);
    renumber(WorkspaceFiles.pathOf(saved.file()).toString(), next);
    commands.markSaveLocation();
    return Optional.of(saved.design());
  }

  private static DesignState naming(DesignState state, IFile directives) {
    RunRequest request =
        state.request().withInput(InputRole.CONSTRAINTS, WorkspaceFiles.pathOf(directives));
    return new DesignState(
        state.session(),
        request,
        state.scopes(),
        state.device(),
        state.result(),
        state.changedInputs());
  }

  /** Gives the directives the lines that they have been written on. */
  private void renumber(String fileName, String written) {
    draft.floorplan().setFileName(fileName);
    Iterator<Directive> numbered =
        Parts.directives(Floorplans.read(fileName, written, DiagnosticSink.IGNORE)).iterator();
    Parts.directives(draft.floorplan())
        .forEach(directive -> directive.setLine(numbered.next().getLine()));
  }
}
