package org.kilneda.workbench.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;

/** Finds widgets by what a user sees of them, and sends them the events that a user would. */
public final class Widgets {
  private Widgets() {}

  /** Returns the controls of a type in and below a control. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  public static <T> T first(Control root, Class<T> type) {
    return all(root, type).stream()
        .findFirst()
        .orElseThrow(() -> missing(type.getSimpleName(), root));
  }

  /** Returns the entry that follows a label, which is given without its colon. */
  public static Control field(Control root, String label) {
    List<Control> controls = all(root, Control.class);
    return IntStream.range(1, controls.size())
        .filter(
            i -> controls.get(i - 1) instanceof Label before && textOf(before).equals(label + ":"))
        .mapToObj(controls::get)
        .findFirst()
        .orElseThrow(() -> missing(label, root));
  }

  /** Replaces what a labelled entry holds. */
  public static void type(Control root, String label, String text) {
    Control entry = field(root, label);
    if (entry instanceof Combo combo) {
      combo.setText(text);
    } else {
      ((Text) entry).setText(text);
    }
    Ui.flush();
  }

  /** Returns the button or the link with a text. */
  public static Control button(Control root, String text) {
    return all(root, Control.class).stream()
        .filter(
            one ->
                (one instanceof Button || one instanceof org.eclipse.ui.forms.widgets.Hyperlink)
                    && textOf(one).equals(text))
        .findFirst()
        .orElseThrow(() -> missing(text, root));
  }

  /** Clicks a button or a link, which must be enabled. */
  public static void click(Control root, String text) {
    Control button = button(root, text);
    assertTrue(button.isEnabled(), () -> text + " is disabled in: " + wordsIn(root));
    if (button instanceof Button) {
      button.notifyListeners(SWT.Selection, new Event());
      Ui.flush();
    } else {
      press(button, SWT.CR);
    }
  }

  /** Presses a key, which is a character or one of SWT's key codes. */
  public static void press(Control control, int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
    control.notifyListeners(SWT.KeyDown, event);
    Ui.flush();
  }

  /** Selects a row of a table or a tree. */
  public static void select(Item row) {
    Event event = new Event();
    event.item = row;
    if (row instanceof TreeItem item) {
      item.getParent().setSelection(item);
      item.getParent().notifyListeners(SWT.Selection, event);
    } else if (row instanceof TableItem item) {
      item.getParent().setSelection(item);
      item.getParent().notifyListeners(SWT.Selection, event);
    } else if (row instanceof CTabItem item) {
      item.getParent().setSelection(item);
      item.getParent().notifyListeners(SWT.Selection, event);
    }
    Ui.flush();
  }

  /** Opens a row of a tree, and returns its children. */
  public static TreeItem[] expand(TreeItem row) {
    Event event = new Event();
    event.item = row;
    row.getParent().notifyListeners(SWT.Expand, event);
    row.setExpanded(true);
    Ui.flush();
    return row.getItems();
  }

  /** Returns the first of some rows or tabs whose text starts so. */
  public static <T extends Item> T item(T[] items, String start) {
    return Arrays.stream(items)
        .filter(item -> plain(item.getText()).startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + start + " among " + textsOf(items)));
  }

  public static List<String> textsOf(Item[] items) {
    return Arrays.stream(items).map(item -> plain(item.getText())).toList();
  }

  /** Returns the cells of a table's column, which is known by its title. */
  public static List<String> column(Table table, String title) {
    int index = table.indexOf(item(table.getColumns(), title));
    return Arrays.stream(table.getItems()).map(row -> row.getText(index)).toList();
  }

  /** Opens a menu, and chooses an item of it or of its submenus. */
  public static void choose(Menu menu, String... path) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item = item(menu.getItems(), path[0]);
    assertTrue(item.isEnabled(), path[0] + " is disabled");
    if (path.length > 1) {
      choose(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    } else {
      item.notifyListeners(SWT.Selection, new Event());
    }
    if (!menu.isDisposed()) {
      menu.notifyListeners(SWT.Hide, new Event());
    }
    Ui.flush();
  }

  /** Returns what a label, a button, a link or an entry shows, and of others the empty text. */
  public static String textOf(Control control) {
    if (control instanceof Text text) {
      return text.getText();
    } else if (control instanceof Combo combo) {
      return combo.getText();
    } else if (control instanceof Label label) {
      return plain(label.getText());
    } else if (control instanceof CLabel label) {
      return plain(label.getText());
    } else if (control instanceof Button button) {
      return plain(button.getText());
    }
    return control instanceof org.eclipse.ui.forms.widgets.Hyperlink link
        ? plain(link.getText())
        : "";
  }

  /** Returns all texts in and below a control, on a line each. */
  public static String wordsIn(Control root) {
    return all(root, Control.class).stream()
        .map(Widgets::textOf)
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining("\n"));
  }

  private static String plain(String text) {
    return text == null ? "" : text.replaceAll("&(.)", "$1");
  }

  private static AssertionError missing(String what, Control root) {
    return new AssertionError("There is no " + what + " in: " + wordsIn(root));
  }
}
