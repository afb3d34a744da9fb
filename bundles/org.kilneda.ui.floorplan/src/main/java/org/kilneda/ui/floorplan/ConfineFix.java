package org.kilneda.ui.floorplan;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.kilneda.core.constraint.Check;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.RegionEdits;
import org.kilneda.ui.floorplan.parts.FloorplanIcons;

/**
 * Offers to confine the path of a timing marker to a floating region, as an edit of the floorplan.
 */
public final class ConfineFix implements IMarkerResolutionGenerator2, IMarkerResolution2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(TimingMarkers.CHECK, "").equals(Check.SETUP.name());
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return hasResolutions(marker) ? new IMarkerResolution[] {this} : new IMarkerResolution[0];
  }

  @Override
  public String getLabel() {
    return "Confine the path to a floating region";
  }

  @Override
  public String getDescription() {
    return "Adds a small floating region for the path's logic to the floorplan. Save it, and run"
        + " again.";
  }

  @Override
  public Image getImage() {
    return JFaceResources.getResources().get(FloorplanIcons.FLOATING.descriptor());
  }

  @Override
  public void run(IMarker marker) {
    Navigation.withPathOf(
        marker,
        path ->
            Navigation.openFloorplan(Navigation.activePage(), path.state().session(), true)
                .filter(FloorplanEditor.class::isInstance)
                .ifPresent(
                    editor ->
                        ((FloorplanEditor) editor)
                            .whenCurrent(
                                sheet -> {
                                  sheet.setSelection(new StructuredSelection(path));
                                  sheet.submit(
                                      new RegionEdits(sheet.draft())
                                          .enclose(Kind.FLOATING, sheet.selectedLogic()));
                                  sheet.selectionBox().ifPresent(sheet.picture()::reveal);
                                })));
  }
}
