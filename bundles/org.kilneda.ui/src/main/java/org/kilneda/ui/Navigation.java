package org.kilneda.ui;

import java.io.File;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.EngineJob;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.PathElement;

/** Opens the floorplan of a design, or a file at a line, in the workbench. */
public final class Navigation {
  /**
   * The editor takes a {@link FloorplanInput}, and is an {@link ISetSelectionTarget} of elements.
   */
  public static final String FLOORPLAN_EDITOR = "org.kilneda.ui.floorplan.editor";

  public static final String FABRIC_EDITOR = Icons.BUNDLE + ".floorplan.fabricEditor";
  public static final String SOURCE_EDITOR = Icons.BUNDLE + ".sourceEditor";

  private Navigation() {}

  public static IWorkbenchPage activePage() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  public static Optional<IEditorPart> openFloorplan(
      IWorkbenchPage page, DesignSession design, boolean activate) {
    try {
      return Optional.ofNullable(
          page.openEditor(
              new FloorplanInput(design),
              FLOORPLAN_EDITOR,
              activate,
              IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
    } catch (PartInitException e) {
      Failures.show("Open Floorplan", e.getMessage());
      return Optional.empty();
    }
  }

  /** Opens the floorplan of some elements of one design, with them selected and in view. */
  public static void showInFloorplan(IWorkbenchPage page, List<? extends Element> elements) {
    if (!elements.isEmpty()
        && openFloorplan(page, elements.get(0).state().session(), true).orElse(null)
            instanceof ISetSelectionTarget editor) {
      editor.selectReveal(new StructuredSelection(elements));
    }
  }

  /** Opens a file as text, with a line selected. The file may be outside the workspace. */
  public static void openSource(IWorkbenchPage page, Location place) {
    Failures.attempt(
        "Open Source",
        () -> {
          if (!new File(place.file()).isFile() || place.file().endsWith(".gz")) {
            throw new CoreException(
                Status.error(place + " is compressed, generated or gone, and cannot be shown."));
          }
          URI uri = new File(place.file()).toURI();
          Optional<IFile> xml =
              Arrays.stream(WorkspaceFiles.root().findFilesForLocationURI(uri))
                  .filter(file -> file.exists() && "xml".equalsIgnoreCase(file.getFileExtension()))
                  .findFirst();
          // Unless it is asked for the editor by its id, Eclipse takes a floorplan for that of the
          // file.
          IEditorPart editor =
              xml.isPresent()
                  ? page.openEditor(
                      new FileEditorInput(xml.get()),
                      SOURCE_EDITOR,
                      true,
                      IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)
                  : IDE.openEditor(page, uri, SOURCE_EDITOR, true);
          ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
          if (text != null && place.line() > 0) {
            if (editor instanceof MultiPageEditorPart pages) {
              pages.setActiveEditor(text);
            }
            select(text, place.line());
          }
        });
  }

  private static void select(ITextEditor editor, int line) {
    IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    try {
      IRegion region = text.getLineInformation(line - 1);
      editor.selectAndReveal(region.getOffset(), region.getLength());
    } catch (BadLocationException shortenedSince) {
      editor.selectAndReveal(text.getLength(), 0);
    }
  }

  /** Shows the path of a timing marker in the floorplan, once the design is loaded. */
  public static void showPathOf(IWorkbenchPage page, IMarker marker) {
    if (TimingMarkers.isPath(marker)) {
      DesignSession design = ProblemMarkers.designOf(marker);
      ActiveDesign.of(page.getWorkbenchWindow()).set(design);
      withPathOf(marker, path -> showInFloorplan(page, List.of(path)));
    }
  }

  /** Loads the design of a timing marker in a job, and hands its path to the UI thread. */
  public static void withPathOf(IMarker marker, Consumer<PathElement> then) {
    DesignSession design = ProblemMarkers.designOf(marker);
    withLatestRun(
        design,
        state ->
            state
                .result()
                .flatMap(result -> TimingMarkers.endpointOf(marker, result))
                .ifPresentOrElse(
                    slack -> then.accept(new PathElement(state, slack.path())),
                    () ->
                        Failures.show(
                            "Timing Violation",
                            "The results that this path belongs to are gone or outdated. Run "
                                + design.name()
                                + " again.")));
  }

  /** Loads a design in a job, and hands its state to the UI thread. */
  public static void withState(DesignSession design, Consumer<DesignState> then) {
    load(design, design::await, then);
  }

  /** Puts the run that a design's markers are of on show, and hands its state to the UI thread. */
  public static void withLatestRun(DesignSession design, Consumer<DesignState> then) {
    load(design, design::awaitLatestRun, then);
  }

  private static void load(
      DesignSession design,
      Function<IProgressMonitor, Optional<DesignState>> loader,
      Consumer<DesignState> then) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    new EngineJob("Loading " + design.file().getName(), design) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          Optional<DesignState> state = loader.apply(monitor);
          display.asyncExec(
              () ->
                  state.ifPresentOrElse(
                      then, () -> Failures.show(design.name(), DesignStatus.of(design).text())));
          return Status.OK_STATUS;
        } catch (CancellationException e) {
          return Status.CANCEL_STATUS;
        }
      }
    }.schedule();
  }
}
