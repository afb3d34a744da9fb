package org.kilneda.ui.launch;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Theme;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.LaunchSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/**
 * The launch tab for every setting: a list that can be searched, above the field of the selected
 * one.
 */
final class OptionsTab extends SettingsTab {
  private static final List<String> COLUMNS = List.of("Option", "Value", "If not set", "Key");
  private static final int[] WEIGHTS = {33, 17, 27, 23};
  private static final int DETAIL_LINES = 7;

  private Text search;
  private Button changedOnly;
  private Tree tree;
  private Composite detail;
  private Optional<Field> field = Optional.empty();

  OptionsTab(LaunchDraft draft) {
    super("Options", Icons.OPTIONS, draft);
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = Field.grid(parent);
    new Label(grid, SWT.NONE).setText("Search:");
    search = new Text(grid, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("words of a name, a key or a description");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.Modify, event -> show());
    changedOnly = new Button(grid, SWT.CHECK);
    changedOnly.setText("Changed only");
    changedOnly.addListener(SWT.Selection, event -> show());
    createTree(new Composite(grid, SWT.NONE));
    detail = Field.grid(grid);
    GridDataFactory.fillDefaults()
        .span(Field.COLUMNS, 1)
        .hint(300, DETAIL_LINES * search.getLineHeight())
        .applyTo(detail);
    onEnter(search);
    onEnter(tree);
    setControl(grid);
  }

  private void createTree(Composite holder) {
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(Field.COLUMNS, 1)
        .hint(300, 150)
        .applyTo(holder);
    TreeColumnLayout layout = new TreeColumnLayout();
    holder.setLayout(layout);
    tree = new Tree(holder, SWT.BORDER | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    for (int i = 0; i < COLUMNS.size(); i++) {
      TreeColumn column = new TreeColumn(tree, SWT.NONE);
      column.setText(COLUMNS.get(i));
      layout.setColumnData(column, new ColumnWeightData(WEIGHTS[i]));
    }
    tree.addListener(SWT.Selection, event -> showDetail());
    tree.addListener(SWT.DefaultSelection, event -> focusField());
  }

  /** Has Enter lead to the field. It would otherwise start the run. */
  private void onEnter(Control control) {
    control.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            focusField();
          }
        });
  }

  private void focusField() {
    field.ifPresent(shown -> shown.control().setFocus());
  }

  /**
   * Lists what the search finds, and selects the setting whose key or label it is, or else the one
   * as before or the first.
   */
  @Override
  void show() {
    Optional<SettingSpec> earlier = selected();
    String words = search.getText().strip();
    boolean isNarrowed = !words.isEmpty() || changedOnly.getSelection();
    List<SettingSpec> found =
        specs().stream()
            .filter(
                spec ->
                    spec.matches(words)
                        && (!changedOnly.getSelection() || !valueOf(spec).isEmpty()))
            .toList();
    Optional<SettingSpec> chosen =
        found.stream()
            .filter(spec -> words.equals(spec.key()) || words.equalsIgnoreCase(spec.label()))
            .findFirst()
            .or(
                () ->
                    found.stream()
                        .filter(
                            spec ->
                                !words.isEmpty()
                                    && spec.label()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(words.toLowerCase(Locale.ROOT)))
                        .min(Comparator.comparing(spec -> !earlier.equals(Optional.of(spec)))))
            .or(() -> earlier.filter(found::contains))
            .or(() -> found.stream().findFirst().filter(first -> isNarrowed));
    tree.removeAll();
    OptionFields.grouped(found)
        .forEach(
            (name, members) -> {
              TreeItem group = new TreeItem(tree, SWT.NONE);
              group.setText(name);
              members.forEach(spec -> new TreeItem(group, SWT.NONE).setData(spec));
              group.setExpanded(isNarrowed);
            });
    rows().filter(row -> chosen.equals(Optional.of(row.getData()))).forEach(tree::setSelection);
    edited();
    showDetail();
  }

  /** The design itself is no option, and is always set. */
  @Override
  Collection<SettingSpec> specs() {
    return draft().specs().stream()
        .filter(spec -> !spec.key().equals(LaunchSettings.DESIGN))
        .toList();
  }

  private Stream<TreeItem> rows() {
    return Arrays.stream(tree.getItems()).flatMap(group -> Arrays.stream(group.getItems()));
  }

  private String valueOf(SettingSpec spec) {
    return draft().settings().get(spec.key());
  }

  private Optional<SettingSpec> selected() {
    return Arrays.stream(tree.getSelection())
        .map(row -> (SettingSpec) row.getData())
        .filter(Objects::nonNull)
        .findFirst();
  }

  @Override
  void edited() {
    rows()
        .forEach(
            row -> {
              SettingSpec spec = (SettingSpec) row.getData();
              String value = valueOf(spec);
              row.setText(new String[] {spec.label(), value, draft().fallbackOf(spec), spec.key()});
              row.setFont(
                  value.isEmpty()
                      ? null
                      : JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
              row.setForeground(
                  draft().problemWith(spec, value).isPresent() ? Theme.bad(tree) : null);
            });
    for (TreeItem group : tree.getItems()) {
      long set = Arrays.stream(group.getItems()).filter(row -> !row.getText(1).isEmpty()).count();
      group.setText(1, set == 0 ? "" : set + " changed");
    }
  }

  private void showDetail() {
    Arrays.stream(detail.getChildren()).forEach(Control::dispose);
    field =
        selected()
            .map(
                spec -> {
                  Field added =
                      addField(detail, spec)
                          .help(
                              spec.help()
                                  + (LaunchSpecs.adds(spec.key())
                                      ? " They are added to the design's."
                                      : ""),
                              value -> draft().problemWith(spec, value));
                  added.setHint(draft().fallbackOf(spec));
                  added.set(valueOf(spec));
                  return added;
                });
    if (field.isEmpty()) {
      new Label(detail, SWT.NONE)
          .setText(
              tree.getItemCount() == 0
                  ? "No option matches."
                  : "Search for an option, or open a group and select one.");
    }
    detail.layout(true, true);
  }
}
