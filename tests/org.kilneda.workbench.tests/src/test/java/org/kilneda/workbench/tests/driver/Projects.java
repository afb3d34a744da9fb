package org.kilneda.workbench.tests.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.WorkspaceFiles;

/** Reads and writes the files of the workspace, and runs its designs. */
public final class Projects {
  private Projects() {}

  public static IFile beside(IFile file, String path) {
    return file.getParent().getFile(IPath.fromPortableString(path));
  }

  /** Returns what is on disk. */
  public static String read(IFile file) throws IOException {
    return Files.readString(WorkspaceFiles.pathOf(file));
  }

  /** Creates or replaces a file, and waits until it is validated. */
  public static void write(IFile file, String text) throws CoreException {
    DesignEdits.write(file, text);
    Ui.settle();
  }

  /** Returns the markers of one type, without those of its subtypes, in and below a resource. */
  public static List<IMarker> markers(IResource resource, String type) throws CoreException {
    return List.of(resource.findMarkers(type, false, IResource.DEPTH_INFINITE));
  }

  /** Chooses Kiln > Run Design, waits for the end, and returns the exit code. */
  public static int run() throws DebugException {
    return finish(
        launch(() -> Widgets.choose(Ui.window().getShell().getMenuBar(), "Kiln", "Run Design")));
  }

  /** Does something that starts a run, and returns the run, which may still be going on. */
  public static IProcess launch(Runnable start) {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    List<IProcess> earlier = List.of(manager.getProcesses());
    Supplier<Optional<IProcess>> added =
        () ->
            Arrays.stream(manager.getProcesses()).filter(one -> !earlier.contains(one)).findFirst();
    start.run();
    Ui.until("a run to start", () -> added.get().isPresent());
    return added.get().orElseThrow();
  }

  /** Waits until a run has ended and the views show it, and returns its exit code. */
  public static int finish(IProcess run) throws DebugException {
    Ui.until("the run to end", run::isTerminated);
    Ui.settle();
    return run.getExitValue();
  }
}
