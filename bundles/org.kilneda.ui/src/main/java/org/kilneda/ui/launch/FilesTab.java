package org.kilneda.ui.launch;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.InputRole;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;

/**
 * The launch tab for the design to run and the files that override it. It also shows the run as a
 * command line.
 */
final class FilesTab extends SettingsTab {
  private static final String AS_DESIGNED = "as in the design";

  private LaunchSettings latest = new LaunchSettings(new TreeMap<>());
  private Text commandLine;

  FilesTab() {
    super("Files", Icons.DESIGN);
  }

  @Override
  void fill(Composite grid) {
    makeRoomIn(grid.getShell());
    bindFile(
        LaunchSettings.DESIGN,
        new Field(grid, "Design or circuit", List.of(), "/PROJECT/NAME.kiln"),
        "*.kiln;" + FilePicker.CIRCUITS);
    bindFile(
        LaunchSettings.ARCHITECTURE,
        new Field(grid, "Architecture", Architectures.names(), AS_DESIGNED),
        FilePicker.XML);
    bindFile(
        InputRole.MAPPING.key(),
        new Field(grid, labelOf(InputRole.MAPPING), List.of(), AS_DESIGNED),
        FilePicker.MAPPING);
    bindFile(
        InputRole.SDC.key(),
        new Field(grid, labelOf(InputRole.SDC), List.of(), AS_DESIGNED),
        FilePicker.SDC);
    bindFile(
        InputRole.CONSTRAINTS.key(),
        new Field(grid, labelOf(InputRole.CONSTRAINTS), List.of(), AS_DESIGNED),
        FilePicker.XML);
    bindFile(
        InputRole.VARIATION.key(),
        new Field(grid, labelOf(InputRole.VARIATION), List.of(), AS_DESIGNED),
        FilePicker.VARIATION);
    bind(
        LaunchSettings.OUT,
        new Field(grid, "Results folder", List.of(), "NAME.results, beside the design")
            .browse(
                () ->
                    FilePicker.folder(getShell(), "Choose the results folder", latest.design())
                        .map(LaunchSettings::valueOf)));
    addCommandLine(grid);
    bindVerilogParts(grid);
    bind(
        InputRole.EARLIER_RUN.key(),
        new Field(grid, labelOf(InputRole.EARLIER_RUN), List.of(), "none")
            .browse(
                () ->
                    FilePicker.folder(
                            getShell(), "Choose the results to start from", latest.design())
                        .map(LaunchSettings::valueOf)));
    for (InputRole role :
        EnumSet.complementOf(
            EnumSet.of(
                InputRole.MAPPING,
                InputRole.SDC,
                InputRole.CONSTRAINTS,
                InputRole.VARIATION,
                InputRole.EARLIER_RUN))) {
      bindFile(role.key(), new Field(grid, labelOf(role), List.of(), "none"), "*.*");
    }
  }

  private void addCommandLine(Composite grid) {
    new Label(grid, SWT.NONE).setText("Command line:");
    commandLine = new Text(grid, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(200, 3 * commandLine.getLineHeight()).applyTo(commandLine);
    Button copy = new Button(grid, SWT.PUSH);
    copy.setText("Copy");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(copy);
    copy.addListener(SWT.Selection, event -> DesignActions.copyCommandLine(latest));
  }

  private static String labelOf(InputRole role) {
    return switch (role) {
      case MAPPING -> "Hard block mapping";
      case SDC -> "Timing constraints";
      case CONSTRAINTS -> "Placement directives";
      case VARIATION -> "Process variation";
      case FIXED_CLUSTERS -> "Fixed clusters";
      case EARLIER_RUN -> "Incremental from";
      case PACKING -> "Given packing";
      case PLACEMENT -> "Given placement";
      case ROUTING -> "Given routing";
      case SKEW -> "Given clock skews";
      case BUFFERS -> "Given buffer modes";
      case MACROS -> "Macro library";
      case ACTIVITY -> "Switching activity";
      case ROUTING_GRAPH -> "Given routing graph";
    };
  }

  @Override
  Optional<IFile> browsesFrom() {
    return latest.design();
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    ActiveDesign.of(Navigation.activePage().getWorkbenchWindow())
        .get()
        .ifPresent(
            design -> {
              apply(LaunchSettings.of(design.file()), configuration);
              configuration.rename(
                  getLaunchManager().generateLaunchConfigurationName(design.name()));
              configuration.setContainer(design.file().getParent());
            });
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    super.initializeFrom(configuration);
    problemWith(settingsOf(configuration));
  }

  /** The dialog asks after every change on any tab, so this also keeps the command line current. */
  @Override
  Optional<String> problemWith(LaunchSettings settings) {
    latest = settings;
    commandLine.setText("");
    return problemWithFiles(
        settings,
        () -> commandLine.setText(settings.commandLine(LaunchSettings.Resolver.WORKSPACE)));
  }
}
