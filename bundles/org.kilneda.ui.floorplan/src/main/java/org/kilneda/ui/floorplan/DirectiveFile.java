package org.kilneda.ui.floorplan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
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
import org.kilneda.launch.Moves;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Parts;

/**
 * Reads a draft from the design's constraints file and saves it there. It notices changes on disk,
 * and follows the file when it moves.
 */
final class DirectiveFile {
  private final Draft draft;
  private final CommandStack commands;

  /** The file and its text as last read or written. */
  private volatile Optional<IFile> file = Optional.empty();

  /** Whether the file has moved, and the design may still name its old place. */
  private volatile boolean hasMoved;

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

  /** Returns the directives that a state's file has, or none if it cannot be read. */
  static List<Directive> directivesOf(DesignState state) {
    try {
      return state
          .request()
          .input(InputRole.CONSTRAINTS)
          .map(path -> Parts.directives(Floorplans.read(path, DiagnosticSink.IGNORE)))
          .orElse(List.of());
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  /** Returns why the directives cannot be edited, if so. */
  Optional<String> trouble() {
    return trouble;
  }

  /** Takes note of moves in the workspace, on any thread. */
  void follow(Moves moves) {
    Optional<IFile> now = file.map(moves::apply);
    if (!now.equals(file)) {
      file = now;
      hasMoved = true;
    }
  }

  /** Returns whether the state has other directives than those last read or written. */
  boolean differsFrom(DesignState state) {
    try {
      Optional<IFile> now = fileOf(state);
      if (!isOpen || !now.equals(file) || stampOf(now) != stamp && !textOf(now).equals(text)) {
        return true;
      }
      now.ifPresent(same -> draft.floorplan().setFileName(WorkspaceFiles.pathOf(same).toString()));
      return false;
    } catch (CoreException e) {
      return !isOpen || trouble.isEmpty();
    }
  }

  /** Returns the file that a state names, or will name once it has caught up with the workspace. */
  private Optional<IFile> fileOf(DesignState state) throws CoreException {
    Optional<Path> named = state.request().input(InputRole.CONSTRAINTS);
    awaitsNaming &= named.isEmpty();
    if (named.isEmpty()) {
      return file.filter(any -> awaitsNaming);
    }
    if (hasMoved && !Files.exists(named.get())) {
      return file;
    }
    hasMoved = false;
    return Optional.of(DesignEdits.fileFor(state, InputRole.CONSTRAINTS));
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
   * Writes the draft, and returns the design that now names it. If that has been deleted, only the
   * directives are written.
   *
   * @param mayReplace is asked if the file, or its text in an editor, has changed; if it says no,
   *     nothing is written
   */
  Optional<DesignSession> save(DesignState state, BooleanSupplier mayReplace) throws CoreException {
    if (!state.session().file().getParent().isAccessible()) {
      throw new CoreException(
          Status.error(
              "The folder of "
                  + state.session().name()
                  + " is deleted or closed. Bring it back, and save again."));
    }
    Optional<IFile> known = fileOf(state);
    // The question comes first, since the workspace is locked while the text is changed.
    if (known.isPresent()
        && !latestTextOf(known.get()).equals(text)
        && !mayReplace.getAsBoolean()) {
      return Optional.empty();
    }
    String next = Floorplans.write(draft.floorplan());
    DesignEdits.Attached saved =
        write(
            known.map(one -> naming(state, one)).orElse(state),
            found -> found.contains("\r\n") ? next.replace("\n", "\r\n") : next);
    file = Optional.of(saved.file());
    awaitsNaming = state.request().input(InputRole.CONSTRAINTS).isEmpty();
    stamp = stampOf(file);
    text = textOf(file);
    renumber(WorkspaceFiles.pathOf(saved.file()).toString(), next);
    commands.markSaveLocation();
    return Optional.of(saved.design());
  }

  /** Returns a file's text with what has been typed in an editor. */
  private static String latestTextOf(IFile some) throws CoreException {
    some.refreshLocal(IResource.DEPTH_ZERO, null);
    ITextFileBuffer open =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(some.getFullPath(), LocationKind.IFILE);
    return open != null && open.isDirty() ? open.getDocument().get() : textOf(Optional.of(some));
  }

  private static DesignEdits.Attached write(DesignState state, UnaryOperator<String> change)
      throws CoreException {
    DesignSession design = state.session();
    if (design.file().exists()) {
      return DesignEdits.change(state, InputRole.CONSTRAINTS, change);
    }
    IFile directives = DesignEdits.fileFor(state, InputRole.CONSTRAINTS);
    DesignEdits.change(directives, change);
    return new DesignEdits.Attached(design, directives);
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
