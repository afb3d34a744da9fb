package org.kilneda.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.InputSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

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

  private static final int LISTED = 6;
  private static final SettingSpec SDC = InputSpecs.of(InputRole.SDC);

  private final Map<SettingSpec, Field> inputs = new LinkedHashMap<>();
  private Field name;
  private Field top;
  private Label copied;
  private Copies copies = new Copies();

  public NewDesignWizard() {
    super(
        "Kiln Design",
        "Make a design of a circuit. Files from outside the project are copied into it.");
  }

  @Override
  void createFields(Composite grid) {
    name =
        new Field(grid, "Name", List.of(), "of the design and its results").onChange(this::suggest);
    addInput(grid, InputSpecs.CIRCUIT)
        .help("A netlist, Verilog files or a file list. If empty, a small netlist to start from.")
        .onChange(value -> propose());
    top =
        new Field(
            grid,
            Synthesis.TOP.label(),
            List.of(),
            "of Verilog; the one with the deepest hierarchy");
    addInput(grid, InputSpecs.INCLUDE)
        .setHint("of Verilog; only if included files are not beside it");
    addInput(grid, InputSpecs.ARCHITECTURE);
    addInput(grid, SDC);
    copied = Field.remark(grid, "");
  }

  private Field addInput(Composite grid, SettingSpec spec) {
    inputs.put(spec, input(grid, spec).onChange(value -> validate()));
    return inputs.get(spec);
  }

  /** Proposes a name and an architecture that suit the circuit. */
  private void propose() {
    List<File> files = filesOf(InputSpecs.CIRCUIT);
    if (files.isEmpty() || !files.stream().allMatch(File::isFile)) {
      return;
    }
    CircuitPart main = CircuitPart.principalOf(partsOf(InputSpecs.CIRCUIT)).orElseThrow();
    Field architecture = inputs.get(InputSpecs.ARCHITECTURE);
    if (architecture.get().isEmpty()
        && (main.kind() == CircuitPart.Kind.FILE_LIST || Synthesis.takes(main.path()))) {
      architecture.set(BuiltInArchitectures.RTL);
    }
    if (name.get().isEmpty()) {
      name.set(RunRequest.nameOf(main.path()));
      suggest(name.get());
    }
  }

  private List<File> filesOf(SettingSpec spec) {
    return spec.picker().orElseThrow().itemsOf(inputs.get(spec).get()).stream()
        .filter(item -> !spec.choices().contains(item))
        .map(item -> new File(item).getAbsoluteFile())
        .toList();
  }

  private List<CircuitPart> partsOf(SettingSpec spec) {
    CircuitPart.Kind kind = CircuitPart.Kind.withKey(spec.key()).orElseThrow();
    return filesOf(spec).stream().map(file -> new CircuitPart(kind, file.toPath())).toList();
  }

  private static boolean isIn(IProject project, Path file) {
    return project.getLocation() != null && project.getLocation().isPrefixOf(IPath.fromPath(file));
  }

  @Override
  Optional<String> problemWith(IProject project) {
    copied.setText("");
    if (!ResourcesPlugin.getWorkspace().validateName(name.get(), IResource.FILE).isOK()) {
      return Optional.of("Give the design a name that a file can have.");
    }
    for (SettingSpec spec : inputs.keySet()) {
      boolean takesFolders = spec.picker().orElseThrow().isForFolders();
      for (File file : filesOf(spec)) {
        if (!(takesFolders ? file.isDirectory() : file.isFile())) {
          return Optional.of("There is no " + (takesFolders ? "folder " : "file ") + file + ".");
        }
      }
    }
    return OptionFields.problemOf(() -> planCopies(project))
        .or(
            () -> {
              List<String> made = new ArrayList<>(List.of(name.get() + ".kiln"));
              made.addAll(copies.files());
              if (filesOf(InputSpecs.CIRCUIT).isEmpty()) {
                made.add(name.get() + ".blif");
              }
              return clash(project, made);
            });
  }

  /** Finds the files to copy, with what Verilog lists or includes and what SDC sources. */
  private void planCopies(IProject project) {
    copies = new Copies();
    List<CircuitPart> parts = new ArrayList<>(partsOf(InputSpecs.CIRCUIT));
    List<Path> outside =
        parts.stream().map(CircuitPart::path).filter(file -> !isIn(project, file)).toList();
    parts.addAll(partsOf(InputSpecs.INCLUDE));
    if (!outside.isEmpty()) {
      copies.add(
          outside,
          RunRequest.of(parts, DiagnosticSink.IGNORE).verilog().stream()
              .flatMap(
                  design ->
                      Stream.of(
                          design.files().sources(),
                          design.files().includeFolders(),
                          design.furtherFiles()))
              .flatMap(List::stream)
              .filter(file -> !isIn(project, file))
              .toList());
    }
    Stream.of(InputSpecs.ARCHITECTURE, SDC)
        .flatMap(spec -> filesOf(spec).stream())
        .map(File::toPath)
        .filter(file -> !isIn(project, file))
        .forEach(copies::add);
    List<String> files = copies.files();
    copied.setText(
        files.isEmpty()
            ? ""
            : LegacyActionTools.escapeMnemonics(
                "Copies "
                    + String.join(", ", files.subList(0, Math.min(LISTED, files.size())))
                    + (files.size() > LISTED
                        ? " and " + (files.size() - LISTED) + " more."
                        : ".")));
    copied.requestLayout();
  }

  @Override
  Optional<String> warning() {
    return copies.warning();
  }

  @Override
  Filler filler() {
    String stem = name.get();
    String architecture = inputs.get(InputSpecs.ARCHITECTURE).get();
    Optional<String> module = Optional.of(top.get()).filter(given -> !given.isEmpty());
    Map<String, List<File>> files = new LinkedHashMap<>();
    inputs.keySet().forEach(spec -> files.put(spec.key(), filesOf(spec)));
    files.values().removeIf(List::isEmpty);
    return (project, monitor) -> {
      IFile design = project.getFile(stem + ".kiln");
      DesignText text = DesignEdits.newDesign();
      if (!files.containsKey(InputSpecs.CIRCUIT.key())) {
        DesignEdits.write(project.getFile(stem + ".blif"), STARTER);
        text.setInput(InputSpecs.CIRCUIT.key(), List.of(stem + ".blif"));
      }
      if (Architectures.names().contains(architecture)) {
        text.setInput(InputSpecs.ARCHITECTURE.key(), List.of(architecture));
      }
      copies.copyTo(project, monitor);
      files.forEach(
          (key, named) ->
              text.setInput(
                  key,
                  named.stream()
                      .map(File::toPath)
                      .map(
                          file ->
                              copies.has(file)
                                  ? copies.targetOf(file)
                                  : DesignEdits.relative(design, file))
                      .toList()));
      DesignEdits.write(design, text.setOption(Synthesis.TOP.key(), module).toString());
      return design;
    };
  }
}
