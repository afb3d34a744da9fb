package org.kilneda.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.explore.fabric.Island;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.flow.synthesis.CircuitFiles;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.flow.synthesis.VerilogDesign;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.bookshelf.BookshelfReader;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.formats.variation.Variations;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** What to run: the input files and the options. It is immutable. */
public final class RunRequest {
  /** Ends the name of a synthesised netlist, which thus goes by the name of its design. */
  public static final String SYNTHESIZED_EXTENSION = ".synth.blif";

  private static final String DESIGN_EXTENSION = ".kiln";

  private final String name;
  private final Optional<Path> designFile;
  private final CircuitFiles circuits;
  private final String architecture;
  private final Map<InputRole, Path> inputs;
  private final Options options;

  private RunRequest(
      String name,
      Optional<Path> designFile,
      CircuitFiles circuits,
      String architecture,
      Map<InputRole, Path> inputs,
      Options options) {
    this.name = name;
    this.designFile = designFile;
    this.circuits = circuits;
    this.architecture = architecture;
    this.inputs = inputs;
    this.options = options;
  }

  /**
   * Starts from a design file if the name ends in {@code .kiln}, and otherwise from a circuit, on
   * the default architecture.
   *
   * @throws InputException if a design file is wrong
   */
  public static RunRequest of(Path file, DiagnosticSink diagnostics) {
    if (!isDesignFile(file)) {
      return of(List.of(new CircuitPart(CircuitPart.Kind.CIRCUIT, file)), diagnostics);
    }
    Design design = DesignReader.read(file, diagnostics);
    return new RunRequest(
        nameOf(file),
        Optional.of(file),
        circuitsOf(design, file),
        architectureOf(design),
        inputsOf(design),
        optionsOf(design));
  }

  /**
   * Starts from the parts of a circuit, in the order in which they are read. One of them may be a
   * design file, which the others add to.
   *
   * @throws InputException if they name no circuit, or do not go together
   */
  public static RunRequest of(List<CircuitPart> parts, DiagnosticSink diagnostics) {
    CircuitPart principal = CircuitPart.principalOf(parts).orElseThrow(CircuitPart::noneGiven);
    if (!isDesignFile(principal.path())) {
      return new RunRequest(
              nameOf(principal.path()),
              Optional.empty(),
              CircuitFiles.none(Path.of("")),
              BuiltInArchitectures.DEFAULT,
              Map.of(),
              Options.DEFAULTS)
          .withParts(parts);
    }
    RunRequest request = of(principal.path(), diagnostics);
    for (CircuitPart part : parts) {
      request = part.equals(principal) ? request : request.withPart(part);
    }
    return request;
  }

