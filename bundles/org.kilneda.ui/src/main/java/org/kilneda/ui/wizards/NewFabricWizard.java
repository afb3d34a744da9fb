package org.kilneda.ui.wizards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ide.IDE;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Architectures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.OptionFields;

/** Generates an architecture file, to be changed further in the fabric editor. */
public final class NewFabricWizard extends ProjectWizard {
  public static final String ID = Icons.BUNDLE + ".fabricWizard";

  /**
   * The height of the area for the parameters. With their help texts, they are taller than a
   * laptop's screen.
   */
  private static final int PARAMETERS_HEIGHT = 360;

  private final Map<Option<?>, Field> fields = new LinkedHashMap<>();
  private Field name;

  public NewFabricWizard() {
    super(
        "New Kiln Fabric",
        "Generate an island-style architecture, and open it in the fabric editor.");
  }

  @Override
  void createFields(Composite grid) {
    name = new Field(grid, "File", List.of(), "NAME.xml");
    name.set("fabric.xml");
    name.onChange(text -> validate());
    ScrolledComposite scroller = new ScrolledComposite(grid, SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) grid.getLayout()).numColumns, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, PARAMETERS_HEIGHT)
        .applyTo(scroller);
    Composite parameters = Field.grid(scroller);
    for (Option<?> option : Architectures.parameters()) {
      fields.put(
          option,
          OptionFields.add(parameters, option, OptionFields.defaultOf(option))
              .onChange(text -> validate()));
    }
    scroller.setContent(parameters);
    scroller.setExpandHorizontal(true);
    scroller.setShowFocusedControl(true);
    parameters.pack();
  }

  private byte[] xml() {
    Options options = Options.DEFAULTS;
    for (Option<?> option : fields.keySet()) {
      options =
          fields.get(option).get().isEmpty()
              ? options
              : options.withText(option, fields.get(option).get(), Location.NONE);
    }
    return Architectures.xml(Architectures.generated(), options);
  }

  @Override
  Optional<String> problemWith(IProject project) {
    if (!name.get().endsWith(".xml")
        || !project.getWorkspace().validateName(name.get(), IResource.FILE).isOK()) {
      return Optional.of("Give the file a name that ends in .xml.");
    }
    try {
      xml();
      return clash(project, List.of(name.get()));
    } catch (InputException e) {
      return Optional.of(e.diagnostics().get(0).sentences());
    }
  }

  @Override
  Filler filler() {
    byte[] xml = xml();
    String fileName = name.get();
    return (project, monitor) -> {
      IFile file = project.getFile(fileName);
      file.create(xml, IResource.NONE, monitor);
      IDE.setDefaultEditor(file, Navigation.FABRIC_EDITOR);
      return file;
    };
  }
}
