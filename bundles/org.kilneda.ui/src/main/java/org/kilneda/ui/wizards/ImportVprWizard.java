package org.kilneda.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IImportWizard;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignFiles;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.InputSpecs;
import org.kilneda.ui.fields.SettingSpec;

/**
 * Copies a folder of VPR's files into a project, with a design for each circuit. Where VPR left
 * results, a launch configuration shows them.
 */
public final class ImportVprWizard extends ProjectWizard implements IImportWizard {
  /**
   * The id by which this wizard is also listed under File > New, where an empty workspace offers
   * it.
   */
  public static final String NEW_ID = Icons.BUNDLE + ".vprWizard";

  private static final List<InputRole> IN_DESIGN = List.of(InputRole.SDC, InputRole.CONSTRAINTS);

  private Field folderField;
  private Field netlistField;
  private Field architectureField;
  private Field sdcField;
  private Table list;
  private UnusedFiles unused;
  private VprFolder folder = VprFolder.EMPTY;
  private List<Path> spareConstraints = List.of();
  private Copies copies = new Copies();

  public ImportVprWizard() {
    super(
        "Folder of VPR Files",
        "Copy netlists, an architecture, constraints and results into a project.");
  }

  /** The folder names the project, whichever is selected. */
  @Override
  void fieldsCreated() {
    folderField.control().setFocus();
  }

  @Override
  void createFields(Composite grid) {
    folderField =
        path(grid, "Folder", FilePicker.FOLDER, "where you run VPR").onChange(path -> read());
    netlistField =
        path(
                grid,
                "Netlist",
                FilePicker.one(FilePicker.CIRCUITS),
                "only if it is in another folder")
            .onChange(path -> read());
    architectureField =
        path(grid, "Architecture", FilePicker.one(FilePicker.XML), "the XML file that you give VPR")
            .onChange(path -> refresh());
    sdcField = input(grid, InputSpecs.of(InputRole.SDC)).onChange(path -> refresh());
    sdcField.setHint("for circuits that have no SDC file of their own name");
    list = table(grid, "Circuits");
    list.addListener(SWT.Selection, event -> refresh());
    Table others = table(grid, "Also copy");
    unused = new UnusedFiles(others);
    others.addListener(SWT.Selection, event -> validate());
  }

  private static Field path(Composite grid, String label, FilePicker picker, String hint) {
    return input(grid, SettingSpec.ofPath("", label, picker, hint, ""));
  }

