package org.kilneda.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.kilneda.ui.fields.OptionFields;

/**
 * The launch tabs of a run: its files, a tab for each group of options, and Eclipse's own tab for
 * sharing.
 */
public final class RunTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    List<ILaunchConfigurationTab> tabs = new ArrayList<>(List.of(new FilesTab()));
    OptionFields.groups()
        .forEach((group, options) -> tabs.add(new OptionsTab(group, options, "as in the design")));
    tabs.add(new CommonTab());
    setTabs(tabs.toArray(ILaunchConfigurationTab[]::new));
  }
}
