package org.kilneda.launch.run;

import java.nio.file.Path;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.launch.LaunchPlugin;

/** Reads {@link LaunchSettings} as the arguments of {@code kiln reliability}. */
public record ReliabilitySettings(LaunchSettings settings, LaunchSettings.Resolver files) {
  public static final String TYPE = LaunchPlugin.ID + ".reliability";

  /**
   * Returns what to assess.
   *
   * @throws InputException if a setting is wrong
   */
  public ReliabilityRequest request() {
    return new ReliabilityRequest(
        settings.path(LaunchSettings.DESIGN, files),
        settings.givenPath(ReliabilityRequest.PROBABILITIES, files),
        settings.givenPath(ReliabilityRequest.FAULT_RATES, files),
        settings.options(ReliabilityRequest.known()));
  }

  public Path out() {
    return settings.out(".reliability", files);
  }

  public String commandLine() {
    return settings.commandLine("reliability", out(), files);
  }
}
