package org.kilneda.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.FilePicker;

/** Makes a design of a circuit. Files from outside the project are copied into it. */
public final class NewDesignWizard extends ProjectWizard {
  public static final String ID = Icons.BUNDLE + ".designWizard";

  private static final String STARTER =
      """
      # A flip-flop that toggles while "enable" is high. Replace it with a netlist of your own.
      .model toggle
      .inputs clk enable
      .outputs q
      .names enable q d
      10 1
      01 1
      .latch d q re clk 0
      .end
      """;

  /** By their keys in the design file. */
  private final Map<String, Field> inputs = new LinkedHashMap<>();

  private Field name;

  public NewDesignWizard() {
    super(
        "Kiln Design",
        "Make a design of a circuit. Files from outside the project are copied into it.");
  }

  @Override
  void createFields(Composite grid) {
    name =
        new Field(grid, "Name", List.of(), "of the design and its results").onChange(this::suggest);
    input(
        "circuit",
        new Field(
            grid, "Circuit", List.of(), "BLIF or Verilog; if empty, a small netlist to start from"),
        FilePicker.CIRCUITS);
    input(
        "architecture",
        new Field(grid, "Architecture", Architectures.names(), "the built-in default"),
        FilePicker.XML);
    input(
        InputRole.SDC.key(),
        new Field(grid, "Timing constraints", List.of(), "none; an SDC file"),
        FilePicker.SDC);
    inputs
        .get("circuit")
        .onChange(
            file -> {
              if (name.get().isEmpty() && new File(file).isFile()) {
                name.set(RunRequest.nameOf(Path.of(file)));
                suggest(name.get());
              }
              Field architecture = inputs.get("architecture");
              if (architecture.get().isEmpty()
                  && new File(file).isFile()
                  && Synthesis.takes(Path.of(file))) {
                architecture.set(BuiltInArchitectures.RTL);
              }
            });
  }

  private void input(String key, Field field, String patterns) {
    field.browse(
        () ->
            FilePicker.file(getShell(), "Choose the " + key + " file", patterns, Optional.empty())
                .map(Path::toString));
    inputs.put(key, field.onChange(value -> validate()));
  }

  /** Returns the inputs that name files. */
  private Map<String, File> files() {
    Map<String, File> files = new LinkedHashMap<>();
    inputs.forEach(
        (key, field) -> {
          if (!field.get().isEmpty() && !Architectures.names().contains(field.get())) {
            files.put(key, new File(field.get()).getAbsoluteFile());
          }
        });
    return files;
  }

  private static boolean isIn(IProject project, File file) {
    return project.getLocation() != null && project.getLocation().isPrefixOf(IPath.fromFile(file));
  }

  @Override
  Optional<String> problemWith(IProject project) {
    if (!ResourcesPlugin.getWorkspace().validateName(name.get(), IResource.FILE).isOK()) {
      return Optional.of("Give the design a name that a file can have.");
    }
    List<String> made = new ArrayList<>(List.of(name.get() + ".kiln"));
    if (!files().containsKey("circuit")) {
      made.add(name.get() + ".blif");
    }
    for (File file : files().values()) {
      if (!file.isFile()) {
        return Optional.of("There is no file " + file + ".");
      }
      if (!isIn(project, file)) {
        made.add(file.getName());
      }
    }
    return clash(project, made);
  }

  @Override
  Filler filler() {
    String stem = name.get();
    String architecture = inputs.get("architecture").get();
    Map<String, File> files = files();
    return (project, monitor) -> {
      IFile design = project.getFile(stem + ".kiln");
      DesignText text = DesignEdits.newDesign();
      if (!files.containsKey("circuit")) {
        DesignEdits.write(project.getFile(stem + ".blif"), STARTER);
        text.setInput("circuit", List.of(stem + ".blif"));
      }
      if (Architectures.names().contains(architecture)) {
        text.setInput("architecture", List.of(architecture));
      }
      for (Map.Entry<String, File> input : files.entrySet()) {
        File file = input.getValue();
        if (!isIn(project, file)) {
          copy(file.toPath(), project);
        }
        text.setInput(
            input.getKey(),
            List.of(
                isIn(project, file)
                    ? DesignEdits.relative(design, file.toPath())
                    : file.getName()));
      }
      DesignEdits.write(design, text.toString());
      return design;
    };
  }
}
