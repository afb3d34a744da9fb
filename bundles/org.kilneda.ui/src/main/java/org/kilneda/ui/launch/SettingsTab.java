package org.kilneda.ui.launch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;

/** A tab whose fields are keys of the {@link LaunchSettings}. */
abstract class SettingsTab extends AbstractLaunchConfigurationTab {
  private static final int DIALOG_WIDTH = 1040;
  private static final int DIALOG_HEIGHT = 830;

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final String name;
  private final Icons icon;

  SettingsTab(String name, Icons icon) {
    this.name = name;
    this.icon = icon;
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final Image getImage() {
    return icon.image();
  }

  /** Adds the fields to a grid, and gives each to {@link #bind}. */
  abstract void fill(Composite grid);

  /** Returns what is wrong with this tab's part of some settings. */
  abstract Optional<String> problemWith(LaunchSettings settings);

  /** At its first size, the dialog would hide half of each tab. */
  static void makeRoomIn(Shell dialog) {
    Rectangle screen = dialog.getMonitor().getClientArea();
    dialog.setMinimumSize(
        Math.min(DIALOG_WIDTH, screen.width), Math.min(DIALOG_HEIGHT, screen.height * 9 / 10));
  }

  /** Returns what is wrong with the version, with the paths that some work reads, or is missing. */
  static Optional<String> problemWithFiles(LaunchSettings settings, Runnable work) {
    try {
      settings.requireKnownVersion();
      work.run();
      return settings.missingInputs(LaunchSettings.Resolver.WORKSPACE).stream()
          .findFirst()
          .map(file -> "There is no file " + file + ".");
    } catch (InputException e) {
      return Optional.of(e.diagnostics().get(0).sentences());
    }
  }

  final void bind(String key, Field field) {
    fields.put(key, field.onChange(value -> updateLaunchConfigurationDialog()));
  }

  /** Returns the file beside which a search for another starts. */
  Optional<IFile> browsesFrom() {
    return Optional.empty();
  }

  /** Binds the fields for the file lists and the include folders that are added to a design's. */
  final void bindVerilogParts(Composite grid) {
    bindFile(
        CircuitPart.Kind.FILE_LIST.key(),
        new Field(grid, "More file lists", List.of(), "none; with ; between them"),
        FilePicker.FILE_LISTS);
    bind(
        CircuitPart.Kind.INCLUDE.key(),
        new Field(grid, "More include folders", List.of(), "none; with ; between them")
            .browse(
                () ->
                    FilePicker.folder(getShell(), "Choose an include folder", browsesFrom())
                        .map(LaunchSettings::valueOf)));
  }

  /** Binds a field for a file, with a button that asks for one. */
  final void bindFile(String key, Field field, String patterns) {
    bind(
        key,
        field.browse(
            () ->
                FilePicker.file(getShell(), "Choose a file", patterns, browsesFrom())
                    .map(LaunchSettings::valueOf)));
  }

  @Override
  public final void createControl(Composite parent) {
    Composite grid = Field.grid(parent);
    fill(grid);
    setControl(grid);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    // What is not set is as the design says.
  }

  static LaunchSettings settingsOf(ILaunchConfiguration configuration) {
    try {
      return LaunchSettings.of(configuration);
    } catch (CoreException e) {
      throw new IllegalStateException("The dialog has read this configuration already.", e);
    }
  }

  static void apply(LaunchSettings settings, ILaunchConfigurationWorkingCopy configuration) {
    Failures.attempt("Run Configurations", () -> settings.applyTo(configuration));
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    LaunchSettings settings = settingsOf(configuration);
    fields.forEach((key, field) -> field.set(settings.get(key)));
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    LaunchSettings settings = settingsOf(configuration);
    for (Map.Entry<String, Field> field : fields.entrySet()) {
      settings = settings.with(field.getKey(), field.getValue().get());
    }
    apply(settings, configuration);
  }

  @Override
  public final boolean isValid(ILaunchConfiguration configuration) {
    Optional<String> problem = problemWith(settingsOf(configuration));
    setErrorMessage(problem.orElse(null));
    return problem.isEmpty();
  }
}
