package org.kilneda.ui.fields;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.flow.InputRole;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.launch.run.LaunchSettings;

/** The settings that several kinds of launch configuration share. */
public final class LaunchSpecs {
  public static final SettingSpec ARCHITECTURE =
      InputSpecs.architecture(LaunchSettings.ARCHITECTURE);

  private LaunchSpecs() {}

  /**
   * Describes the main input, which is a design, a circuit, or a file that has one of some more
   * patterns.
   */
  public static SettingSpec design(String label, String morePatterns) {
    return SettingSpec.ofPath(
        LaunchSettings.DESIGN,
        label,
        FilePicker.one(morePatterns + "*.kiln;" + FilePicker.CIRCUITS),
        "/PROJECT/FILE",
        "A path in the workspace, or file: and a path outside it.");
  }

  /** Describes the folder for the results, which by default is named after the design. */
  public static SettingSpec results(String ending) {
    return SettingSpec.ofPath(
        LaunchSettings.OUT,
        "Results folder",
        FilePicker.FOLDER,
        "NAME" + ending + ", beside the design",
        "Where the results and the reports are written.");
  }

  /** Returns all that the configuration of a run can say. */
  public static List<SettingSpec> ofRun() {
    return Stream.of(
            List.of(design("Design or circuit", ""), ARCHITECTURE, results(".results")),
            Arrays.stream(InputRole.values()).map(InputSpecs::of).toList(),
            List.of(InputSpecs.FILE_LIST, InputSpecs.INCLUDE),
            OptionFields.ofRun())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns whether the value of a key is added to the design's, and does not replace it. */
  public static boolean adds(String key) {
    return DesignReader.CIRCUIT_KEYS.contains(key) || DesignReader.ASSIGNMENT_KEYS.contains(key);
  }
}
