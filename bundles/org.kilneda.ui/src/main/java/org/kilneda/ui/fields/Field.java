package org.kilneda.ui.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kilneda.ui.Theme;

/** A labelled value in a grid of {@link #COLUMNS} columns: label, entry, and perhaps a button. */
public final class Field {
  public static final int COLUMNS = 3;

  private static final int ENTRY_WIDTH = 150;

  private final Control entry;
  private final Supplier<String> getter;
  private final Consumer<String> setter;
  private String unset;
  private ControlDecoration mark;
  private boolean isBeingSet;

  /**
   * Adds a row.
   *
   * @param choices what a list offers; with none, the entry is plain text
   * @param hint what an empty entry means
   */
  public Field(Composite grid, String label, List<String> choices, String hint) {
    new Label(grid, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(label) + ":");
    if (choices.isEmpty()) {
      Text text = new Text(grid, SWT.BORDER);
      text.setMessage(hint);
      entry = text;
      getter = text::getText;
      setter = text::setText;
    } else {
      Combo combo = new Combo(grid, SWT.DROP_DOWN);
      unset = "(" + hint + ")";
      combo.setItems(Stream.concat(Stream.of(unset), choices.stream()).toArray(String[]::new));
      combo.select(0);
      // Scrolling a page must not change the values that pass under the pointer.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      // Typing replaces the hint.
      combo.addListener(
          SWT.KeyDown,
          event -> {
            if (combo.getText().equals(unset)) {
              combo.setSelection(new Point(0, unset.length()));
            }
          });
      entry = combo;
      getter = () -> combo.getText().equals(unset) ? "" : combo.getText();
      setter = value -> combo.setText(value.isEmpty() ? unset : value);
    }
    entry.setData("label", label);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(2, 1)
        .hint(ENTRY_WIDTH, SWT.DEFAULT)
        .applyTo(entry);
  }

  public static Composite grid(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(COLUMNS).spacing(8, 5).applyTo(grid);
    return grid;
  }

  /** Changes what an empty entry is said to mean. */
  public void setHint(String hint) {
    if (entry instanceof Text text) {
      text.setMessage(hint);
    } else if (entry instanceof Combo combo && !unset.equals("(" + hint + ")")) {
      String value = get();
      unset = "(" + hint + ")";
      quietly(
          () -> {
            combo.setItem(0, unset);
            setter.accept(value);
          });
    }
  }

  /**
   * Puts a mark before the entry that shows a text when pointed at, or takes the mark away.
   *
   * @param kind the id of a picture in the {@link FieldDecorationRegistry}
   */
  public void mark(String kind, Optional<String> text) {
    if (text.isPresent()) {
      mark = mark == null ? new ControlDecoration(entry, SWT.LEFT | SWT.TOP) : mark;
      mark.setImage(FieldDecorationRegistry.getDefault().getFieldDecoration(kind).getImage());
      mark.setDescriptionText(text.get());
      mark.show();
    } else if (mark != null) {
      mark.hide();
    }
  }

  /** Ends the row with a button that asks for a value, which it may not get. */
  public Field browse(Supplier<Optional<String>> dialog) {
    ((GridData) entry.getLayoutData()).horizontalSpan = 1;
    Button button = new Button(entry.getParent(), SWT.PUSH);
    button.setText("Browse\u2026");
    button.addListener(SWT.Selection, event -> dialog.get().ifPresent(setter));
    return this;
  }

  /** Adds a row that explains the entry. */
  public Field help(String text) {
    return help(text, value -> Optional.empty());
  }

  /** Adds a row that explains the entry, or else says what a check finds wrong with its value. */
  public Field help(String text, Function<String, Optional<String>> check) {
    Label help = remark(entry.getParent(), text);
    entry.addListener(
        SWT.Modify,
        event -> {
          Optional<String> problem = check.apply(get());
          help.setText(LegacyActionTools.escapeMnemonics(problem.orElse(text)));
          help.setForeground(problem.isPresent() ? Theme.bad(entry) : entry.getForeground());
          help.requestLayout();
        });
    return this;
  }

  /** Adds a row of text below the entries. */
  public static Label remark(Composite grid, String text) {
    new Label(grid, SWT.NONE);
    Label remark = new Label(grid, SWT.WRAP);
    remark.setText(LegacyActionTools.escapeMnemonics(text));
    remark.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(ENTRY_WIDTH * 2, SWT.DEFAULT)
        .applyTo(remark);
    return remark;
  }

  /** Tells of each change that the user makes. */
  public Field onChange(Consumer<String> listener) {
    entry.addListener(
        SWT.Modify,
        event -> {
          if (!isBeingSet) {
            listener.accept(get());
          }
        });
    return this;
  }

  public String get() {
    return getter.get().strip();
  }

  public void set(String value) {
    if (!value.equals(get())) {
      quietly(() -> setter.accept(value));
    }
  }

  private void quietly(Runnable change) {
    isBeingSet = true;
    try {
      change.run();
    } finally {
      isBeingSet = false;
    }
  }

  public Control control() {
    return entry;
  }
}
