package org.kilneda.ui.fields;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.kilneda.launch.WorkspaceFiles;

/**
 * Asks the user for files or folders.
 *
 * @param patterns the names of the files to offer, such as {@code *.v;*.sv}; empty for folders
 * @param isList whether a field holds several, with semicolons between them
 */
public record FilePicker(String patterns, boolean isList) {
  public static final String CIRCUITS =
      "*.blif;*.eblif;*.blif.gz;*.eblif.gz;*.v;*.sv;*.vh;*.svh;*.f;*.json";
  public static final String XML = "*.xml;*.xml.gz";
  public static final String SDC = "*.sdc";
  public static final String VARIATION = "*.variation";
  public static final FilePicker FOLDER = one("");
  public static final FilePicker FOLDERS = several("");

  public static FilePicker one(String patterns) {
    return new FilePicker(patterns, false);
  }

  public static FilePicker several(String patterns) {
    return new FilePicker(patterns, true);
  }

  /** Asks for one file. */
  public static Optional<Path> file(
      Shell shell, String title, String patterns, Optional<? extends IResource> near) {
    return one(patterns).ask(shell, title, near).stream().findFirst();
  }

  public static Optional<Path> folder(
      Shell shell, String title, Optional<? extends IResource> near) {
    return file(shell, title, "", near);
  }

  public boolean isForFolders() {
    return patterns.isEmpty();
  }

  /** Returns whether the dialog would offer a file of this name. */
  public boolean offers(String fileName) {
    return Arrays.stream(patterns.split(";"))
        .anyMatch(pattern -> fileName.endsWith(pattern.replace("*", "")));
  }

  /** Returns the paths in the value of a field. */
  public List<String> itemsOf(String value) {
    return (isList ? Arrays.stream(value.split(";")) : Stream.of(value))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * Returns the value of a field once some paths are chosen. Only one folder can be chosen at a
   * time, so those add up.
   */
  Optional<String> revise(String value, List<String> chosen) {
    List<String> kept = isList && isForFolders() ? itemsOf(value) : List.of();
    return chosen.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Stream.concat(kept.stream(), chosen.stream())
                .distinct()
                .collect(Collectors.joining("; ")));
  }

  /** Opens the dialog, beside a resource if there is one, and returns what the user has chosen. */
  public List<Path> ask(Shell shell, String title, Optional<? extends IResource> near) {
    if (isForFolders()) {
      DirectoryDialog dialog = new DirectoryDialog(shell);
      dialog.setText(title);
      dialog.setFilterPath(start(near));
      return Stream.ofNullable(dialog.open()).map(Path::of).toList();
    }
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | (isList ? SWT.MULTI : SWT.NONE));
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    dialog.setFilterPath(start(near));
    return dialog.open() == null
        ? List.of()
        : Arrays.stream(dialog.getFileNames())
            .map(Path.of(dialog.getFilterPath())::resolve)
            .toList();
  }

  private static String start(Optional<? extends IResource> near) {
    return near.map(IResource::getParent)
        .map(IResource::getLocation)
        .orElse(WorkspaceFiles.root().getLocation())
        .toOSString();
  }
}
