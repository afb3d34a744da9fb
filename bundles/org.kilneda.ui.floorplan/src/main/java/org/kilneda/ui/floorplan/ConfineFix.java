package org.kilneda.ui.floorplan;

import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kilneda.core.constraint.Check;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.parts.FloorplanIcons;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.PathFix;
import org.kilneda.ui.selection.PathFixes;

/** Confines some timing paths to one floating region, as an edit of the floorplan. */
public final class ConfineFix extends PathFixes implements PathFix {
  @Override
  protected List<PathFix> fixes() {
    return List.of(this);
  }

  @Override
  public String label() {
    return "Confine to a floating region";
  }

  @Override
  public String description() {
    return "Adds a small floating region for the path's logic to the floorplan. Save it, and run"
        + " again.";
  }

  @Override
  public ImageDescriptor icon() {
    return FloorplanIcons.FLOATING.descriptor();
  }

  @Override
  public boolean suits(Check check) {
    return check == Check.SETUP;
  }

  @Override
  public void apply(List<PathElement> paths) {
    FloorplanEditor.confine(paths, Kind.FLOATING);
  }
}
