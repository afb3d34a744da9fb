package org.kilneda.launch.run;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.Moves;
import org.kilneda.launch.WorkspaceFiles;

/**
 * What a launch configuration says: a design, and the arguments of {@code kiln run} that override
 * it.
 *
 * <p>Each value is the text that follows a flag, keyed by the flag without its dashes. A path is a
 * workspace path such as {@code /alu/alu.sdc}, or {@code file:} and a path outside the workspace.
 */
public record LaunchSettings(SortedMap<String, String> values) {
  public static final String TYPE = LaunchPlugin.ID + ".run";
  public static final String DESIGN = "design";
  public static final String ARCHITECTURE = "arch";
  public static final String OUT = "out";

  /** The fix file of a partitioning. */
  public static final String FIX = "fix";

  public static final String OUTSIDE = "file:";

  private static final List<String> PART_KEYS =
      List.of(CircuitPart.Kind.FILE_LIST.key(), CircuitPart.Kind.INCLUDE.key());
  private static final String PREFIX = "org.kilneda.";
  private static final String VERSION = "version";
  private static final String FORMAT_VERSION = "1";
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./=,:+@-]+");

  /** Finds the files that the settings name. */
  @FunctionalInterface
  public interface Resolver {
    Resolver WORKSPACE =
        path ->
            WorkspaceFiles.pathOf(
                path.segmentCount() == 1
                    ? WorkspaceFiles.root().getProject(path.segment(0))
                    : WorkspaceFiles.root().getFile(path));

    /** Returns the place on disk of a workspace path, which has at least its project. */
    Path resolve(IPath workspacePath);
  }

  public LaunchSettings {
    values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
  }

  /** Returns the settings that run a design as it is. */
  public static LaunchSettings of(IFile design) {
    return new LaunchSettings(new TreeMap<>(Map.of(DESIGN, design.getFullPath().toString())));
  }

  public static LaunchSettings of(ILaunchConfiguration configuration) throws CoreException {
    return of(configuration.getAttributes());
  }

  /** Returns the settings among the attributes of a configuration. */
  public static LaunchSettings of(Map<String, Object> attributes) {
    SortedMap<String, String> values = new TreeMap<>();
    attributes.forEach(
        (key, value) -> {
          if (key.startsWith(PREFIX)) {
            values.put(key.substring(PREFIX.length()), String.valueOf(value));
          }
        });
    values.remove(VERSION, FORMAT_VERSION);
    return new LaunchSettings(values);
  }

  /** Makes a configuration say this and nothing else. */
  public void applyTo(ILaunchConfigurationWorkingCopy configuration) throws CoreException {
    for (String key : of(configuration).values.keySet()) {
      if (!values.containsKey(key)) {
        configuration.removeAttribute(PREFIX + key);
      }
    }
    configuration.setAttribute(PREFIX + VERSION, FORMAT_VERSION);
    values.forEach((key, value) -> configuration.setAttribute(PREFIX + key, value));
    configuration.setMappedResources(design().map(file -> new IResource[] {file}).orElse(null));
  }

  /** Returns a value, or the empty text. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  /** Returns these settings with one changed; a blank value removes it. */
  public LaunchSettings with(String key, String value) {
    SortedMap<String, String> changed = new TreeMap<>(values);
    changed.compute(key, (same, old) -> value.isBlank() ? null : value.strip());
    return new LaunchSettings(changed);
  }

  /** Returns these settings after a file, a folder or a project has moved in the workspace. */
  LaunchSettings after(Moves moves) {
    SortedMap<String, String> changed = new TreeMap<>(values);
    changed.replaceAll(
        (key, value) ->
            namesFile(key)
                ? itemsOf(key).map(moves::apply).collect(Collectors.joining("; "))
                : value);
    return new LaunchSettings(changed);
  }

  /** Returns the design's file, which need not exist, if the settings name one in the workspace. */
  public Optional<IFile> design() {
    IPath path = IPath.fromPortableString(get(DESIGN));
    boolean isInWorkspace = !get(DESIGN).startsWith(OUTSIDE) && path.segmentCount() > 1;
    return isInWorkspace ? Optional.of(WorkspaceFiles.root().getFile(path)) : Optional.empty();
  }

  /**
   * Returns what to run.
   *
   * @throws InputException if a setting or the design file is wrong
   */
  public RunRequest request(Resolver files, DiagnosticSink diagnostics) {
    Options overrides = options();
    RunRequest request =
        RunRequest.of(
                Stream.concat(
                        parts(files).stream(),
                        Stream.of(new CircuitPart(CircuitPart.Kind.CIRCUIT, path(DESIGN, files))))
                    .toList(),
                diagnostics)
            .withOptions(overrides);
    if (values.containsKey(ARCHITECTURE)) {
      request = request.withArchitecture(argument(ARCHITECTURE, files));
    }
    for (InputRole role : InputRole.values()) {
      if (values.containsKey(role.key())) {
        request = request.withInput(role, path(role.key(), files));
      }
    }
    return request;
  }

  /** Returns the file lists and the include folders that are added to the design's. */
  List<CircuitPart> parts(Resolver files) {
    return PART_KEYS.stream()
        .flatMap(
            key ->
                itemsOf(key)
                    .map(
                        item ->
                            new CircuitPart(
                                CircuitPart.Kind.withKey(key).orElseThrow(),
                                with(key, item).path(key, files))))
        .toList();
  }

  /** Returns a key's value, or else each of the several that it has between semicolons. */
  private Stream<String> itemsOf(String key) {
    return PART_KEYS.contains(key) || DesignReader.ASSIGNMENT_KEYS.contains(key)
        ? Assignments.split(get(key)).stream()
        : Stream.of(get(key));
  }

  /**
   * Returns the options that are overridden.
   *
   * @throws InputException if one is unknown or has a wrong value
   */
  public Options options() {
    return options(FlowOptions.all());
  }

  Options options(List<Option<?>> known) {
    requireKnownVersion();
    Options options = Options.DEFAULTS;
    for (String key : values.keySet()) {
      if (!namesFile(key)) {
        options = options.withText(known, key, get(key), Location.NONE);
      }
    }
    return options;
  }

  /** Throws an {@link InputException} if a newer Kiln saved these settings. */
  public void requireKnownVersion() {
    if (values.containsKey(VERSION)) {
      throw new InputException(
          "launch.newer-version",
          Location.NONE,
          "the launch configuration has format version "
              + get(VERSION)
              + ", but this Kiln reads version "
              + FORMAT_VERSION,
          "Use a newer Kiln.");
    }
  }

  /** Returns the values that name an input which does not exist. */
  public List<String> missingInputs(Resolver files) {
    return values.keySet().stream()
        .filter(key -> isPath(key) && !key.equals(OUT))
        .flatMap(key -> itemsOf(key).filter(item -> !exists(key, with(key, item).path(key, files))))
        .toList();
  }

  private static boolean exists(String key, Path path) {
    return key.equals(InputRole.EARLIER_RUN.key()) || key.equals(CircuitPart.Kind.INCLUDE.key())
        ? Files.isDirectory(path)
        : Files.isRegularFile(path);
  }

  /** Returns the value that names a file or a folder: its workspace path, if it has one. */
  public static String valueOf(Path path) {
    IContainer[] found = WorkspaceFiles.root().findContainersForLocationURI(path.toUri());
    return found.length > 0 && found[0].getProject() != null && found[0].getProject().exists()
        ? found[0].getFullPath().toString()
        : OUTSIDE + path;
  }

  /** Returns the folder for the results: unless it is set, NAME.results beside the design. */
  public Path out(Resolver files) {
    return out(".results", files);
  }

  /** Returns the folder for the results: unless it is set, NAME and an ending beside the design. */
  Path out(String ending, Resolver files) {
    Path design = path(DESIGN, files);
    return values.containsKey(OUT)
        ? path(OUT, files)
        : design.resolveSibling(RunRequest.nameOf(design) + ending);
  }

  /** Returns the same run as a command for a POSIX shell. */
  public String commandLine(Resolver files) {
    return commandLine("run", out(files), files);
  }

  String commandLine(String command, Path out, Resolver files) {
    List<String> words = new ArrayList<>(List.of("kiln", command));
    parts(files).forEach(part -> words.add(part.argument()));
    words.add(argument(DESIGN, files));
    for (String key : values.keySet()) {
      // The flag of a toggle takes no value, so it could not say "off".
      if (key.contains(".") || isToggle(key)) {
        words.addAll(List.of("--set", key + "=" + get(key)));
      } else if (!key.equals(DESIGN) && !key.equals(OUT) && !PART_KEYS.contains(key)) {
        itemsOf(key)
            .forEach(
                item -> words.addAll(List.of("--" + key, with(key, item).argument(key, files))));
      }
    }
    words.addAll(List.of("--out", out.toString()));
    return words.stream().map(LaunchSettings::quoted).collect(Collectors.joining(" "));
  }

  private static boolean isToggle(String key) {
    return FlowOptions.all().stream()
        .anyMatch(option -> option.key().equals(key) && option.type() instanceof OptionType.Toggle);
  }

  /** Returns the overrides in a few words, such as {@code effort=high, seed=2}. */
  public String describe() {
    return values.keySet().stream()
        .filter(key -> !key.equals(DESIGN))
        .map(key -> key + "=" + get(key))
        .collect(Collectors.joining(", "));
  }

  /** Returns whether the value of a key is a path, or in one case a built-in architecture. */
  private static boolean namesFile(String key) {
    return List.of(
                DESIGN,
                ARCHITECTURE,
                OUT,
                FIX,
                ReliabilityRequest.PROBABILITIES,
                ReliabilityRequest.FAULT_RATES)
            .contains(key)
        || PART_KEYS.contains(key)
        || Arrays.stream(InputRole.values()).anyMatch(role -> role.key().equals(key));
  }

  /** Returns a value as the command line would have it. */
  String argument(String key, Resolver files) {
    return isPath(key) ? path(key, files).toString() : get(key);
  }

  private boolean isPath(String key) {
    return namesFile(key)
        && !(key.equals(ARCHITECTURE) && Architectures.names().contains(get(key)));
  }

  Path path(String key, Resolver files) {
    String text = get(key);
    try {
      if (text.startsWith(OUTSIDE)) {
        return Path.of(text.substring(OUTSIDE.length())).toAbsolutePath();
      }
      IPath path = IPath.fromPortableString(text);
      if (path.isAbsolute() && path.segmentCount() > 0) {
        return files.resolve(path);
      }
    } catch (InvalidPathException e) {
      throw notAPath(key);
    }
    throw notAPath(key);
  }

  private InputException notAPath(String key) {
    return new InputException(
        "launch.path",
        Location.NONE,
        get(key).isEmpty()
            ? "no " + key + " is given"
            : "\"" + get(key) + "\" is not a path for " + key,
        "Write /PROJECT/FILE, or " + OUTSIDE + "PATH for a file outside the workspace.");
  }

  /** Returns the file that a key names, if it is set. */
  Optional<Path> givenPath(String key, Resolver files) {
    return Optional.of(key).filter(values::containsKey).map(given -> path(given, files));
  }

  static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