  private static Table table(Composite grid, String title) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(title + ":");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    Table table = new Table(grid, SWT.BORDER | SWT.CHECK);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(560, 120).applyTo(table);
    return table;
  }

  private void read() {
    Optional<String> proposed = proposedConstraints();
    folder = VprFolder.of(folderField.get());
    folder = fileIn(netlistField).map(folder::withCircuit).orElse(folder);
    spareConstraints = folder.spareConstraints();
    list.removeAll();
    for (Path circuit : folder.circuits()) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setData(circuit);
      item.setImage(Icons.NETLIST.image());
      item.setChecked(true);
    }
    folder
        .withRoot("architecture")
        .findFirst()
        .ifPresent(file -> architectureField.set(file.toString()));
    if (sdcField.get().equals(proposed.orElse(""))) {
      sdcField.set(proposedConstraints().orElse(""));
    }
    suggest(new File(folderField.get()).getName());
    refresh();
  }

  /** Returns the one SDC file that is named after no circuit. Of several, the user must choose. */
  private Optional<String> proposedConstraints() {
    return spareConstraints.size() == 1
        ? Optional.of(spareConstraints.get(0).toString())
        : Optional.empty();
  }

  /** Shows the files that go with each circuit, and the rest. */
  private void refresh() {
    for (TableItem item : list.getItems()) {
      Path circuit = (Path) item.getData();
      List<Path> others = List.copyOf(inputsOf(circuit).values());
      item.setText(
          circuit.getFileName()
              + (others.isEmpty() ? "" : ", with " + DesignFiles.namesOf(others)));
    }
    unused.show(folder, usedFiles());
    validate();
  }

  private Map<InputRole, Path> inputsOf(Path circuit) {
    Map<InputRole, Path> inputs = folder.inputsOf(circuit);
    fileIn(sdcField).ifPresent(file -> inputs.putIfAbsent(InputRole.SDC, file));
    return inputs;
  }

  private static Optional<Path> fileIn(Field field) {
    return Optional.of(new File(field.get())).filter(File::isFile).map(File::toPath);
  }

  private List<Path> circuits() {
    return Arrays.stream(list.getItems())
        .filter(TableItem::getChecked)
        .map(row -> (Path) row.getData())
        .toList();
  }

  private Copies usedFiles() {
    Copies used = new Copies();
    Stream.of(
            circuits().stream(),
            fileIn(architectureField).stream(),
            circuits().stream().flatMap(circuit -> inputsOf(circuit).values().stream()))
        .flatMap(files -> files)
        .distinct()
        .forEach(used::add);
    return used;
  }

  @Override
  Optional<String> problemWith(IProject project) {
    if (!new File(folderField.get()).isDirectory()) {
      return Optional.of("Choose a folder that exists.");
    }
    for (Field field : List.of(netlistField, sdcField)) {
      if (!field.get().isEmpty() && fileIn(field).isEmpty()) {
        return Optional.of("There is no file " + field.get() + ".");
      }
    }
    if (circuits().isEmpty()) {
      return Optional.of(
          folder.circuits().isEmpty()
              ? "The folder has no .blif or .eblif file. Choose the netlist that you give VPR."
              : "Tick at least one circuit.");
    }
    if (!new File(architectureField.get()).isFile()) {
      return Optional.of("Choose the architecture file.");
    }
    copies = usedFiles();
    unused.ticked().forEach(copies::add);
    List<String> names = new ArrayList<>(copies.files());
    circuits().forEach(circuit -> names.add(RunRequest.nameOf(circuit) + ".kiln"));
    return clash(project, names);
  }

  @Override
  Optional<String> warning() {
    return circuits().stream()
        .filter(
            circuit -> !spareConstraints.isEmpty() && !inputsOf(circuit).containsKey(InputRole.SDC))
        .findFirst()
        .map(
            circuit ->
                circuit.getFileName()
                    + " gets no timing constraints. Choose them from "
                    + DesignFiles.namesOf(spareConstraints)
                    + ".")
        .or(copies::warning);
  }

  @Override
  Filler filler() {
    Map<Path, Map<InputRole, Path>> inputs = new LinkedHashMap<>();
    circuits().forEach(circuit -> inputs.put(circuit, inputsOf(circuit)));
    String architecture = copies.targetOf(Path.of(architectureField.get()));
    return (project, monitor) -> {
      copies.copyTo(project, monitor);
      List<IFile> designs = new ArrayList<>();
      for (Map.Entry<Path, Map<InputRole, Path>> circuit : inputs.entrySet()) {
        designs.add(createDesign(project, circuit.getKey(), circuit.getValue(), architecture));
      }
      return designs.get(0);
    };
  }

  private IFile createDesign(
      IProject project, Path circuit, Map<InputRole, Path> inputs, String architecture)
      throws CoreException {
    IFile design = DesignEdits.unused(project, RunRequest.nameOf(circuit), ".kiln");
    DesignText text =
        DesignEdits.newDesign()
            .setInput("circuit", List.of(copies.targetOf(circuit)))
            .setInput("architecture", List.of(architecture));
    LaunchSettings given = LaunchSettings.of(design);
    for (Map.Entry<InputRole, Path> input : inputs.entrySet()) {
      String name = copies.targetOf(input.getValue());
      if (IN_DESIGN.contains(input.getKey())) {
        text.setInput(input.getKey().key(), List.of(name));
      } else {
        given = given.with(input.getKey().key(), project.getFile(name).getFullPath().toString());
      }
    }
    DesignEdits.write(design, text.toString());
    if (inputs.containsKey(InputRole.PACKING)) {
      String name = RunRequest.nameOf(circuit);
      Launches.create(name, LaunchSettings.of(design));
      Launches.create(name + " from VPR", given);
    }
    return design;
  }
}
