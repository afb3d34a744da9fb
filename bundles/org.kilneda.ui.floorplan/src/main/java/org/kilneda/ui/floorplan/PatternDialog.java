package org.kilneda.ui.floorplan;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.Selector;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Logic;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Parts;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.selection.Counts;

/**
 * Lists the patterns of a directive, and adds or removes some. Each change is an edit of its own.
 */
final class PatternDialog extends TitleAreaDialog {
  private static final int MAX_LISTED = 200;
  private static final int TYPING_PAUSE_MILLIS = 200;

  private final Sheet sheet;
  private final Draft draft;
  private final Object model;
  private final Runnable matching = this::showMatches;
  private Text pattern;
  private Button add;
  private Label matches;
  private org.eclipse.swt.widgets.List matched;
  private org.eclipse.swt.widgets.List assigned;

  PatternDialog(Shell parent, Sheet sheet, Object model) {
    super(parent);
    this.sheet = sheet;
    this.model = model;
    draft = sheet.draft();
    setHelpAvailable(false);
  }

  private Mark mark() {
    return draft.markOf(model).orElseThrow();
  }

  private List<Selector> selectors() {
    return Parts.selectors(
        model instanceof RelativeGroup group ? group : mark().directive().orElseThrow());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Assign Logic");
    setTitle(
        LegacyActionTools.escapeMnemonics(
            "Logic of \"" + mark().directive().orElseThrow().getName() + "\""));
    setTitleImage(Icons.WIZARD.image());
    setMessage(
        "Give an atom's name, or a regular expression that is found in names, such as ^cpu/alu.");
    Composite grid = Field.grid((Composite) super.createDialogArea(parent));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    new Label(grid, SWT.NONE).setText("&Pattern:");
    pattern = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pattern);
    pattern.addModifyListener(
        event -> pattern.getDisplay().timerExec(TYPING_PAUSE_MILLIS, matching));
    add = button(grid, "&Add", this::add);
    matched = list(grid, "Matches:");
    new Label(grid, SWT.NONE);
    new Label(grid, SWT.NONE);
    matches = new Label(grid, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(matches);
    assigned = list(grid, "A&ssigned:");
    button(
        grid,
        "&Remove",
        () ->
            change(
                new MarkEdits(draft)
                    .unassign(
                        Arrays.stream(assigned.getSelectionIndices())
                            .mapToObj(selectors()::get)
                            .toList())));
    showAssigned();
    return grid.getParent();
  }

  private static Button button(Composite grid, String label, Runnable action) {
    Button button = new Button(grid, SWT.PUSH);
    button.setText(label);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private static org.eclipse.swt.widgets.List list(Composite grid, String title) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(title);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    org.eclipse.swt.widgets.List list =
        new org.eclipse.swt.widgets.List(
            grid, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 130).applyTo(list);
    return list;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, false);
    getShell().setDefaultButton(add);
  }

  private Logic logic() {
    return Logic.matching(pattern.getText().strip(), draft.planner());
  }

  private void showMatches() {
    if (!pattern.isDisposed()) {
      Logic logic = logic();
      matched.setItems(
          Arrays.stream(logic.atoms())
              .limit(MAX_LISTED)
              .mapToObj(draft.planner().circuit()::atomName)
              .toArray(String[]::new));
      String note =
          pattern.getText().isBlank()
              ? ""
              : new MarkEdits(draft).assign(mark(), logic, false).line();
      matches.setText(LegacyActionTools.escapeMnemonics(note));
    }
  }

  private void add() {
    Proposal proposal = new MarkEdits(draft).assign(mark(), logic(), false);
    if (proposal.isLegal()) {
      pattern.setText("");
      change(proposal);
    }
    showMatches();
  }

  private void change(Proposal proposal) {
    sheet.submit(proposal);
    showAssigned();
  }

  private void showAssigned() {
    assigned.setItems(
        selectors().stream()
            .map(
                selector ->
                    selector.getPattern()
                        + "   ("
                        + Counts.of(draft.planner().atomsOf(selector).length, "atom")
                        + ")")
            .toArray(String[]::new));
  }
}
