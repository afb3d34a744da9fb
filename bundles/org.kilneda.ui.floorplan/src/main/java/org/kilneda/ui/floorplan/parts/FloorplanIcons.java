package org.kilneda.ui.floorplan.parts;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.kilneda.ui.Icons;
import org.kilneda.ui.floorplan.edit.Kind;

/** The pictures in this bundle's {@code icons/}, each named as its constant is. */
public enum FloorplanIcons {
  SELECT,
  FIXED,
  FLOATING,
  RESERVED,
  RECTANGLE,
  EXACT,
  RELATIVE,
  CHAIN,
  EXPORT,
  CONNECTIONS,
  BUNDLES,
  HIGHLIGHT;

  public static FloorplanIcons of(Kind kind) {
    return kind == Kind.PINNED_CHAIN ? CHAIN : valueOf(kind.name());
  }

  public ImageDescriptor descriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            FloorplanIcons.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
        .orElseThrow();
  }

  /** Returns an action with this picture. */
  public Action action(String label, Runnable work) {
    Action action = Icons.FLOORPLAN.action(label, work);
    action.setImageDescriptor(descriptor());
    return action;
  }
}
