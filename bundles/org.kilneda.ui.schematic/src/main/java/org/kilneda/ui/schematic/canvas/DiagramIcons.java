package org.kilneda.ui.schematic.canvas;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ResourceLocator;
import org.kilneda.ui.Icons;

/** The icons of the diagrams' actions, each named as its constant is. */
public enum DiagramIcons {
  FAN_IN,
  FAN_OUT,
  PREVIOUS,
  NEXT;

  public Action action(String label, Runnable work) {
    Action action = Icons.KILN.action(label, work);
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    action.setImageDescriptor(
        ResourceLocator.imageDescriptorFromBundle(DiagramIcons.class, path).orElseThrow());
    return action;
  }
}
