package org.kilneda.flow.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Slurm, through its own commands on the PATH. No shell sees their arguments. */
final class Slurm {
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "TIMEOUT");

  /**
   * A task of the array with a name. Kiln chooses the name, so it knows the task before Slurm does.
   */
  record Task(String array, int index) {
    static Optional<Task> parse(String text) {
      return text.matches("kiln-[0-9a-f-]+ [0-9]{1,9}")
          ? Optional.of(new Task(text.split(" ")[0], Integer.parseInt(text.split(" ")[1])))
          : Optional.empty();
    }

    @Override
    public String toString() {
      return array + " " + index;
    }
  }

  private Slurm() {}

  static boolean isActive(String state) {
    return state != null && !ENDED.contains(state);
  }

  /** Returns the most tasks that the site allows in one array. */
  static int arrayLimit() {
    Matcher limit =
        Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})")
            .matcher(call("", List.of("scontrol", "show", "config")));
    return limit
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** Submits a script, and returns the number of its job. */
  static String submit(List<String> flags, String script) {
    String answer =
        call(script, Stream.concat(Stream.of("sbatch", "--parsable"), flags.stream()).toList());
    return answer
        .lines()
        .map(line -> line.split(";")[0])
        .filter(line -> line.matches("[0-9]+"))
        .findFirst()
        .orElseThrow(() -> failure("sbatch", answer));
  }

  /** Returns the state of each task of some arrays that Slurm still remembers. */
  static Map<Task, String> states(Set<String> arrays) {
    Map<Task, String> states = new HashMap<>();
    String listing =
        arrays.isEmpty()
            ? ""
            : call(
                "",
                List.of(
                    "squeue",
                    "--noheader",
                    "--array",
                    "--all",
                    "--states=all",
                    "--name=" + String.join(",", arrays),
                    "--format=%j %K|%T"));
    listing
        .lines()
        .map(line -> line.strip().split("\\|"))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> Task.parse(pair[0]).ifPresent(task -> states.put(task, pair[1])));
    return states;
  }

  static void cancel(String array) {
    call("", List.of("scancel", "--name=" + array));
  }

  private static String call(String input, List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      } catch (IOException refused) {
        // It has ended already, and its output says why.
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw failure(command.get(0), output);
      }
      return output;
    } catch (IOException e) {
      throw new InputException(
          "slurm.missing",
          Location.NONE,
          "Slurm's " + command.get(0) + " cannot be started",
          "Put its commands on the PATH, or use --executor local.");
    }
  }

  private static InputException failure(String program, String output) {
    return new InputException(
        "slurm.refused",
        Location.NONE,
        program
            + " has failed: "
            + output.strip().lines().limit(3).collect(Collectors.joining("; ")),
        "Mend that, and give the same command again. Finished runs are kept, and those in the queue"
            + " go on.");
  }
}
