package org.kilneda.ui.selection;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kilneda.core.constraint.Check;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.Failures;

/** A change to a design that mends or waives some of its timing paths, in one edit. */
public interface PathFix {
  /** Returns the words of the menu item and of the Quick Fix. */
  String label();

  /** Returns what it does, as text without markup. */
  String description();

  ImageDescriptor icon();

  boolean suits(Check check);

  /** Applies it to one or more paths of one state. */
  void apply(List<PathElement> paths);

  /** Applies it to the paths of one or more timing markers of a design. */
  default void apply(DesignState state, List<IMarker> markers) {
    List<PathElement> paths =
        markers.stream()
            .flatMap(
                marker ->
                    state
                        .result()
                        .flatMap(result -> TimingMarkers.endpointOf(marker, result))
                        .stream())
            .map(slack -> new PathElement(state, slack.path()))
            .toList();
    if (paths.isEmpty()) {
      Failures.show(
          label(),
          "The results that have these paths are gone. Run " + state.session().name() + " again.");
    } else {
      apply(paths);
    }
  }
}
