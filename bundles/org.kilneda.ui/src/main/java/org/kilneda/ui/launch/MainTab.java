package org.kilneda.ui.launch;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.SettingSpec;

/** The first tab of a launch dialog: the few common choices, and the launch as a command line. */
final class MainTab extends SettingsTab {
  private static final int DIALOG_WIDTH = 1040;
  private static final int DIALOG_HEIGHT = 830;

  private final List<String> keys;
  private final Map<SettingSpec, Field> fields = new LinkedHashMap<>();
  private Label help;
  private Text commandLine;

  MainTab(LaunchDraft draft, List<String> keys) {
    super("Main", Icons.DESIGN, draft);
    this.keys = keys;
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = Field.grid(parent);
    makeRoomIn(grid.getShell());
    for (String key : keys) {
      SettingSpec spec =
          draft().specs().stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
      fields.put(spec, addField(grid, spec));
      fields
          .get(spec)
          .control()
          .addListener(
              SWT.FocusIn, event -> help.setText(LegacyActionTools.escapeMnemonics(spec.help())));
    }
    help = Field.remark(grid, "Any other option is on the next tab.");
    Label label = new Label(grid, SWT.NONE);
    label.setText("Command line:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    commandLine = new Text(grid, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    ((GridData) help.getLayoutData()).heightHint = 3 * commandLine.getLineHeight();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(200, 2 * commandLine.getLineHeight())
        .applyTo(commandLine);
    Button copy = new Button(grid, SWT.PUSH);
    copy.setText("Copy");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(copy);
    copy.addListener(
        SWT.Selection,
        event ->
            Optional.of(commandLine.getText())
                .filter(text -> !text.isEmpty())
                .ifPresent(DesignActions::copy));
    setControl(grid);
  }

  /** At its first size, the dialog would hide half of each tab. */
  private static void makeRoomIn(Shell dialog) {
    Rectangle screen = dialog.getMonitor().getClientArea();
    dialog.setMinimumSize(
        Math.min(DIALOG_WIDTH, screen.width), Math.min(DIALOG_HEIGHT, screen.height * 9 / 10));
  }

  @Override
  Collection<SettingSpec> specs() {
    return fields.keySet();
  }

  @Override
  void show() {
    fields.forEach((spec, field) -> field.set(draft().settings().get(spec.key())));
    edited();
  }

  @Override
  void edited() {
    fields.forEach(
        (spec, field) -> {
          field.setHint(draft().fallbackOf(spec));
          field.mark(FieldDecorationRegistry.DEC_ERROR, draft().problemWith(spec, field.get()));
        });
    commandLine.setText(draft().commandLine());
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
}
