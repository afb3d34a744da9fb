package org.kilneda.launch.run;

import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.kilneda.core.option.Options;
import org.kilneda.flow.sweep.Sweep;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** Starts the command line from the bundles that this Eclipse runs, on a plain class path. */
final class EngineProgram {
  private EngineProgram() {}

  static Sweep.Program of(Options options) {
    Bundle cli = Platform.getBundle("org.kilneda.cli");
    Set<Bundle> bundles = new LinkedHashSet<>();
    collect(cli, bundles);
    String classPath =
        bundles.stream()
            .map(bundle -> FileLocator.getBundleFileLocation(bundle).orElseThrow().getPath())
            .collect(Collectors.joining(File.pathSeparator));
    org.osgi.framework.Version version = cli.getVersion();
    return Sweep.Program.of(
        List.of("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75"),
        classPath,
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
        options);
  }

  /** EMF can use more of Eclipse, but does without. */
  private static void collect(Bundle bundle, Set<Bundle> found) {
    if (bundle.getSymbolicName().matches("org\\.(osgi\\.|eclipse\\.(?!emf\\.)).*")
        || !found.add(bundle)) {
      return;
    }
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    wiring.getRequiredWires(null).forEach(wire -> collect(wire.getProvider().getBundle(), found));
    wiring
        .getProvidedWires(BundleRevision.HOST_NAMESPACE)
        .forEach(wire -> found.add(wire.getRequirer().getBundle()));
  }
}
