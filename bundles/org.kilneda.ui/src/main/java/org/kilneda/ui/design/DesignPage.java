package org.kilneda.ui.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.ide.IDE;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Option;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.DesignStatus;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.OptionFields;

/** The inputs and options of a design as a form, with links to what one does next. */
final class DesignPage extends SettingsPage {
  /** A design names several Verilog files on lines of their own, and the form in one field. */
  private static final String SEPARATOR = "; ";

  private static final String CIRCUIT = CircuitPart.Kind.CIRCUIT.key();
  private static final String FILE_LIST = CircuitPart.Kind.FILE_LIST.key();
  private static final String INCLUDE = CircuitPart.Kind.INCLUDE.key();

  private final IFile file;
  private final DesignSession design;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Option<?>> options = new HashMap<>();

  DesignPage(DesignEditor editor, IFile file) {
    super(editor, "Design", RunRequest.nameOf(Path.of(file.getName())), Icons.DESIGN);
    this.file = file;
    design = Designs.sessionOf(file);
  }

  @Override
  void fill(Composite body) {
    addLinks(body);
    addInputs(section("Inputs", true));
    OptionFields.groups().forEach(this::addGroup);
    followSession(body);
  }

  /** Widgets are slow to make and to lay out, so a closed group has none until it is opened. */
  private void addGroup(String group, List<Option<?>> members) {
    boolean isOpen = group.equals(OptionFields.FLOW);
    Composite grid = section(group + " options", isOpen);
    if (isOpen) {
      addOptions(grid, members);
    }
    ((Section) grid.getParent())
        .addExpansionListener(
            IExpansionListener.expansionStateChangingAdapter(
                event -> {
                  if (grid.getChildren().length == 0) {
                    addOptions(grid, members);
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

  private void addInputs(Composite grid) {
    input(
        CIRCUIT,
        new Field(grid, "Circuit", List.of(), "a netlist, or Verilog files with ; between them"),
        FilePicker.CIRCUITS);
    input(
        FILE_LIST,
        new Field(grid, "Verilog file lists", List.of(), "none; with ; between them"),
        FilePicker.FILE_LISTS);
    input(
        INCLUDE,
        new Field(grid, "Include folders", List.of(), "none; with ; between them"),
        () ->
            FilePicker.folder(getSite().getShell(), "Choose an include folder", Optional.of(file)));
    input(
        "architecture",
        new Field(grid, "Architecture", Architectures.names(), "the built-in default"),
        FilePicker.XML);
    input(
        InputRole.MAPPING.key(),
        new Field(
            grid, "Hard block mapping", List.of(), "none; blocks are recognised by their ports"),
        FilePicker.MAPPING);
    input(
        InputRole.SDC.key(),
        new Field(grid, "Timing constraints", List.of(), "none; an SDC file"),
        FilePicker.SDC);
    input(
        InputRole.CONSTRAINTS.key(),
        new Field(
            grid, "Placement directives", List.of(), "none; the floorplan editor makes this file"),
        FilePicker.XML);
    input(
        InputRole.VARIATION.key(),
        new Field(
            grid, "Process variation", YieldOptions.presets(), "none; a file, a preset or G,S,L"),
        FilePicker.VARIATION);
  }

  private void input(String key, Field field, String patterns) {
    input(
        key,
        field,
        () ->
            FilePicker.file(
                getSite().getShell(), "Choose the " + key + " file", patterns, Optional.of(file)));
  }

  private void input(String key, Field field, Supplier<Optional<Path>> dialog) {
    fields.put(key, field);
    field.browse(() -> dialog.get().map(path -> DesignEdits.relative(file, path)));
    field.onChange(value -> write(text -> text.setInput(key, valuesOf(key, value))));
  }

  private static List<String> valuesOf(String key, String value) {
    if (DesignReader.ASSIGNMENT_KEYS.contains(key)) {
      return Assignments.split(value);
    }
    Stream<String> parts =
        DesignReader.CIRCUIT_KEYS.contains(key)
            ? Arrays.stream(value.split(";"))
            : Stream.of(value);
    return parts.map(String::strip).filter(part -> !part.isEmpty()).toList();
  }

  private void addOptions(Composite grid, List<Option<?>> members) {
    for (Option<?> option : members) {
      String key = option.key();
      options.put(key, option);
      fields.put(
          key,
          OptionFields.add(grid, option, OptionFields.defaultOf(option))
              .onChange(
                  value ->
                      write(
                          text ->
                              option == FlowOptions.GRID || option.type() instanceof Assignments
                                  ? text.setOption(key, Optional.empty())
                                      .setInput(key, valuesOf(key, value))
                                  : text.setOption(
                                      key, valuesOf(key, value).stream().findFirst()))));
    }
  }

  /** Follows the session for as long as the form exists. */
  private void followSession(Control form) {
    UiTask message = new UiTask(form, this::showMessage);
    DesignListener listener = session -> message.request();
    design.addListener(listener);
    form.addListener(SWT.Dispose, event -> design.removeListener(listener));
  }

  private void write(UnaryOperator<DesignText> change) {
    replaceText(change.apply(new DesignText(text())).toString());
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

  private Design parse() {
    return DesignReader.parse(file.getName(), text(), DiagnosticSink.IGNORE);
  }

  @Override
  void read() {
    try {
      Design model = parse();
      List<Setting> settings = new ArrayList<>(model.getCircuits());
      Collections.addAll(
          settings,
          model.getArchitecture(),
          model.getMapping(),
          model.getSdc(),
          model.getConstraints(),
          model.getVariation(),
          model.getGrid());
      settings.addAll(model.getOptions());
      fields.forEach(
          (key, field) ->
              field.set(
                  settings.stream()
                      .filter(setting -> setting != null && setting.getKey().equals(key))
                      .map(Setting::getValue)
                      .map(
                          value ->
                              DesignReader.ASSIGNMENT_KEYS.contains(key)
                                  ? Assignments.joined(List.of(value))
                                  : value)
                      .collect(Collectors.joining(SEPARATOR))));
    } catch (InputException shownInTheHeading) {
      // The fields keep their values, and still change only their own lines.
    }
    showMessage();
  }

  @Override
  void showMessage() {
    Optional<String> problem =
        options.values().stream()
            .flatMap(
                option -> OptionFields.problemWith(option, fields.get(option.key()).get()).stream())
            .findFirst()
            .or(() -> problemOf(this::parse));
    DesignStatus status = DesignStatus.of(design);
    showMessage(
        problem.orElse(status.text()),
        problem.isPresent()
            ? IMessageProvider.ERROR
            : status.isWarning() ? IMessageProvider.WARNING : IMessageProvider.NONE);
  }
}
