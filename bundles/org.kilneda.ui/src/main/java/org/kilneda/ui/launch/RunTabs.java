package org.kilneda.ui.launch;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.fields.LaunchSpecs;
import org.kilneda.ui.fields.OptionFields;

/** The launch tabs of a run. */
public final class RunTabs extends LaunchTabs {
  @Override
  LaunchDraft newDraft() {
    return new LaunchDraft(
        LaunchSpecs.ofRun(),
        settings -> settings.commandLine(LaunchSettings.Resolver.WORKSPACE),
        true);
  }

  @Override
  List<String> commonKeys() {
    return List.of(
        LaunchSettings.DESIGN,
        LaunchSettings.ARCHITECTURE,
        InputRole.SDC.key(),
        FlowOptions.PERIOD.key(),
        CommonOptions.EFFORT.key(),
        OptionFields.PLACER,
        CommonOptions.SEED.key(),
        FlowOptions.CHANNEL_WIDTH.key(),
        FlowOptions.GRID.key(),
        LaunchSettings.OUT);
  }
}
