package org.kilneda.ui.fields;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.kilneda.launch.WorkspaceFiles;

/** Asks the user for a file. */
public final class FilePicker {
  public static final String CIRCUITS = "*.blif;*.eblif;*.blif.gz;*.eblif.gz;*.v;*.sv;*.json";
  public static final String FILE_LISTS = "*.f";
  public static final String XML = "*.xml;*.xml.gz";
  public static final String MAPPING = "*.mapping";
  public static final String SDC = "*.sdc";
  public static final String VARIATION = "*.variation";

  private FilePicker() {}

  /** Asks for a file anywhere, starting beside a resource if there is one. */
  public static Optional<Path> file(
      Shell shell, String title, String patterns, Optional<? extends IResource> near) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    dialog.setFilterPath(start(near));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> folder(
      Shell shell, String title, Optional<? extends IResource> near) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    dialog.setFilterPath(start(near));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static String start(Optional<? extends IResource> near) {
    return near.map(IResource::getParent)
        .map(IResource::getLocation)
        .orElse(WorkspaceFiles.root().getLocation())
        .toOSString();
  }
}
