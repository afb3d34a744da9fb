package org.kilneda.launch.run;

import java.nio.file.Path;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.PartitionFiles;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.flow.partition.PartitionRequest;
import org.kilneda.launch.LaunchPlugin;

/** Reads {@link LaunchSettings} as the arguments of {@code kiln partition}. */
public record PartitionSettings(LaunchSettings settings, LaunchSettings.Resolver files) {
  public static final String TYPE = LaunchPlugin.ID + ".partition";

  /**
   * Returns what to partition.
   *
   * @throws InputException if a setting is wrong
   */
  public PartitionRequest request() {
    return new PartitionRequest(
        settings.path(LaunchSettings.DESIGN, files),
        settings.givenPath(LaunchSettings.FIX, files),
        given(LaunchSettings.ARCHITECTURE).map(key -> settings.argument(key, files)),
        settings.options(PartitionOptions.ALL));
  }

  /** Returns the file for the result. */
  public Path out() {
    return given(LaunchSettings.OUT)
        .map(key -> settings.path(key, files))
        .orElseGet(() -> PartitionFiles.defaultFor(request()));
  }

  public String commandLine() {
    return settings.commandLine("partition", out(), files);
  }

  private Optional<String> given(String key) {
    return Optional.of(key).filter(settings.values()::containsKey);
  }
}
