package org.kilneda.ui;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The icons in {@code icons/}, each named as its constant is. */
public enum Icons {
  KILN,
  DESIGN,
  FLOORPLAN,
  NETLIST,
  SDC,
  ARCHITECTURE,
  TIMING,
  VARIATION,
  UTILISATION,
  RUNS,
  RUN,
  COPY,
  REMOVE,
  OPTIONS,
  SCOPE,
  PART,
  LUT,
  LATCH,
  PAD,
  CELL,
  NET,
  BLOCK,
  PATH,
  VIOLATION,
  TILE,
  WIRE,
  SWITCH,
  MODE,
  PORT,
  SOURCE,
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_SELECTION,
  FIT,
  EXAMPLE,
  IMPORT,
  WIZARD;

  public static final String BUNDLE = "org.kilneda.ui";

  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(BUNDLE, path).orElseThrow();
  }

  /** Returns an image that lives as long as the display. */
  public Image image() {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = BUNDLE + "." + name();
    if (images.getDescriptor(key) == null) {
      images.put(key, descriptor());
    }
    return images.get(key);
  }

  /** Returns an action with this picture. */
  public Action action(String label, Runnable work) {
    return new Action(label, descriptor()) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
