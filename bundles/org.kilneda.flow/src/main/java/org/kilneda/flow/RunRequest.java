package org.kilneda.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** What to run: the input files and the options. It is immutable. */
public final class RunRequest {
  private static final String DESIGN_EXTENSION = ".kiln";

  private final String name;
  private final Path circuit;
  private final String architecture;
  private final Map<InputRole, Path> inputs;
  private final Options options;

  private RunRequest(
      String name,
      Path circuit,
      String architecture,
      Map<InputRole, Path> inputs,
      Options options) {
    this.name = name;
    this.circuit = circuit;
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
    String name = stem(file);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(DESIGN_EXTENSION)) {
      return new RunRequest(name, file, BuiltInArchitectures.DEFAULT, Map.of(), Options.DEFAULTS);
    }
    Design design = DesignReader.read(file, diagnostics);
    Path circuit = DesignPaths.existing(design, design.getCircuit());
    return new RunRequest(
        name, circuit, architectureOf(design), inputsOf(design), optionsOf(design));
  }

  private static Map<InputRole, Path> inputsOf(Design design) {
    Map<InputRole, Path> inputs = new EnumMap<>(InputRole.class);
    if (design.getSdc() != null) {
      inputs.put(InputRole.SDC, DesignPaths.existing(design, design.getSdc()));
    }
    if (design.getConstraints() != null) {
      inputs.put(InputRole.CONSTRAINTS, DesignPaths.existing(design, design.getConstraints()));
    }
    return inputs;
  }

  private static String architectureOf(Design design) {
    Setting setting = design.getArchitecture();
    if (setting == null) {
      return BuiltInArchitectures.DEFAULT;
    }
    return BuiltInArchitectures.names().contains(setting.getValue())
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
      options = FlowOptions.set(options, setting.getKey(), setting.getValue(), where);
    }
    return options;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
      name = name.substring(0, name.length() - ".gz".length());
    }
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Returns this request on a built-in architecture, or on the one in a file. */
  public RunRequest withArchitecture(String nameOrFile) {
    return new RunRequest(name, circuit, nameOrFile, inputs, options);
  }

  public RunRequest withInput(InputRole role, Path file) {
    Map<InputRole, Path> changed = new EnumMap<>(InputRole.class);
    changed.putAll(inputs);
    changed.put(role, file);
    return new RunRequest(name, circuit, architecture, changed, options);
  }

  /** Returns this request with all that is set in {@code overrides} taken from there. */
  public RunRequest withOptions(Options overrides) {
    return new RunRequest(name, circuit, architecture, inputs, options.overriddenBy(overrides));
  }

  public <T> RunRequest with(Option<T> option, T value) {
    return withOptions(Options.DEFAULTS.with(option, value));
  }

  /**
   * Returns what the result files are called: the design's or circuit's file name, less its end.
   */
  public String name() {
    return name;
  }

  public Path circuit() {
    return circuit;
  }

  /** Returns the name of a built-in architecture, or a file. */
  public String architecture() {
    return architecture;
  }

  public Optional<Path> input(InputRole role) {
    return Optional.ofNullable(inputs.get(role));
  }

  public Options options() {
    return options;
  }
}
