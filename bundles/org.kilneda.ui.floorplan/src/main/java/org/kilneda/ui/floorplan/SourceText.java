package org.kilneda.ui.floorplan;

import java.io.File;
import java.util.Arrays;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Navigation;

/** Opens a file as text, even the directives of a floorplan that is open. */
final class SourceText {
  private SourceText() {}

  /**
   * Unless it is asked for an editor by its id, Eclipse takes the floorplan for that of the file.
   */
  static void open(IWorkbenchPage page, Location place) {
    Arrays.stream(WorkspaceFiles.root().findFilesForLocationURI(new File(place.file()).toURI()))
        .filter(file -> file.exists() && "xml".equals(file.getFileExtension()))
        .findFirst()
        .ifPresent(
            file ->
                Failures.attempt(
                    "Open Source",
                    () ->
                        page.openEditor(
                            new FileEditorInput(file),
                            Navigation.SOURCE_EDITOR,
                            true,
                            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)));
    Navigation.openSource(page, place);
  }
}