  private static boolean isDesignFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(DESIGN_EXTENSION);
  }

  private static CircuitFiles circuitsOf(Design design, Path file) {
    CircuitFiles files = CircuitFiles.none(file.resolveSibling(""));
    for (Setting setting : design.getCircuits()) {
      CircuitPart.Kind kind = CircuitPart.Kind.withKey(setting.getKey()).orElseThrow();
      Path path =
          kind == CircuitPart.Kind.INCLUDE
              ? DesignPaths.resolve(design, setting)
              : DesignPaths.existing(design, setting);
      files = files.with(new CircuitPart(kind, path), DesignPaths.locationOf(design, setting));
    }
    files.requireSource(file);
    return files;
  }

  private static Map<InputRole, Path> inputsOf(Design design) {
    Map<InputRole, Path> inputs = new EnumMap<>(InputRole.class);
    if (design.getMapping() != null) {
      inputs.put(InputRole.MAPPING, DesignPaths.existing(design, design.getMapping()));
    }
    if (design.getSdc() != null) {
      inputs.put(InputRole.SDC, DesignPaths.existing(design, design.getSdc()));
    }
    if (design.getConstraints() != null) {
      inputs.put(InputRole.CONSTRAINTS, DesignPaths.existing(design, design.getConstraints()));
    }
    Setting variation = design.getVariation();
    if (variation != null && !YieldOptions.isModel(variation.getValue())) {
      inputs.put(InputRole.VARIATION, DesignPaths.existing(design, variation));
    }
    return inputs;
  }

  private static String architectureOf(Design design) {
    Setting setting = design.getArchitecture();
    if (setting == null) {
      return BuiltInArchitectures.DEFAULT;
    }
    return Architectures.names().contains(setting.getValue())
        ? setting.getValue()
        : DesignPaths.existing(design, setting).toString();
  }

  private static Options optionsOf(Design design) {
    List<Setting> settings = new ArrayList<>(design.getOptions());
    if (design.getGrid() != null) {
      settings.add(0, design.getGrid());
    }
    Options options = Options.DEFAULTS;
    for (Setting setting : settings) {
      Location where = DesignPaths.locationOf(design, setting);
      boolean isAssignment = DesignReader.ASSIGNMENT_KEYS.contains(setting.getKey());
      String text =
          isAssignment ? Assignments.joined(List.of(setting.getValue())) : setting.getValue();
      options =
          overridden(options, FlowOptions.set(Options.DEFAULTS, setting.getKey(), text, where));
    }
    Setting variation = design.getVariation();
    if (variation != null && YieldOptions.isModel(variation.getValue())) {
      options =
          options.with(
              YieldOptions.MODEL,
              YieldOptions.modelOf(
                  variation.getValue(), DesignPaths.locationOf(design, variation)));
    }
    return options;
  }

  /** Overrides macros and parameters name by name, and any other option whole. */
  private static Options overridden(Options options, Options overrides) {
    Options merged = options.overriddenBy(overrides);
    for (Option<Map<String, String>> option : Synthesis.ASSIGNMENTS) {
      if (options.isSet(option) && overrides.isSet(option)) {
        Map<String, String> values = new HashMap<>(options.get(option));
        values.putAll(overrides.get(option));
        merged = merged.with(option, values);
      }
    }
    return merged;
  }

  /** Returns the {@link #name} of a request that starts from this file. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
      name = name.substring(0, name.length() - ".gz".length());
    }
    int dot =
        name.endsWith(SYNTHESIZED_EXTENSION)
            ? name.lastIndexOf(SYNTHESIZED_EXTENSION)
            : name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /**
   * Returns this request with one more Verilog file.
   *
   * @throws InputException if that file, or the circuit so far, is not Verilog
   */
  public RunRequest withSource(Path file) {
    return withPart(new CircuitPart(CircuitPart.Kind.CIRCUIT, file));
  }

  /**
   * Returns this request with one more Verilog file, file list or include folder.
   *
   * @throws InputException if that is wrong, or does not go with the circuit so far
   */
  public RunRequest withPart(CircuitPart part) {
    return new RunRequest(
        name, designFile, circuits.with(part, Location.NONE), architecture, inputs, options);
  }

  /** Returns this request, under the same name, with other parts in place of its circuit's. */
  public RunRequest withParts(List<CircuitPart> parts) {
    CircuitFiles files = CircuitFiles.none(circuits.base());
    for (CircuitPart part : parts) {
      files = files.with(part, Location.NONE);
    }
    files.requireSource(CircuitPart.principalOf(parts).orElseThrow().path());
    return new RunRequest(name, designFile, files, architecture, inputs, options);
  }

  /** Returns this request on a built-in architecture, or on the one in a file. */
  public RunRequest withArchitecture(String nameOrFile) {
    return new RunRequest(name, designFile, circuits, nameOrFile, inputs, options);
  }

  public RunRequest withInput(InputRole role, Path file) {
    Map<InputRole, Path> changed = new EnumMap<>(InputRole.class);
    changed.putAll(inputs);
    changed.put(role, file);
    return new RunRequest(name, designFile, circuits, architecture, changed, options);
  }

  /** Returns this request without the options and inputs that have some keys. */
  public RunRequest without(Collection<String> keys) {
    Options rest = Options.DEFAULTS;
    for (Option<?> option : FlowOptions.all()) {
      rest = options.isSet(option) && !keys.contains(option.key()) ? copy(option, rest) : rest;
    }
    Map<InputRole, Path> kept = new HashMap<>(inputs);
    kept.keySet().removeIf(role -> keys.contains(role.key()));
    return new RunRequest(name, designFile, circuits, architecture, kept, rest);
  }

  private <T> Options copy(Option<T> option, Options to) {
    return to.with(option, options.get(option));
  }

  public RunRequest withoutInput(InputRole role) {
    Map<InputRole, Path> rest = new HashMap<>(inputs);
    rest.remove(role);
    return new RunRequest(name, designFile, circuits, architecture, rest, options);
  }

  /**
   * Returns this request with all that is set in {@code overrides} taken from there. A model of
   * variation among them replaces a variation file.
   */
  public RunRequest withOptions(Options overrides) {
    RunRequest changed =
        new RunRequest(
            name, designFile, circuits, architecture, inputs, overridden(options, overrides));
    return overrides.isSet(YieldOptions.MODEL)
        ? changed.withoutInput(InputRole.VARIATION)
        : changed;
  }

  public <T> RunRequest with(Option<T> option, T value) {
    return withOptions(Options.DEFAULTS.with(option, value));
  }

  /**
   * Returns what the result files are called: the design's or first circuit's file name, less its
   * end.
   */
  public String name() {
    return name;
  }

  /** Returns the one netlist, or the Verilog files in the order in which they are read. */
  public List<Path> circuits() {
    return circuits.files().sources();
  }

  /** Returns the parts of the circuit as they were given. */
  public List<CircuitPart> parts() {
    return circuits.parts();
  }

  /** Returns what Yosys is to read, if the circuit goes through it. */
  public Optional<VerilogDesign> verilog() {
    return Synthesis.takes(circuits().get(0))
        ? Optional.of(VerilogDesign.of(circuits.files(), options, designFile))
        : Optional.empty();
  }

  /**
   * Returns the name of a built-in architecture, or a file. The generated one takes the place of
   * the default if any of its options is set.
   */
  public String architecture() {
    return architecture.equals(BuiltInArchitectures.DEFAULT)
            && Island.ALL.stream().anyMatch(options::isSet)
        ? Island.NAME
        : architecture;
  }

  /** Returns the file of edits beside the architecture's, if there is one. */
  public Optional<Path> fabricEdits() {
    return Architectures.names().contains(architecture)
        ? Optional.empty()
        : Optional.of(FabricEditFile.beside(Path.of(architecture))).filter(Files::exists);
  }

  /** Returns the files that the circuit and the architecture come from. */
  public List<Path> sourceFiles() {
    List<Path> files = new ArrayList<>(circuits());
    verilog().ifPresent(design -> files.addAll(design.furtherFiles()));
    if (Bookshelf.isFor(this)) {
      files.addAll(BookshelfReader.partsOf(circuits().get(0)).values());
    }
    if (!Architectures.names().contains(architecture)) {
      files.add(Path.of(architecture));
    }
    fabricEdits().ifPresent(files::add);
    return files;
  }

  /** Returns every file that the request names: its design file, its sources and its inputs. */
  public List<Path> inputFiles() {
    List<Path> files = new ArrayList<>(designFile.stream().toList());
    files.addAll(sourceFiles());
    for (InputRole role : EnumSet.complementOf(EnumSet.of(InputRole.EARLIER_RUN))) {
      input(role).ifPresent(files::add);
    }
    speedMap().ifPresent(files::add);
    files.addAll(sourcedConstraints());
    return files;
  }

  /** Returns the {@code .kiln} file that it starts from, if any. */
  public Optional<Path> designFile() {
    return designFile;
  }

  /** Returns the table that the variation file names. A pipe can be read only once, by the run. */
  public Optional<Path> speedMap() {
    return input(InputRole.VARIATION)
        .filter(Files::isRegularFile)
        .flatMap(Variations::tableNamedBy);
  }

  /** Returns the files that the SDC file sources, some of which may be missing. */
  public List<Path> sourcedConstraints() {
    return input(InputRole.SDC)
        .filter(Files::isRegularFile)
        .map(SdcReader::sourcedBy)
        .orElse(List.of());
  }

  public Optional<Path> input(InputRole role) {
    return Optional.ofNullable(inputs.get(role));
  }

  public Options options() {
    return options;
  }
}
