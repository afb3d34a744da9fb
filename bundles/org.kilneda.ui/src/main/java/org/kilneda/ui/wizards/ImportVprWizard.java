package org.kilneda.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SubMonitor;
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
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;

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
  private Table list;
  private VprFolder folder = VprFolder.EMPTY;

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
        new Field(grid, "Folder", List.of(), "where you run VPR")
            .browse(
                () ->
                    FilePicker.folder(getShell(), "Choose the folder", Optional.empty())
                        .map(Path::toString))
            .onChange(path -> read());
    netlistField =
        new Field(grid, "Netlist", List.of(), "only if it is in another folder")
            .browse(
                () ->
                    FilePicker.file(
                            getShell(), "Choose the netlist", FilePicker.CIRCUITS, Optional.empty())
                        .map(Path::toString))
            .onChange(path -> read());
    architectureField =
        new Field(grid, "Architecture", List.of(), "the XML file that you give VPR")
            .browse(
                () ->
                    FilePicker.file(
                            getShell(), "Choose the architecture", FilePicker.XML, Optional.empty())
                        .map(Path::toString))
            .onChange(value -> validate());
    Label label = new Label(grid, SWT.NONE);
    label.setText("Circuits:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    list = new Table(grid, SWT.BORDER | SWT.CHECK);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(480, 160).applyTo(list);
    list.addListener(SWT.Selection, event -> validate());
  }

  private void read() {
    folder = VprFolder.of(folderField.get());
    if (new File(netlistField.get()).isFile()) {
      folder = folder.withCircuit(Path.of(netlistField.get()));
    }
    list.removeAll();
    for (Path circuit : folder.circuits()) {
      TableItem item = new TableItem(list, SWT.NONE);
      String others =
          folder.inputsOf(circuit).keySet().stream()
              .map(role -> role == InputRole.ROUTING_GRAPH ? "routing graph" : role.key())
              .collect(Collectors.joining(", "));
      item.setText(circuit.getFileName() + (others.isEmpty() ? "" : ", with " + others));
      item.setImage(Icons.NETLIST.image());
      item.setChecked(true);
    }
    folder.architectures().stream()
        .findFirst()
        .ifPresent(file -> architectureField.set(file.toString()));
    suggest(new File(folderField.get()).getName());
  }

  private List<Path> circuits() {
    return IntStream.range(0, list.getItemCount())
        .filter(row -> list.getItem(row).getChecked())
        .mapToObj(folder.circuits()::get)
        .toList();
  }

  private Set<Path> filesToCopy() {
    Set<Path> files = new LinkedHashSet<>(circuits());
    files.add(Path.of(architectureField.get()));
    circuits().forEach(circuit -> files.addAll(folder.inputsOf(circuit).values()));
    return files;
  }

  @Override
  Optional<String> problemWith(IProject project) {
    if (!new File(folderField.get()).isDirectory()) {
      return Optional.of("Choose a folder that exists.");
    }
    if (!netlistField.get().isEmpty() && !new File(netlistField.get()).isFile()) {
      return Optional.of("There is no file " + netlistField.get() + ".");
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
    List<String> names = new ArrayList<>();
    filesToCopy().forEach(file -> names.add(file.getFileName().toString()));
    circuits().forEach(circuit -> names.add(RunRequest.nameOf(circuit) + ".kiln"));
    return clash(project, names);
  }

  @Override
  Filler filler() {
    Set<Path> files = filesToCopy();
    List<Path> circuits = circuits();
    String architecture = new File(architectureField.get()).getName();
    return (project, monitor) -> {
      SubMonitor progress = SubMonitor.convert(monitor, "Copying", files.size());
      for (Path file : files) {
        progress.split(1);
        copy(file, project);
      }
      List<IFile> designs = new ArrayList<>();
      for (Path circuit : circuits) {
        designs.add(createDesign(project, circuit, architecture));
      }
      return designs.get(0);
    };
  }

  private IFile createDesign(IProject project, Path circuit, String architecture)
      throws CoreException {
    IFile design = DesignEdits.unused(project, RunRequest.nameOf(circuit), ".kiln");
    DesignText text =
        DesignEdits.newDesign()
            .setInput("circuit", List.of(circuit.getFileName().toString()))
            .setInput("architecture", List.of(architecture));
    LaunchSettings given = LaunchSettings.of(design);
    Map<InputRole, Path> inputs = folder.inputsOf(circuit);
    for (Map.Entry<InputRole, Path> input : inputs.entrySet()) {
      String name = input.getValue().getFileName().toString();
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
