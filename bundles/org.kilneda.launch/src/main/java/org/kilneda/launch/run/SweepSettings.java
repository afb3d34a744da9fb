package org.kilneda.launch.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.sweep.SweepOptions;
import org.kilneda.flow.sweep.SweepPlan;
import org.kilneda.launch.LaunchPlugin;

/** Reads {@link LaunchSettings} as the arguments of {@code kiln sweep}. */
public record SweepSettings(LaunchSettings settings, LaunchSettings.Resolver files) {
  public static final String TYPE = LaunchPlugin.ID + ".sweep";

  /** Paths, with semicolons between them. */
  public static final String MORE_CIRCUITS = "more-circuits";

  public static final String MORE_ARCHITECTURES = "more-architectures";

  /** Texts of the form {@code KEY=V1,V2}, with blanks between them. */
  public static final String VARY = "vary";

  private LaunchSettings plain() {
    return settings.with(MORE_CIRCUITS, "").with(MORE_ARCHITECTURES, "").with(VARY, "");
  }

  private Stream<String> itemsOf(String key, String separator) {
    return Arrays.stream(settings.get(key).split(separator)).filter(item -> !item.isBlank());
  }

  /** Returns each item of a list as the value of a key would be on the command line. */
  private List<String> argumentsOf(String listKey, String key) {
    return itemsOf(listKey, ";")
        .map(item -> settings.with(key, item).argument(key, files))
        .toList();
  }

  public Options options() {
    return plain()
        .options(Stream.concat(FlowOptions.all().stream(), SweepOptions.ALL.stream()).toList());
  }

  /**
   * Returns what to run.
   *
   * @throws InputException if a setting is wrong
   */
  public SweepPlan plan() {
    List<Path> circuits =
        Stream.concat(
                Stream.of(settings.path(LaunchSettings.DESIGN, files)),
                argumentsOf(MORE_CIRCUITS, LaunchSettings.DESIGN).stream().map(Path::of))
            .toList();
    List<String> architectures =
        new ArrayList<>(argumentsOf(MORE_ARCHITECTURES, LaunchSettings.ARCHITECTURE));
    if (!settings.get(LaunchSettings.ARCHITECTURE).isEmpty()) {
      architectures.add(0, settings.argument(LaunchSettings.ARCHITECTURE, files));
    }
    return new SweepPlan(
        circuits,
        architectures,
        options().get(SweepOptions.SEEDS),
        SweepOptions.variedBy(itemsOf(VARY, "\\s+").toList()),
        options(),
        Map.of(),
        settings.parts(files));
  }

  public Path out() {
    return settings.out(".sweep", files);
  }

  public String commandLine() {
    List<String> more = new ArrayList<>(argumentsOf(MORE_CIRCUITS, LaunchSettings.DESIGN));
    argumentsOf(MORE_ARCHITECTURES, LaunchSettings.ARCHITECTURE)
        .forEach(name -> more.addAll(List.of("--arch", name)));
    itemsOf(VARY, "\\s+").forEach(item -> more.addAll(List.of("--vary", item)));
    return plain().commandLine("sweep", out(), files)
        + more.stream()
            .map(word -> " " + LaunchSettings.quoted(word))
            .collect(Collectors.joining());
  }
}
