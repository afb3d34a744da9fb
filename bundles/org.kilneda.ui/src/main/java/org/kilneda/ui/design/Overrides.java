package org.kilneda.ui.design;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationListener;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.fields.DesignValues;
import org.kilneda.ui.fields.LaunchSpecs;

/**
 * What a design's launch configuration changes of it.
 *
 * @param launch the name of the configuration that Run uses
 * @param settings what that sets, but for the design itself
 */
record Overrides(String launch, Map<String, String> settings) {
  static final Overrides NONE = new Overrides("", Map.of());

  static Overrides of(DesignSession design) {
    try {
      if (Launches.of(design.file()).isEmpty()) {
        return NONE;
      }
      ILaunchConfiguration launch = Launches.toRun(design);
      return new Overrides(
          launch.getName(), LaunchSettings.of(launch).with(LaunchSettings.DESIGN, "").values());
    } catch (CoreException shownByRun) {
      return NONE;
    }
  }

  /**
   * Returns a line for each setting, such as "Seed: 9, in place of 1", given the design's values by
   * key.
   */
  String describe(Map<String, String> designed) {
    return LaunchSpecs.ofRun().stream()
        .filter(spec -> settings.containsKey(spec.key()))
        .map(
            spec ->
                spec.title()
                    + ": "
                    + settings.get(spec.key())
                    + Optional.ofNullable(designed.get(DesignValues.keyOf(spec.key())))
                        .map(
                            own ->
                                (LaunchSpecs.adds(spec.key()) ? ", on top of " : ", in place of ")
                                    + own)
                        .orElse(""))
        .collect(Collectors.joining("\n"));
  }

  /** Says what the launch does to a key of the design file, if anything. */
  Optional<String> noteOn(String designKey) {
    return settings.keySet().stream()
        .filter(key -> DesignValues.keyOf(key).equals(designKey))
        .findFirst()
        .map(
            key ->
                "The launch \""
                    + launch
                    + "\" "
                    + (LaunchSpecs.adds(key) ? "adds " : "sets this to ")
                    + settings.get(key)
                    + ".");
  }

  /**
   * Has a task run after each change to any launch configuration, for as long as a control exists.
   */
  static void watch(Control owner, UiTask task) {
    ILaunchConfigurationListener listener =
        new ILaunchConfigurationListener() {
          @Override
          public void launchConfigurationAdded(ILaunchConfiguration configuration) {
            task.request();
          }

          @Override
          public void launchConfigurationChanged(ILaunchConfiguration configuration) {
            if (!configuration.isWorkingCopy()) {
              task.request();
            }
          }

          @Override
          public void launchConfigurationRemoved(ILaunchConfiguration configuration) {
            task.request();
          }
        };
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    manager.addLaunchConfigurationListener(listener);
    owner.addListener(SWT.Dispose, event -> manager.removeLaunchConfigurationListener(listener));
  }
}
