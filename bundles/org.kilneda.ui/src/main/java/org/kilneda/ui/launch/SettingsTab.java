package org.kilneda.ui.launch;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.SettingSpec;

/** A tab that shows a {@link LaunchDraft}, and changes it. */
abstract class SettingsTab extends AbstractLaunchConfigurationTab {
  private final String name;
  private final Icons icon;
  private final LaunchDraft draft;

  SettingsTab(String name, Icons icon, LaunchDraft draft) {
    this.name = name;
    this.icon = icon;
    this.draft = draft;
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final Image getImage() {
    return icon.image();
  }

  final LaunchDraft draft() {
    return draft;
  }

  /** Shows the draft, which another tab or the dialog has changed. */
  abstract void show();

  /** Brings up to date what follows from the values, after one of this tab's fields has changed. */
  abstract void edited();

  /** Returns the settings whose faults are this tab's. */
  abstract Collection<SettingSpec> specs();

  final Field addField(Composite grid, SettingSpec spec) {
    return spec.addTo(grid, () -> draft.settings().design(), LaunchSettings::valueOf)
        .onChange(
            value -> {
              draft.set(spec.key(), value);
              edited();
              updateLaunchConfigurationDialog();
            });
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    // What is not set is as the design says.
  }

  static void apply(LaunchSettings settings, ILaunchConfigurationWorkingCopy configuration) {
    Failures.attempt("Run Configurations", () -> settings.applyTo(configuration));
  }

  @Override
  public final void initializeFrom(ILaunchConfiguration configuration) {
    Failures.attempt("Run Configurations", () -> draft.load(LaunchSettings.of(configuration)));
    show();
  }

  @Override
  public final void performApply(ILaunchConfigurationWorkingCopy configuration) {
    apply(draft.settings(), configuration);
  }

  @Override
  public final boolean isValid(ILaunchConfiguration configuration) {
    Optional<String> problem = draft.problemAmong(specs());
    setErrorMessage(problem.orElse(null));
    return problem.isEmpty();
  }
}
