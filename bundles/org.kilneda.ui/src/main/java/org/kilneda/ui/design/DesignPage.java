package org.kilneda.ui.design;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.ide.IDE;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.DesignStatus;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.fields.DesignValues;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.InputSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/** The inputs and options of a design as a form, with links to what one does next. */
final class DesignPage extends SettingsPage {
  private static final Pattern VERILOG_FILE = Pattern.compile("(?im)^[^#\\n]*\\.(s?v|f)\\b");

  private final IFile file;
  private final DesignSession design;
  private final Map<SettingSpec, Field> fields = new LinkedHashMap<>();
  private Map<String, String> values = Map.of();
  private Label overridden;

  DesignPage(DesignEditor editor, IFile file) {
    super(editor, "Design", RunRequest.nameOf(Path.of(file.getName())), Icons.DESIGN);
    this.file = file;
    design = Designs.sessionOf(file);
  }

  @Override
  void fill(Composite body) {
    addLinks(body);
    overridden = new Label(section("", true), SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(overridden);
    OptionFields.grouped(
            Stream.concat(InputSpecs.ofDesign().stream(), OptionFields.ofRun().stream()).toList())
        .forEach(this::addGroup);
    followSession(body);
  }

  /** Widgets are slow to make and to lay out, so a closed group has none until it is opened. */
  private void addGroup(String group, List<SettingSpec> members) {
    boolean isOpen =
        switch (group) {
          case SettingSpec.FILES, OptionFields.FLOW -> true;
          case SettingSpec.VERILOG -> VERILOG_FILE.matcher(text()).find();
          default -> false;
        };
    Composite grid = section(group, isOpen);
    if (isOpen) {
      members.forEach(spec -> addField(grid, spec));
    }
    ((Section) grid.getParent())
        .addExpansionListener(
            IExpansionListener.expansionStateChangingAdapter(
                event -> {
                  if (grid.getChildren().length == 0) {
                    members.forEach(spec -> addField(grid, spec));
                    read();
                  }
                }));
  }

  private void addLinks(Composite body) {
    Composite row = linkRow(body);
    link(row, Icons.RUN, "Run", () -> DesignActions.run(design));
    link(row, Icons.RUN, "Run incrementally", () -> DesignActions.runIncrementally(design));
    link(
        row,
        Icons.FLOORPLAN,
        "Open the floorplan",
        () -> Navigation.openFloorplan(getSite().getPage(), design, true));
    link(
        row,
        Icons.VARIATION,
        "Edit the variation",
        () -> Navigation.withState(design, this::editVariation));
    link(row, Icons.OPTIONS, "Run configurations", () -> DesignActions.configure(design));
    link(row, Icons.COPY, "Copy the command line", () -> DesignActions.copyCommandLine(design));
  }

  /** An option is labelled with its key, as on the text page, unless it stands among files. */
  private void addField(Composite grid, SettingSpec spec) {
    Field field =
        spec.picker().isPresent() || spec.group().equals(SettingSpec.VERILOG)
            ? spec.addTo(grid, () -> Optional.of(file), path -> DesignEdits.relative(file, path))
            : new Field(grid, spec.key(), spec.choices(), spec.unset());
    if (spec.group().equals(SettingSpec.FILES)) {
      field.control().setToolTipText(spec.help());
    } else {
      field.help(spec.help(), spec.check());
    }
    fields.put(spec, field.onChange(value -> write(spec, value)));
  }

  private void write(SettingSpec spec, String value) {
    String key = spec.key();
    DesignText text = new DesignText(text());
    if (spec.picker().isPresent()) {
      text.setInput(key, spec.picker().get().itemsOf(value));
    } else if (DesignReader.ASSIGNMENT_KEYS.contains(key) || key.equals(FlowOptions.GRID.key())) {
      text.setOption(key, Optional.empty()).setInput(key, Assignments.split(value));
    } else {
      text.setOption(key, Optional.of(value).filter(given -> !given.isEmpty()));
    }
    replaceText(text.toString());
  }

  /** Follows the session and the launch configurations for as long as the form exists. */
  private void followSession(Control form) {
    UiTask message = new UiTask(form, this::showMessage);
    DesignListener listener = session -> message.request();
    design.addListener(listener);
    Overrides.watch(form, message);
    form.addListener(SWT.Dispose, event -> design.removeListener(listener));
  }

  /** Opens the variation file, which is first made from the model in use if there is none. */
  private void editVariation(DesignState state) {
    String model = YieldOptions.textOf(state.request().options().get(YieldOptions.MODEL));
    Failures.attempt(
        "Edit the Variation",
        () ->
            IDE.openEditor(
                getSite().getPage(),
                DesignEdits.change(state, InputRole.VARIATION, old -> old.isEmpty() ? model : old)
                    .file()));
  }

  /**
   * Takes the values from the text, or else keeps the last ones and returns what is wrong with it.
   */
  private Optional<String> parse() {
    return problemOf(
        () ->
            values =
                DesignValues.of(DesignReader.parse(file.getName(), text(), DiagnosticSink.IGNORE)));
  }

  @Override
  void read() {
    // While the text is wrong, the fields keep their values and still change only their own lines.
    if (parse().isEmpty()) {
      fields.forEach((spec, field) -> field.set(values.getOrDefault(spec.key(), "")));
    }
    showMessage();
  }

  private void showOverrides() {
    Overrides overrides = Overrides.of(design);
    Map<String, String> preset =
        DesignValues.presetOf(values.getOrDefault(CommonOptions.FLOW.key(), ""));
    fields.forEach(
        (spec, field) -> {
          field.setHint(preset.getOrDefault(spec.key(), spec.unset()));
          field.mark(FieldDecorationRegistry.DEC_INFORMATION, overrides.noteOn(spec.key()));
        });
    Section section = (Section) overridden.getParent().getParent();
    String title =
        LegacyActionTools.escapeMnemonics("Overridden by the launch \"" + overrides.launch() + '"');
    String lines = LegacyActionTools.escapeMnemonics(overrides.describe(values));
    if (!title.equals(section.getText()) || !lines.equals(overridden.getText())) {
      section.setText(title);
      overridden.setText(lines);
      section.setVisible(!lines.isEmpty());
      ((GridData) section.getLayoutData()).exclude = lines.isEmpty();
      getManagedForm().reflow(true);
    }
  }

  @Override
  void showMessage() {
    Optional<String> inText = parse();
    Optional<String> problem =
        fields.keySet().stream()
            .flatMap(spec -> spec.check().apply(fields.get(spec).get()).stream())
            .findFirst()
            .or(() -> inText);
    showOverrides();
    DesignStatus status = DesignStatus.of(design);
    showMessage(
        problem.orElse(status.text()),
        problem.isPresent()
            ? IMessageProvider.ERROR
            : status.isWarning() ? IMessageProvider.WARNING : IMessageProvider.NONE);
  }
}
