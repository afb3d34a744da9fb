package org.kilneda.ui.text;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.InputRole;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;

/** Offers to declare the path of a timing marker false. */
public final class TimingFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return TimingMarkers.isPath(marker);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return hasResolutions(marker)
        ? new IMarkerResolution[] {new FalsePath(marker.getAttribute(TimingMarkers.FALSE_PATH, ""))}
        : new IMarkerResolution[0];
  }

  private record FalsePath(String command) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return "Declare it a false path";
    }

    /** Eclipse shows this as HTML. */
    @Override
    public String getDescription() {
      return "Adds this to the timing constraints: "
          + command.replace("&", "&amp;").replace("<", "&lt;");
    }

    @Override
    public Image getImage() {
      return Icons.SDC.image();
    }

    @Override
    public void run(IMarker marker) {
      Navigation.withState(
          ProblemMarkers.designOf(marker),
          state -> Failures.attempt(getLabel(), () -> addTo(state)));
    }

    private void addTo(DesignState state) throws CoreException {
      int[] line = {0};
      IFile file =
          DesignEdits.change(
                  state,
                  InputRole.SDC,
                  text -> {
                    String longer = appended(text);
                    line[0] = longer.lines().toList().indexOf(command) + 1;
                    return longer;
                  })
              .file();
      Navigation.openSource(
          Navigation.activePage(), Location.of(WorkspaceFiles.pathOf(file)).atLine(line[0]));
    }

    private String appended(String text) {
      if (text.lines().anyMatch(command::equals)) {
        return text;
      }
      String end = text.contains("\r\n") ? "\r\n" : "\n";
      return text + (text.isEmpty() || text.endsWith("\n") ? "" : end) + command + end;
    }
  }
}
