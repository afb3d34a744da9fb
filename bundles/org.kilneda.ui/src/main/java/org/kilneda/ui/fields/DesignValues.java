package org.kilneda.ui.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** The values of a design file as fields show them. */
public final class DesignValues {
  private DesignValues() {}

  /** Returns the values by key. Those of a key that is repeated have semicolons between them. */
  public static Map<String, String> of(Design design) {
    List<Setting> settings = new ArrayList<>(design.getCircuits());
    Collections.addAll(
        settings,
        design.getArchitecture(),
        design.getMapping(),
        design.getSdc(),
        design.getConstraints(),
        design.getVariation(),
        design.getGrid());
    settings.addAll(design.getOptions());
    return settings.stream()
        .filter(Objects::nonNull)
        .collect(
            Collectors.toMap(
                Setting::getKey, DesignValues::textOf, (first, second) -> first + "; " + second));
  }

  private static String textOf(Setting setting) {
    return DesignReader.ASSIGNMENT_KEYS.contains(setting.getKey())
        ? Assignments.joined(List.of(setting.getValue()))
        : setting.getValue();
  }

  /** Returns the key that a design file has for a key of a launch configuration. */
  public static String keyOf(String launchKey) {
    return launchKey.equals(LaunchSettings.ARCHITECTURE)
        ? InputSpecs.ARCHITECTURE.key()
        : launchKey;
  }

  /** Returns the values that a flow gives to the options that are not set, by key. */
  public static Map<String, String> presetOf(String flow) {
    return CommonOptions.FLOW
        .type()
        .parse(flow)
        .map(chosen -> Options.DEFAULTS.with(CommonOptions.FLOW, chosen).preset())
        .orElse(Map.of());
  }
}
