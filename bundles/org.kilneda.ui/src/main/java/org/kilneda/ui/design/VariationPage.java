package org.kilneda.ui.design;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.Option;
import org.kilneda.formats.design.SettingsText;
import org.kilneda.formats.variation.VariationKeys;
import org.kilneda.formats.variation.VariationReader;
import org.kilneda.ui.Icons;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.OptionFields;

/** A variation file as a form: the grid, a section for each source, and the speed map. */
final class VariationPage extends SettingsPage {
  private final IFile file;
  private final List<Control> sections = new ArrayList<>();
  private final List<Binding> bindings = new ArrayList<>();

  /** The headings that the sections were made for. */
  private List<String> shown;

  private record Binding(String section, String key, Field field) {}

  VariationPage(VariationEditor editor, IFile file) {
    super(editor, "Variation", file.getName(), Icons.VARIATION);
    this.file = file;
  }

  @Override
  void fill(Composite body) {
    Composite row = linkRow(body);
    link(row, Icons.VARIATION, "Add a source", this::addSource);
    link(
        row,
        Icons.FLOORPLAN,
        "Add a speed map",
        () -> restructure(text -> text.add(VariationKeys.MAP_SECTION)));
  }

  private void addSource() {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "Add a Source",
            "The name of the process parameter:",
            "",
            this::problemWithName);
    if (dialog.open() == Window.OK) {
      restructure(text -> text.add(VariationKeys.sectionOf(dialog.getValue().strip())));
    }
  }

  /** Returns {@code null} for a good name. */
  private String problemWithName(String name) {
    if (name.isBlank() || name.contains("#")) {
      return "Give a name without #.";
    }
    return shown.contains(VariationKeys.sectionOf(name.strip()))
        ? "There is such a source already."
        : null;
  }

  /** The link that asks for this may be in a section that goes, so the form follows later. */
  private void restructure(UnaryOperator<SettingsText> change) {
    replaceText(change.apply(new SettingsText(text())).toString());
    new UiTask(getManagedForm().getForm(), this::read).request();
  }

  @Override
  void read() {
    SettingsText text = new SettingsText(text());
    if (!text.sections().equals(shown)) {
      rebuild(text.sections());
    }
    bindings.forEach(one -> one.field().set(text.get(one.section(), one.key()).orElse("")));
    showMessage();
  }

  private void rebuild(List<String> headings) {
    shown = headings;
    sections.forEach(Control::dispose);
    sections.clear();
    bindings.clear();
    addFields(open("Grid"), SettingsText.TOP, VariationKeys.ofGrid());
    for (String heading : new LinkedHashSet<>(headings)) {
      Optional<String> source = VariationKeys.sourceOf(heading);
      if (source.isPresent()) {
        Composite grid = open("Source " + source.get());
        addFields(grid, heading, VariationKeys.ofSource());
        addSensitivities(grid, heading);
        addRemoval(grid, heading, "Remove this source");
      } else if (heading.equals(VariationKeys.MAP_SECTION)) {
        Composite grid = open("Speed map");
        addFields(grid, heading, VariationKeys.ofMap());
        addRemoval(grid, heading, "Remove the speed map");
      }
    }
    getManagedForm().reflow(true);
  }

  private Composite open(String title) {
    Composite grid = section(title, true);
    sections.add(grid.getParent());
    return grid;
  }

  private void addFields(Composite grid, String section, List<Option<?>> keys) {
    keys.forEach(
        key -> bind(section, key, OptionFields.add(grid, key, OptionFields.defaultOf(key))));
  }

  /**
   * Adds the fields of a source's sensitivities. They share one explanation, which is shown on the
   * last.
   */
  private void addSensitivities(Composite grid, String section) {
    List<Option<?>> keys = VariationKeys.sensitivities();
    for (Option<?> key : keys.subList(0, keys.size() - 1)) {
      bind(section, key, new Field(grid, key.key(), List.of(), OptionFields.defaultOf(key)));
    }
    addFields(grid, section, keys.subList(keys.size() - 1, keys.size()));
  }

  private void bind(String section, Option<?> key, Field field) {
    bindings.add(new Binding(section, key.key(), field));
    field.onChange(
        value ->
            replaceText(
                new SettingsText(text())
                    .set(section, key.key(), value.isEmpty() ? List.of() : List.of(value))
                    .toString()));
  }

  private void addRemoval(Composite grid, String section, String label) {
    link(grid, Icons.REMOVE, label, () -> restructure(text -> text.remove(section)));
  }

  @Override
  void showMessage() {
    Optional<String> problem =
        problemOf(() -> VariationReader.parse(file.getName(), text(), DiagnosticSink.IGNORE));
    showMessage(
        problem.orElse("Sigmas are relative: 0.05 is 5 %."),
        problem.isPresent() ? IMessageProvider.ERROR : IMessageProvider.NONE);
  }
}
