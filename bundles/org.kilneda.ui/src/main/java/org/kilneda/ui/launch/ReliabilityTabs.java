package org.kilneda.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.ReliabilitySettings;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;

/**
 * The launch tabs of a reliability assessment: its files, its options, and Eclipse's own tab for
 * sharing.
 */
public final class ReliabilityTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(
        new InputTab(),
        new OptionsTab("Reliability", ReliabilityRequest.known(), ""),
        new CommonTab());
  }

  private static final class InputTab extends SettingsTab {
    InputTab() {
      super("Files", Icons.DESIGN);
    }

    @Override
    void fill(Composite grid) {
      makeRoomIn(grid.getShell());
      bindFile(
          LaunchSettings.DESIGN,
          new Field(grid, "Design or circuit", List.of(), "/PROJECT/NAME.bench"),
          "*.bench;*.kiln;" + FilePicker.CIRCUITS);
      bindFile(
          ReliabilityRequest.PROBABILITIES,
          new Field(grid, "Input probabilities", List.of(), "all alike"),
          "*.*");
      bindFile(
          ReliabilityRequest.FAULT_RATES,
          new Field(grid, "Fault rates", List.of(), "all alike"),
          "*.*");
      bind(
          LaunchSettings.OUT,
          new Field(grid, "Results folder", List.of(), "NAME.reliability, beside the circuit"));
    }

    @Override
    Optional<String> problemWith(LaunchSettings settings) {
      return problemWithFiles(
          settings,
          () -> new ReliabilitySettings(settings, LaunchSettings.Resolver.WORKSPACE).commandLine());
    }
  }
}
