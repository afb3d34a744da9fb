package org.kilneda.flow.sweep;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.progress.Progress;

/** What Kiln asks of Slurm, and how it reads the answers. */
record Slurm(SlurmCommands commands, Progress progress) {
  /**
   * A job array. Kiln chooses the name, so it knows the array before Slurm does.
   *
   * @param clusters the one or several where it may be; empty for the local one
   */
  record Array(String name, String clusters) {}

  /** One run's place in an array. */
  record Task(Array array, int index) {
    private static final Pattern FORM = Pattern.compile("(kiln-[0-9a-f-]+) ([0-9]{1,9}) ?(\\S*)");

    static Optional<Task> parse(String text) {
      return Optional.of(FORM.matcher(text))
          .filter(Matcher::matches)
          .map(
              form ->
                  new Task(
                      new Array(form.group(1), form.group(3)), Integer.parseInt(form.group(2))));
    }

    @Override
    public String toString() {
      return (array.name + " " + index + " " + array.clusters).strip();
    }
  }

  /**
   * What the queue says of a task.
   *
   * @param job Slurm's number for its array
   * @param reason why it waits
   */
  record Status(String job, String state, String reason) {
    private static final Set<String> ENDED =
        Set.of("CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "OUT_OF_MEMORY", "TIMEOUT");
    private static final Set<String> INTERRUPTED = Set.of("BOOT_FAIL", "NODE_FAIL", "PREEMPTED");

    /** Holds, and limits that a job breaks by itself, however empty the cluster is. */
    private static final Pattern LASTING =
        Pattern.compile(
            "^Partition|[Hh]eld|Hold|NeverSatisfied|BadConstraints|^Invalid|NotAllowed|PerJob"
                + "|PerNode|^QOSMin|MaxMemPerLimit|ReservationDeleted|Grp(?!.*Run).*(Minutes|Wall)");

    /** A state that is not known to be an end, such as SUSPENDED or REQUEUED, is a live one. */
    boolean isLive() {
      return !ENDED.contains(state) && !mayBeRequeued();
    }

    boolean mayBeRequeued() {
      return INTERRUPTED.contains(state);
    }

    /** Returns whether it waits for something that will not come unless somebody acts. */
    boolean isStuck() {
      return state.equals("PENDING") && LASTING.matcher(reason).find()
          || state.matches(".*_HOLD|SPECIAL_EXIT");
    }

    /** Returns what holds it up. Slurm's schedulers differ in how exactly they name a limit. */
    String why() {
      if (reason.equals("PartitionConfig")) {
        return reason + ", which stands for any limit of its partition, such as PartitionTimeLimit";
      }
      return state.equals("PENDING") ? reason : state;
    }
  }

  /** Returns the clusters that the user's variables send jobs to; empty for the local one. */
  String chosenClusters() {
    Map<String, String> variables = commands.environment();
    return variables.getOrDefault("SLURM_CLUSTERS", variables.getOrDefault("SBATCH_CLUSTERS", ""));
  }

  /** Returns the most tasks that the site allows in one array, if it tells. */
  Optional<Integer> arrayLimit() {
    try {
      return Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})")
          .matcher(ask("scontrol", chosenClusters(), "show", "config"))
          .results()
          .map(found -> Integer.parseInt(found.group(1)))
          .min(Integer::compare);
    } catch (InputException untold) {
      return Optional.empty();
    }
  }

  /**
   * An array that Slurm has taken.
   *
   * @param job its number
   */
  record Receipt(Array array, String job) {}

  /** Submits a script. It is not given up halfway, which would leave an array unaccounted for. */
  Receipt submit(Array array, List<String> flags, String script) {
    List<String> all =
        Stream.concat(Stream.of("--parsable", "--job-name=" + array.name), flags.stream()).toList();
    String answer = commands.call("sbatch", on(array.clusters, all), script, () -> {});
    Matcher receipt = Pattern.compile("(?m)^([0-9]+)(?:;(\\S+))?$").matcher(answer);
    if (!receipt.find()) {
      throw SlurmCommands.failure("sbatch", answer);
    }
    return new Receipt(
        receipt.group(2) == null ? array : new Array(array.name, receipt.group(2)),
        receipt.group(1));
  }

  /** Returns the status of each task of some arrays that Slurm still remembers. */
  Map<Task, Status> statuses(Collection<Array> arrays) {
    Map<Task, Status> statuses = new HashMap<>();
    arrays.stream()
        .collect(
            Collectors.groupingBy(
                Array::clusters, Collectors.mapping(Array::name, Collectors.toSet())))
        .forEach((clusters, names) -> statuses.putAll(statusesOn(clusters, names)));
    return statuses;
  }

  private Map<Task, Status> statusesOn(String clusters, Set<String> names) {
    String listing =
        ask(
            "squeue",
            clusters,
            "--noheader",
            "--array",
            "--all",
            "--states=all",
            "--name=" + String.join(",", names),
            "--format=%j %K|%F|%T|%r");
    Map<Task, Status> statuses = new HashMap<>();
    for (String line : listing.lines().toList()) {
      String[] cells = line.strip().split("\\|", 4);
      if (cells.length == 4) {
        Task.parse(cells[0] + " " + clusters)
            .ifPresent(task -> statuses.put(task, new Status(cells[1], cells[2], cells[3])));
      }
    }
    // If one of several clusters does not answer, squeue says so but succeeds.
    if (statuses.isEmpty() && listing.contains("error")) {
      throw SlurmCommands.failure("squeue", listing);
    }
    return statuses;
  }

  /** Returns whether the user has any job in the queue, of this sweep or not. */
  boolean hasJobsOn(String clusters) {
    return ask("squeue", clusters, "--noheader", "--all", "--me", "--format=%A")
        .lines()
        .anyMatch(line -> line.strip().matches("[0-9]+"));
  }

  void cancel(Array array) {
    commands.call("scancel", on(array.clusters, List.of("--name=" + array.name)), "", () -> {});
  }

  private String ask(String program, String clusters, String... flags) {
    return commands.call(
        program,
        on(clusters, List.of(flags)),
        "",
        () -> {
          if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
        });
  }

  private static List<String> on(String clusters, List<String> flags) {
    return clusters.isEmpty()
        ? flags
        : Stream.concat(Stream.of("--clusters=" + clusters), flags.stream()).toList();
  }
}
