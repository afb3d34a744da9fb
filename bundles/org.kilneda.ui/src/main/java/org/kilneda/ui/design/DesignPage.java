package org.kilneda.ui.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Option;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.DesignStatus;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.OptionFields;

/** The inputs and options of a design as a form, with links to what one does next. */
final class DesignPage extends FormPage {
  /** A design names several Verilog files on lines of their own, and the form in one field. */
  private static final String SEPARATOR = "; ";

  private static final String CIRCUIT = "circuit";

  private final DesignEditor editor;
  private final IFile file;
  private final DesignSession design;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Option<?>> options = new HashMap<>();
  private boolean isWriting;

  DesignPage(DesignEditor editor, IFile file) {
    super(editor, "form", "Design");
    this.editor = editor;
    this.file = file;
    design = Designs.sessionOf(file);
  }

  @Override
  protected void createFormContent(IManagedForm managed) {
    ScrolledForm form = managed.getForm();
    form.setText(LegacyActionTools.escapeMnemonics(design.name()));
    form.setImage(Icons.DESIGN.image());
    managed.getToolkit().decorateFormHeading(form.getForm());
    GridLayoutFactory.swtDefaults().applyTo(form.getBody());
    addLinks(form.getBody());
    addInputs(section("Inputs", true));
    OptionFields.groups().forEach(this::addGroup);
    follow(form);
    read();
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

  private Composite section(String title, boolean isOpen) {
    FormToolkit toolkit = getManagedForm().getToolkit();
    Section section =
        toolkit.createSection(
            getManagedForm().getForm().getBody(),
            ExpandableComposite.TITLE_BAR
                | ExpandableComposite.TWISTIE
                | (isOpen ? ExpandableComposite.EXPANDED : 0));
    section.setText(title);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Composite grid = Field.grid(section);
    toolkit.adapt(grid);
    grid.setBackgroundMode(SWT.INHERIT_DEFAULT);
    section.setClient(grid);
    return grid;
  }

  private void addLinks(Composite body) {
    Composite row = getManagedForm().getToolkit().createComposite(body);
    RowLayoutFactory.swtDefaults().spacing(18).wrap(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(row);
    link(row, Icons.RUN, "Run", () -> DesignActions.run(design));
    link(
        row,
        Icons.FLOORPLAN,
        "Open the floorplan",
        () -> Navigation.openFloorplan(getSite().getPage(), design, true));
    link(row, Icons.OPTIONS, "Run configurations", () -> DesignActions.configure(design));
    link(row, Icons.COPY, "Copy the command line", () -> DesignActions.copyCommandLine(design));
  }

  private void link(Composite row, Icons icon, String label, Runnable action) {
    ImageHyperlink link = getManagedForm().getToolkit().createImageHyperlink(row, SWT.NONE);
    link.setImage(icon.image());
    link.setText(label);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
  }

  private void addInputs(Composite grid) {
    input(
        CIRCUIT,
        new Field(
            grid, "Circuit", List.of(), "a BLIF netlist, or Verilog files with ; between them"),
        FilePicker.CIRCUITS);
    input(
        "architecture",
        new Field(grid, "Architecture", Architectures.names(), "the built-in default"),
        FilePicker.XML);
    input(
        InputRole.SDC.key(),
        new Field(grid, "Timing constraints", List.of(), "none; an SDC file"),
        FilePicker.SDC);
    input(
        InputRole.CONSTRAINTS.key(),
        new Field(
            grid, "Placement directives", List.of(), "none; the floorplan editor makes this file"),
        FilePicker.XML);
  }

  private void input(String key, Field field, String patterns) {
    fields.put(key, field);
    field.browse(
        () ->
            FilePicker.file(
                    getSite().getShell(),
                    "Choose the " + key + " file",
                    patterns,
                    Optional.of(file))
                .map(path -> DesignEdits.relative(file, path)));
    field.onChange(value -> write(text -> text.setInput(key, valuesOf(key, value))));
  }

  private static List<String> valuesOf(String key, String value) {
    Stream<String> parts = key.equals(CIRCUIT) ? Arrays.stream(value.split(";")) : Stream.of(value);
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
                              option == FlowOptions.GRID
                                  ? text.setOption(key, Optional.empty())
                                      .setInput(key, valuesOf(key, value))
                                  : text.setOption(
                                      key, valuesOf(key, value).stream().findFirst()))));
    }
  }

  private void write(UnaryOperator<DesignText> change) {
    isWriting = true;
    try {
      DesignEdits.replace(
          editor.document(), change.apply(new DesignText(editor.document().get())).toString());
    } finally {
      isWriting = false;
    }
    showMessage();
  }

  /** Follows the text and the session for as long as the form exists. */
  private void follow(Control form) {
    UiTask reading = new UiTask(form, this::read);
    UiTask message = new UiTask(form, this::showMessage);
    DesignListener sessionListener = session -> message.request();
    IDocumentListener textListener =
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the outcome matters.
          }

          @Override
          public void documentChanged(DocumentEvent event) {
            if (!isWriting) {
              reading.request();
            }
          }
        };
    IDocument document = editor.document();
    document.addDocumentListener(textListener);
    design.addListener(sessionListener);
    form.addListener(
        SWT.Dispose,
        event -> {
          document.removeDocumentListener(textListener);
          design.removeListener(sessionListener);
        });
  }

  private Design parse() {
    return DesignReader.parse(file.getName(), editor.document().get(), DiagnosticSink.IGNORE);
  }

  private void read() {
    try {
      Design model = parse();
      List<Setting> settings = new ArrayList<>(model.getCircuits());
      Collections.addAll(
          settings,
          model.getArchitecture(),
          model.getSdc(),
          model.getConstraints(),
          model.getGrid());
      settings.addAll(model.getOptions());
      fields.forEach(
          (key, field) ->
              field.set(
                  settings.stream()
                      .filter(setting -> setting != null && setting.getKey().equals(key))
                      .map(Setting::getValue)
                      .collect(Collectors.joining(SEPARATOR))));
    } catch (InputException shownInTheHeading) {
      // The fields keep their values, and still change only their own lines.
    }
    showMessage();
  }

  private void showMessage() {
    Optional<String> problem =
        options.values().stream()
            .flatMap(
                option -> OptionFields.problemWith(option, fields.get(option.key()).get()).stream())
            .findFirst()
            .or(this::syntaxProblem);
    DesignStatus status = DesignStatus.of(design);
    int severity = status.isWarning() ? IMessageProvider.WARNING : IMessageProvider.NONE;
    String message = LegacyActionTools.escapeMnemonics(problem.orElse(status.text()));
    ScrolledForm form = getManagedForm().getForm();
    // Setting it lays out the whole form.
    if (!message.equals(form.getMessage())) {
      form.setMessage(message, problem.isPresent() ? IMessageProvider.ERROR : severity);
    }
  }

  private Optional<String> syntaxProblem() {
    try {
      parse();
      return Optional.empty();
    } catch (InputException e) {
      Diagnostic first = e.diagnostics().get(0);
      int line = first.location().line();
      return Optional.of((line > 0 ? "Line " + line + " of the text: " : "") + first.sentences());
    }
  }
}
