package org.kilneda.ui.launch;

import java.util.List;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/**
 * The tabs of each kind of launch: the common choices, all settings, and Eclipse's own tab for
 * sharing.
 */
abstract class LaunchTabs extends AbstractLaunchConfigurationTabGroup {
  /** Returns a draft with all settings of this kind of launch. */
  abstract LaunchDraft newDraft();

  /** Returns the keys of the settings on the first tab. */
  abstract List<String> commonKeys();

  @Override
  public final void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    LaunchDraft draft = newDraft();
    setTabs(new MainTab(draft, commonKeys()), new OptionsTab(draft), new CommonTab());
  }
}
