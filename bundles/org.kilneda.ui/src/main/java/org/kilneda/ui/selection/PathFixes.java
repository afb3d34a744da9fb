package org.kilneda.ui.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.Navigation;

/**
 * Offers some {@link PathFix}es as Quick Fixes of timing markers. Those of every subclass that a
 * plug-in declares as a generator of marker resolutions are also in a path's menu.
 */
public abstract class PathFixes implements IMarkerResolutionGenerator2 {
  private static final String GENERATORS = "org.eclipse.ui.ide.markerResolution";

  protected abstract List<PathFix> fixes();

  /** Returns the menu items for some paths of one state and check. */
  public static List<Action> actionsFor(List<PathElement> paths) {
    return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(GENERATORS))
        .filter(generator -> TimingMarkers.TYPE.equals(generator.getAttribute("markerType")))
        .flatMap(PathFixes::fixesOf)
        .filter(fix -> fix.suits(paths.get(0).path().check()))
        .sorted(Comparator.comparing(PathFix::label))
        .<Action>map(
            fix ->
                new Action(fix.label(), fix.icon()) {
                  @Override
                  public void run() {
                    fix.apply(paths);
                  }
                })
        .toList();
  }

  private static Stream<PathFix> fixesOf(IConfigurationElement generator) {
    try {
      return generator.createExecutableExtension("class") instanceof PathFixes some
          ? some.fixes().stream()
          : Stream.of();
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return Stream.of();
    }
  }

  @Override
  public final boolean hasResolutions(IMarker marker) {
    return fixes().stream().anyMatch(fix -> suits(fix, marker));
  }

  @Override
  public final IMarkerResolution[] getResolutions(IMarker marker) {
    return fixes().stream()
        .filter(fix -> suits(fix, marker))
        .map(fix -> new Resolution(fix, marker))
        .toArray(IMarkerResolution[]::new);
  }

  private static boolean suits(PathFix fix, IMarker marker) {
    return TimingMarkers.isPath(marker) && fix.suits(TimingMarkers.checkOf(marker));
  }

  /**
   * A fix as it is offered for one marker, which the user may apply to others of its design too.
   */
  private static final class Resolution extends WorkbenchMarkerResolution {
    private final PathFix fix;
    private final IMarker origin;
    private final DesignSession design;

    Resolution(PathFix fix, IMarker origin) {
      this.fix = fix;
      this.origin = origin;
      design = ProblemMarkers.designOf(origin);
    }

    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public String getDescription() {
      return fix.description();
    }

    @Override
    public Image getImage() {
      return JFaceResources.getResources().get(fix.icon());
    }

    @Override
    public IMarker[] findOtherMarkers(IMarker[] markers) {
      return Arrays.stream(markers)
          .filter(
              marker ->
                  !marker.equals(origin)
                      && suits(fix, marker)
                      && ProblemMarkers.designOf(marker) == design)
          .toArray(IMarker[]::new);
    }

    @Override
    public void run(IMarker marker) {
      run(new IMarker[] {marker}, null);
    }

    @Override
    public void run(IMarker[] markers, IProgressMonitor monitor) {
      Navigation.withLatestRun(
          design,
          state -> {
            // A run may have replaced them while the design was loading.
            List<IMarker> left = Arrays.stream(markers).filter(IMarker::exists).toList();
            if (!left.isEmpty()) {
              fix.apply(state, left);
            }
          });
    }
  }
}
