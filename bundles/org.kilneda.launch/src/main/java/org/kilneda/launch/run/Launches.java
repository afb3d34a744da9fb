package org.kilneda.launch.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.launch.DesignSession;

/** Finds and makes the launch configurations of designs. */
public final class Launches {
  private Launches() {}

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }

  public static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(LaunchSettings.TYPE);
  }

  static List<ILaunchConfiguration> all() throws CoreException {
    List<ILaunchConfiguration> all = new ArrayList<>(ofType(LaunchSettings.TYPE));
    all.addAll(ofType(PartitionSettings.TYPE));
    all.addAll(ofType(SweepSettings.TYPE));
    all.addAll(ofType(ReliabilitySettings.TYPE));
    return all;
  }

  private static List<ILaunchConfiguration> ofType(String id) throws CoreException {
    return List.of(manager().getLaunchConfigurations(manager().getLaunchConfigurationType(id)));
  }

  /** Returns the configurations that run a design or a circuit. */
  public static List<ILaunchConfiguration> of(IFile design) throws CoreException {
    List<ILaunchConfiguration> found = new ArrayList<>();
    for (ILaunchConfiguration configuration : ofType(LaunchSettings.TYPE)) {
      if (LaunchSettings.of(configuration).design().filter(design::equals).isPresent()) {
        found.add(configuration);
      }
    }
    return found;
  }

  /**
   * Returns the configuration that ran a design last, or else the one with the shortest name, or
   * else a new one.
   */
  public static ILaunchConfiguration toRun(DesignSession design) throws CoreException {
    List<ILaunchConfiguration> known = of(design.file());
    if (known.isEmpty()) {
      return create(design.name(), LaunchSettings.of(design.file()));
    }
    String latest = design.history().runs().stream().findFirst().map(RunRecord::name).orElse("");
    return known.stream()
        .filter(one -> one.getName().equals(latest))
        .findFirst()
        .orElse(Collections.min(known, Comparator.comparingInt(one -> one.getName().length())));
  }

  /** Returns an unsaved copy of a configuration that starts from its own last results. */
  public static ILaunchConfiguration incremental(ILaunchConfiguration configuration)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(configuration);
    ILaunchConfigurationWorkingCopy copy = configuration.copy(configuration.getName());
    settings
        .with(
            InputRole.EARLIER_RUN.key(),
            LaunchSettings.valueOf(settings.out(LaunchSettings.Resolver.WORKSPACE)))
        .applyTo(copy);
    return copy;
  }

  /** Saves a configuration as a file beside its design, where it can be shared. */
  public static ILaunchConfiguration create(String name, LaunchSettings settings)
      throws CoreException {
    IContainer folder = settings.design().map(IFile::getParent).orElse(null);
    ILaunchConfigurationWorkingCopy configuration =
        type().newInstance(folder, manager().generateLaunchConfigurationName(name));
    settings.applyTo(configuration);
    return configuration.doSave();
  }

  /** Has the configurations of a circuit run the design that has been made for it. */
  public static void retarget(IFile circuit, IFile design) throws CoreException {
    for (ILaunchConfiguration configuration : of(circuit)) {
      save(
          configuration,
          LaunchSettings.of(configuration)
              .with(LaunchSettings.DESIGN, design.getFullPath().toString()));
    }
  }

  /** Returns the configuration that partitions a file, which is made beside it if there is none. */
  public static ILaunchConfiguration toPartition(IFile input) throws CoreException {
    return forFile(PartitionSettings.TYPE, input);
  }

  /** Finds or makes a file's launch configuration of a type other than a run's. */
  public static ILaunchConfiguration forFile(String typeId, IFile input) throws CoreException {
    ILaunchConfigurationType type = manager().getLaunchConfigurationType(typeId);
    for (ILaunchConfiguration known : ofType(typeId)) {
      if (LaunchSettings.of(known).design().filter(input::equals).isPresent()) {
        return known;
      }
    }
    String name =
        RunRequest.nameOf(Path.of(input.getName()))
            + " "
            + typeId.substring(typeId.lastIndexOf('.') + 1);
    ILaunchConfigurationWorkingCopy made =
        type.newInstance(input.getParent(), manager().generateLaunchConfigurationName(name));
    LaunchSettings.of(input).applyTo(made);
    return made.doSave();
  }

  public static void save(ILaunchConfiguration configuration, LaunchSettings settings)
      throws CoreException {
    ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
    settings.applyTo(copy);
    copy.doSave();
  }
}
