package org.kilneda.ui.launch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.SweepSettings;
import org.kilneda.ui.fields.DesignValues;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/**
 * The settings that the tabs of a launch dialog edit together, and what they would be if not set.
 */
final class LaunchDraft {
  private static final LaunchSettings EMPTY = new LaunchSettings(new TreeMap<>());

  private final List<SettingSpec> specs;
  private final Function<LaunchSettings, String> command;
  private final boolean inherits;
  private LaunchSettings settings = EMPTY;
  private Map<String, String> designed = Map.of();

  /**
   * Starts with nothing set.
   *
   * @param command returns the command line of some settings, or throws an {@link InputException}
   * @param inherits whether what is not set comes from the design file
   */
  LaunchDraft(List<SettingSpec> specs, Function<LaunchSettings, String> command, boolean inherits) {
    this.specs = specs;
    this.command = command;
    this.inherits = inherits;
  }

  List<SettingSpec> specs() {
    return specs;
  }

  LaunchSettings settings() {
    return settings;
  }

  void load(LaunchSettings stored) {
    settings = stored;
    readDesign();
  }

  void set(String key, String value) {
    settings = settings.with(key, value);
    if (key.equals(LaunchSettings.DESIGN)) {
      readDesign();
    }
  }

  private void readDesign() {
    try {
      designed =
          settings
              .design()
              .filter(file -> inherits && file.exists() && Designs.isDesign(file.getName()))
              .map(
                  file ->
                      DesignValues.of(
                          DesignReader.read(WorkspaceFiles.pathOf(file), DiagnosticSink.IGNORE)))
              .orElse(Map.of());
    } catch (InputException markedInTheDesign) {
      designed = Map.of();
    }
  }

  /** Returns what a setting is if the launch leaves it alone, and where that comes from. */
  String fallbackOf(SettingSpec spec) {
    String inDesign = designed.get(DesignValues.keyOf(spec.key()));
    if (inDesign != null) {
      return inDesign + ", from the design";
    }
    String key = CommonOptions.FLOW.key();
    String flow = settings.values().getOrDefault(key, designed.getOrDefault(key, ""));
    String preset = DesignValues.presetOf(flow).get(spec.key());
    return preset == null ? spec.unset() : preset + ", from the " + flow + " flow";
  }

  /** Returns what is wrong with a value of one setting. */
  Optional<String> problemWith(SettingSpec spec, String value) {
    return spec.picker()
        .map(
            picker ->
                picker.itemsOf(value).stream()
                    .flatMap(item -> problemWithPath(spec, item).stream())
                    .findFirst())
        .orElseGet(() -> spec.check().apply(value));
  }

  private static Optional<String> problemWithPath(SettingSpec spec, String value) {
    String key =
        switch (spec.key()) {
          case SweepSettings.MORE_CIRCUITS -> LaunchSettings.DESIGN;
          case SweepSettings.MORE_ARCHITECTURES -> LaunchSettings.ARCHITECTURE;
          default -> spec.key();
        };
    LaunchSettings alone = EMPTY.with(key, value);
    try {
      if (key.equals(LaunchSettings.OUT)) {
        alone.with(LaunchSettings.DESIGN, value).out(LaunchSettings.Resolver.WORKSPACE);
      }
      String noun = spec.picker().orElseThrow().isForFolders() ? "folder " : "file ";
      return alone.missingInputs(LaunchSettings.Resolver.WORKSPACE).stream()
          .findFirst()
          .map(path -> "There is no " + noun + path + ".");
    } catch (InputException e) {
      return Optional.of(
          "Write /PROJECT/FILE, or "
              + LaunchSettings.OUTSIDE
              + "PATH for what is outside the workspace.");
    }
  }

  /**
   * Returns what is wrong with one of some settings, after its name, or else with the launch as a
   * whole.
   */
  Optional<String> problemAmong(Collection<SettingSpec> some) {
    return OptionFields.problemOf(settings::requireKnownVersion)
        .or(() -> problemInFields(some))
        .or(
            () ->
                problemInFields(specs).isPresent()
                    ? Optional.empty()
                    : OptionFields.problemOf(() -> command.apply(settings)));
  }

  private Optional<String> problemInFields(Collection<SettingSpec> some) {
    return some.stream()
        .flatMap(
            spec ->
                problemWith(spec, settings.get(spec.key()))
                    .map(problem -> spec.title() + ": " + problem)
                    .stream())
        .findFirst();
  }

  /** Returns the same launch as a command, or the empty text if it is wrong. */
  String commandLine() {
    return problemAmong(specs).isEmpty() ? command.apply(settings) : "";
  }
}
