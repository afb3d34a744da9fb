package org.kilneda.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.kilneda.ui.Icons;

/** Copies one of the examples into a project. */
public final class ExampleWizard extends ProjectWizard {
  public static final String ID = Icons.BUNDLE + ".exampleWizard";

  /** The example that the tutorial uses. */
  private static final String FIRST = "energy";

  private final List<Example> examples = Example.all();
  private Table list;
  private Label description;

  public ExampleWizard() {
    super("Kiln Example", "Copy an example design into a project.");
  }

  @Override
  void createFields(Composite grid) {
    Label label = new Label(grid, SWT.NONE);
    label.setText("Example:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    list = new Table(grid, SWT.BORDER | SWT.SINGLE);
    for (Example example : examples) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(example.name());
      item.setImage(Icons.DESIGN.image());
    }
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(list);
    list.addListener(SWT.Selection, event -> showChoice());
    new Label(grid, SWT.NONE);
    description = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(420, 4 * list.getItemHeight())
        .applyTo(description);
  }

  @Override
  void fieldsCreated() {
    list.select(Math.max(0, examples.stream().map(Example::name).toList().indexOf(FIRST)));
    showChoice();
  }

  private Example chosen() {
    return examples.get(Math.max(0, list.getSelectionIndex()));
  }

  private void showChoice() {
    description.setText(chosen().description());
    suggest(chosen().name());
  }

  @Override
  Optional<String> problemWith(IProject project) {
    return clash(project, chosen().files());
  }

  @Override
  Filler filler() {
    List<String> files = chosen().files();
    return (project, monitor) -> {
      for (String name : files) {
        project.getFile(name).create(Example.bytesOf(name), false, false, null);
      }
      return project.getFile(files.get(0));
    };
  }
}
