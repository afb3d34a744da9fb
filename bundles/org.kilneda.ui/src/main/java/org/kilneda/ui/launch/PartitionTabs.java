package org.kilneda.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.PartitionSettings;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;

/** The launch tabs of a partitioning: its files, its options, and Eclipse's own tab for sharing. */
public final class PartitionTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new InputTab(), new OptionsTab("Partition", PartitionOptions.ALL, ""), new CommonTab());
  }

  private static final class InputTab extends SettingsTab {
    InputTab() {
      super("Files", Icons.PART);
    }

    @Override
    void fill(Composite grid) {
      makeRoomIn(grid.getShell());
      bindFile(
          LaunchSettings.DESIGN,
          new Field(grid, "Hypergraph or circuit", List.of(), "/PROJECT/NAME.hgr"),
          "*.hgr;*.bench;*.kiln;" + FilePicker.CIRCUITS);
      bindFile(LaunchSettings.FIX, new Field(grid, "Fixed vertices", List.of(), "none"), "*.*");
      bindFile(
          LaunchSettings.ARCHITECTURE,
          new Field(
              grid, "Architecture", Architectures.names(), "for hard blocks; as in the design"),
          FilePicker.XML);
      bind(
          LaunchSettings.OUT,
          new Field(grid, "Partition file", List.of(), "NAME.part.N, beside the input"));
    }

    @Override
    Optional<String> problemWith(LaunchSettings settings) {
      return problemWithFiles(
          settings,
          () -> new PartitionSettings(settings, LaunchSettings.Resolver.WORKSPACE).commandLine());
    }
  }
}
