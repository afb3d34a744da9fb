package org.kilneda.flow.sweep;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;

/** The options of a sweep itself, as against those of its runs. */
public final class SweepOptions {
  /** Where the runs are made. */
  public enum Place {
    LOCAL,
    SLURM
  }

  public static final Option<Integer> SEEDS =
      Option.of(
          "seeds",
          new OptionType.WholeNumber(1, SweepPlan.MAX_RUNS),
          1,
          "Make each run with the seeds from 1 to this.");
  public static final Option<Place> EXECUTOR =
      Option.of(
          "executor",
          new OptionType.Choice<>(List.of(Place.values())),
          Place.LOCAL,
          "Run on this machine's processors, or as job arrays of Slurm.");
  public static final Option<Integer> JOBS =
      Option.optional(
              "jobs",
              new OptionType.WholeNumber(1, 100_000),
              "The most runs at once. Unless set, one for each processor, or as many as Slurm"
                  + " starts; give 1 to compare times.")
          .labelled("Runs at once");
  public static final Option<Integer> TIME_LIMIT =
      Option.optional(
              "time-limit",
              new OptionType.WholeNumber(1, 100_000_000),
              "The seconds after which a run is killed. Slurm rounds them up to minutes.")
          .labelled("Time limit (s)");
  public static final Option<Integer> MEMORY_LIMIT =
      Option.optional(
              "memory-limit",
              new OptionType.WholeNumber(16, 100_000_000),
              "The heap of a run, in MiB. Slurm is asked for that, and what Java needs besides.")
          .labelled("Memory limit (MiB)");
  public static final Option<String> PARTITION =
      Option.optional("partition", new OptionType.Name(), "The partition of Slurm to submit to.")
          .labelled("Slurm partition");

  public static final List<Option<?>> ALL =
      List.of(SEEDS, EXECUTOR, JOBS, TIME_LIMIT, MEMORY_LIMIT, PARTITION);

  private SweepOptions() {}

  /**
   * Returns what makes the runs.
   *
   * @throws InputException if the options contradict each other
   */
  public static JobExecutor executorOf(Options options) {
    if (options.get(EXECUTOR) == Place.SLURM) {
      return new SlurmExecutor(options);
    }
    if (options.isSet(PARTITION)) {
      throw usageError("a partition is given, but the runs are local", "Add --executor slurm.");
    }
    return new LocalExecutor(
        options.find(JOBS).orElse(Runtime.getRuntime().availableProcessors()),
        options.find(TIME_LIMIT).map(Duration::ofSeconds));
  }

  /**
   * Reads some texts of the form {@code KEY=V1,V2}.
   *
   * @throws InputException if one is malformed
   */
  public static Map<String, List<String>> variedBy(List<String> texts) {
    Map<String, List<String>> varied = new LinkedHashMap<>();
    for (String text : texts) {
      String[] pair = text.split("=", 2);
      if (pair.length < 2) {
        throw usageError(
            "--vary is given \"" + text + "\", which has no values", "Write KEY=V1,V2.");
      }
      List<String> values =
          Arrays.stream(pair[1].split(pair[1].contains(";") ? ";" : ","))
              .map(String::strip)
              .distinct()
              .toList();
      String key = pair[0].strip();
      if (key.equals("arch")) {
        throw usageError("the architecture is not an option", "To compare several, repeat --arch.");
      }
      if (values.isEmpty() || varied.put(key, values) != null) {
        throw usageError(
            "\"" + key + (values.isEmpty() ? "\" is varied over nothing" : "\" is varied twice"),
            "List all its values once.");
      }
    }
    return varied;
  }

  private static InputException usageError(String cause, String remedy) {
    return new InputException("usage.arguments", Location.NONE, cause, remedy);
  }
}
