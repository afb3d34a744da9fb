package org.kilneda.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.sweep.SweepOptions;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.SweepSettings;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.OptionFields;

/**
 * The launch tabs of a sweep: what it runs and where, and a tab for each group of the options that
 * all its runs share.
 */
public final class SweepTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    List<ILaunchConfigurationTab> tabs =
        new ArrayList<>(List.of(new PlanTab(), new OptionsTab("Sweep", SweepOptions.ALL, "")));
    OptionFields.groups()
        .forEach(
            (group, options) ->
                tabs.add(
                    new OptionsTab(
                        group,
                        options.stream().filter(option -> option != CommonOptions.SEED).toList(),
                        "as in each design")));
    tabs.add(new CommonTab());
    setTabs(tabs.toArray(ILaunchConfigurationTab[]::new));
  }

  private static final class PlanTab extends SettingsTab {
    PlanTab() {
      super("Runs", Icons.RUNS);
    }

    @Override
    void fill(Composite grid) {
      makeRoomIn(grid.getShell());
      bindFile(
          LaunchSettings.DESIGN,
          new Field(grid, "Design or circuit", List.of(), "/PROJECT/NAME.kiln"),
          "*.kiln;" + FilePicker.CIRCUITS);
      bind(
          SweepSettings.MORE_CIRCUITS,
          new Field(grid, "More circuits", List.of(), "/PROJECT/A.blif; /PROJECT/B.blif"));
      bindFile(
          LaunchSettings.ARCHITECTURE,
          new Field(grid, "Architecture", Architectures.names(), "as in each design"),
          FilePicker.XML);
      bind(
          SweepSettings.MORE_ARCHITECTURES,
          new Field(grid, "More architectures", List.of(), "classic; /PROJECT/B.xml"));
      bindVerilogParts(grid);
      bind(
          SweepSettings.VARY,
          new Field(grid, "Vary", List.of(), "arch.k=4,5,6 effort=fast,high")
              .help("Any options, each with its values, and blanks between them."));
      bind(
          LaunchSettings.OUT,
          new Field(grid, "Results folder", List.of(), "NAME.sweep, beside the first circuit"));
    }

    @Override
    Optional<String> problemWith(LaunchSettings settings) {
      return problemWithFiles(
          settings,
          () -> new SweepSettings(settings, LaunchSettings.Resolver.WORKSPACE).plan().runs());
    }
  }
}
