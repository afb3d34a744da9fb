package org.kilneda.launch;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;

/** Changes the files of a design on the user's behalf, keeping what the user wrote. */
public final class DesignEdits {
  private DesignEdits() {}

  /** An input of a design, and the design, which may have been made for the purpose. */
  public record Attached(DesignSession design, IFile file) {}

  /**
   * Returns the file of a state's directives or timing constraints, which need not exist yet.
   *
   * @throws CoreException if it is outside the workspace
   */
  public static IFile fileFor(DesignState state, InputRole role) throws CoreException {
    IFile design = state.session().file();
    Optional<Path> named = state.request().input(role);
    if (named.isPresent()) {
      return WorkspaceFiles.fileAt(named.get(), design)
          .orElseThrow(
              () ->
                  new CoreException(
                      Status.error(
                          named.get()
                              + " is outside the workspace. Copy it into the project, and name the"
                              + " copy in the design.")));
    }
    String extension = role == InputRole.CONSTRAINTS ? ".constraints.xml" : "." + role.key();
    return unused(design.getParent(), state.session().name(), extension);
  }

  /**
   * Changes the text of a state's directives or timing constraints, and has the design name the
   * file. A circuit that was run without a design file gets one. Directives also fix the size of an
   * automatic device, since their coordinates mean nothing on another. In a workbench, call it on
   * the UI thread.
   */
  public static Attached change(DesignState state, InputRole role, UnaryOperator<String> change)
      throws CoreException {
    IFile file = fileFor(state, role);
    IFile start = state.session().file();
    boolean isDesign = Designs.isDesign(start.getName());
    IFile design = isDesign ? start : unused(start.getParent(), state.session().name(), ".kiln");
    start
        .getWorkspace()
        .run(
            monitor -> {
              change(file, change);
              change(
                  design,
                  text ->
                      completed(
                          isDesign ? new DesignText(text) : designOf(state), state, role, file));
              if (!isDesign) {
                Launches.retarget(start, design);
                ProblemMarkers.removeAll(start);
              }
            },
            null);
    return new Attached(Designs.sessionOf(design), file);
  }

  /**
   * Has a design's later runs use a value of {@code grid} or an option. It goes where its latest
   * run would take it from: the launch configuration if that sets it or there is no design file,
   * and otherwise the design file. In a workbench, call it on the UI thread.
   */
  public static void hold(DesignSession design, Option<?> option, String value)
      throws CoreException {
    ILaunchConfiguration launch = Launches.toRun(design);
    LaunchSettings settings = LaunchSettings.of(launch);
    String key = option.key();
    if (settings.values().containsKey(key) || !Designs.isDesign(design.file().getName())) {
      Launches.save(launch, settings.with(key, value));
    } else if (option == FlowOptions.GRID) {
      change(
          design.file(),
          text ->
              new DesignText(text)
                  .setOption(key, Optional.empty())
                  .setInput(key, List.of(value))
                  .toString());
    } else {
      change(
          design.file(),
          text -> new DesignText(text).setOption(key, Optional.of(value)).toString());
    }
  }

  private static String completed(
      DesignText design, DesignState state, InputRole role, IFile file) {
    if (state.request().input(role).isEmpty()) {
      design.setInput(
          role.key(), List.of(relative(state.session().file(), WorkspaceFiles.pathOf(file))));
    }
    Options options = state.request().options();
    if (role == InputRole.CONSTRAINTS
        && options.find(FlowOptions.GRID).isEmpty()
        && options.find(FlowOptions.LAYOUT).isEmpty()) {
      GridSize size = new GridSize(state.device().width(), state.device().height());
      design.setInput(FlowOptions.GRID.key(), List.of(size.toString()));
    }
    return design.toString();
  }

  /**
   * Goes through the text that an editor may have open, and saves it unless the user has changed
   * it.
   */
  public static void change(IFile file, UnaryOperator<String> change) throws CoreException {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      write(file, change.apply(""));
      return;
    }
    buffers.connect(file.getFullPath(), LocationKind.IFILE, null);
    try {
      ITextFileBuffer buffer = buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
      boolean wasDirty = buffer.isDirty();
      String before = buffer.getDocument().get();
      String after = change.apply(before);
      if (!after.equals(before)) {
        replace(buffer.getDocument(), after);
        if (!wasDirty) {
          buffer.commit(null, true);
        }
      }
    } finally {
      buffers.disconnect(file.getFullPath(), LocationKind.IFILE, null);
    }
  }

  /** Changes only the stretch that differs, so that markers and the caret keep their lines. */
  public static void replace(IDocument document, String text) {
    String old = document.get();
    int most = Math.min(old.length(), text.length());
    int head = 0;
    while (head < most && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    try {
      if (!old.equals(text)) {
        document.replace(
            head, old.length() - head - tail, text.substring(head, text.length() - tail));
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The stretch is within the text.", e);
    }
  }

  private static DesignText designOf(DesignState state) {
    IFile near = state.session().file();
    RunRequest request = state.request();
    DesignText text = newDesign();
    for (CircuitPart.Kind kind : CircuitPart.Kind.values()) {
      text.setInput(
          kind.key(),
          request.parts().stream()
              .filter(part -> part.kind() == kind)
              .map(part -> relative(near, part.path()))
              .toList());
    }
    boolean isBuiltIn = Architectures.names().contains(request.architecture());
    text.setInput(
        "architecture",
        List.of(
            isBuiltIn ? request.architecture() : relative(near, Path.of(request.architecture()))));
    for (InputRole role :
        List.of(InputRole.MAPPING, InputRole.SDC, InputRole.CONSTRAINTS, InputRole.VARIATION)) {
      request
          .input(role)
          .ifPresent(file -> text.setInput(role.key(), List.of(relative(near, file))));
    }
    return text;
  }

  /** Returns the text of a design that names nothing yet. */
  public static DesignText newDesign() {
    return new DesignText("version = " + DesignReader.FORMAT_VERSION + "\n");
  }

  /** Returns how a design file names another file. */
  public static String relative(IFile design, Path file) {
    Path folder = WorkspaceFiles.pathOf(design).getParent();
    Path shown = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
    return shown.toString().isEmpty() ? "." : shown.toString().replace(File.separatorChar, '/');
  }

  /** Returns a file that does not exist: NAME and the extension, or else NAME-2 and so on. */
  public static IFile unused(IContainer folder, String name, String extension) {
    IFile file = folder.getFile(IPath.fromOSString(name + extension));
    for (int n = 2; file.exists() || Files.exists(WorkspaceFiles.pathOf(file)); n++) {
      file = folder.getFile(IPath.fromOSString(name + "-" + n + extension));
    }
    return file;
  }

  /** Creates or replaces a file, in UTF-8. The local history keeps what it held. */
  public static void write(IFile file, String text) throws CoreException {
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, true, null);
  }
}
