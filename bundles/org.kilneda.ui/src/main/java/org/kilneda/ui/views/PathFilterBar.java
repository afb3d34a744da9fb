package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.kilneda.core.constraint.Check;

/** The row of fields in which a {@link PathFilter} is written. */
final class PathFilterBar {
  private static final String ALL_CLOCKS = "(all)";
  private static final String SDC_NAME =
      "A name or a pattern as in SDC, or a query in brackets such as [get_cells total*].";

  private final Composite row;
  private final Runnable changed;
  private final Text name;
  private final Combo clocks;
  private final Text from;
  private final Text through;
  private final Text to;
  private final Spinner perEndpoint;

  /** The crossing that is chosen. It counts only while the design on show has it. */
  private String crossing = "";

  PathFilterBar(Composite parent, Runnable changed) {
    this.changed = changed;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(12).margins(4, 1).spacing(4, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
    name =
        text(
            "Name:", "Only paths with this in the name of their start or end; * matches anything.");
    label("Clock:");
    clocks = new Combo(row, SWT.READ_ONLY);
    stretch(clocks, "Only paths within this clock, or from one clock to another.");
    clocks.addListener(
        SWT.Selection, event -> choose(clocks.getSelectionIndex() > 0 ? clocks.getText() : ""));
    from = text("From:", "Only paths from this clock, port, cell or pin.\n" + SDC_NAME);
    through =
        text(
            "Through:",
            "Only paths through this net, cell or pin; a > b passes a, and then b.\n" + SDC_NAME);
    to = text("To:", "Only paths to this clock, port, cell or pin.\n" + SDC_NAME);
    label("Per endpoint:");
    perEndpoint = new Spinner(row, SWT.BORDER);
    perEndpoint.setValues(1, 1, PathFilter.MAX_PER_ENDPOINT, 0, 1, 10);
    perEndpoint.setToolTipText("How many of the worst paths to each endpoint are listed.");
    perEndpoint.addListener(SWT.Modify, event -> changed.run());
  }

  private void label(String title) {
    Label label = new Label(row, SWT.NONE);
    label.setText(title);
    GridDataFactory.swtDefaults().indent(row.getChildren().length > 1 ? 6 : 0, 0).applyTo(label);
  }

  private Text text(String title, String tip) {
    label(title);
    Text text = new Text(row, SWT.BORDER);
    stretch(text, tip);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  private static void stretch(Control field, String tip) {
    field.setToolTipText(tip);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(field);
  }

  PathFilter filter(Check check) {
    return new PathFilter(
        check,
        name.getText().strip(),
        crossing,
        from.getText().strip(),
        through.getText().strip(),
        to.getText().strip(),
        Math.max(1, perEndpoint.getSelection()));
  }

  void show(PathFilter filter) {
    name.setText(filter.name());
    from.setText(filter.from());
    through.setText(filter.through());
    to.setText(filter.to());
    perEndpoint.setSelection(filter.perEndpoint());
    choose(filter.clocks());
  }

  /** Offers some crossings, by their names. */
  void offer(List<String> crossings) {
    String[] items =
        Stream.concat(Stream.of(ALL_CLOCKS), crossings.stream()).toArray(String[]::new);
    if (!Arrays.equals(items, clocks.getItems())) {
      clocks.setItems(items);
    }
    clocks.select(Math.max(0, clocks.indexOf(crossing)));
  }

  /** Chooses a crossing by its name, or all by the empty text. */
  void choose(String chosen) {
    crossing = chosen;
    clocks.select(Math.max(0, clocks.indexOf(crossing)));
    changed.run();
  }
}
