package org.kilneda.product.tests;

import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/** Prints each bundle of an installation, and whether it can be resolved. */
final class BundleStates {
  private BundleStates() {}

  public static void main(String[] arguments) throws Exception {
    BundleContext framework = EclipseStarter.startup(arguments, null);
    framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
    for (Bundle bundle : framework.getBundles()) {
      boolean isResolved = bundle.getState() != Bundle.INSTALLED;
      System.out.println((isResolved ? "resolved " : "unresolved ") + bundle.getSymbolicName());
    }
    EclipseStarter.shutdown();
  }
}
