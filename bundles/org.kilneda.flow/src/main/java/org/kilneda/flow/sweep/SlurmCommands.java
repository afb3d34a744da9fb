package org.kilneda.flow.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * Calls Slurm's programs. No shell sees their arguments.
 *
 * @param prefix goes before a program's name; empty to find it on the PATH
 * @param environment the user's variables
 * @param limit after which a program that has not answered has failed
 */
record SlurmCommands(String prefix, Map<String, String> environment, Duration limit) {
  /**
   * The user's defaults that would hide jobs from a listing, spare them from being cancelled, or
   * keep {@code sbatch} from returning. The cluster is named by a flag.
   */
  private static final String WITHHELD =
      "(SQUEUE|SCANCEL|SCONTROL)_.*|SBATCH_(WAIT|ARRAY_INX|JOB_NAME)|(SBATCH|SLURM)_CLUSTERS";

  private static final long NAP_MILLIS = 50;

  /**
   * Returns what a program prints.
   *
   * @param meanwhile is called while it works, and may throw to give it up
   * @throws InputException if it is missing, fails or does not answer
   */
  String call(String program, List<String> flags, String input, Runnable meanwhile) {
    Process process = start(program, flags);
    try {
      CompletableFuture<String> answer =
          CompletableFuture.supplyAsync(
              () -> converse(process, input), task -> new Thread(task, "kiln-slurm").start());
      long deadline = System.nanoTime() + limit.toNanos();
      // Joining ignores an interrupt, after which the jobs must still be cancelled.
      while (answer.copy().completeOnTimeout(null, NAP_MILLIS, TimeUnit.MILLISECONDS).join()
          == null) {
        meanwhile.run();
        if (System.nanoTime() - deadline > 0) {
          throw failure(program, "it gave no answer in " + limit.toSeconds() + " s");
        }
      }
      if (process.exitValue() != 0) {
        throw failure(program, answer.join());
      }
      return answer.join();
    } finally {
      LocalExecutor.kill(process);
    }
  }

  private Process start(String program, List<String> flags) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(prefix + program), flags.stream()).toList());
    environment.forEach(builder.environment()::putIfAbsent);
    builder.environment().keySet().removeIf(name -> name.matches(WITHHELD));
    try {
      return builder.redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InputException(
          "slurm.missing",
          Location.NONE,
          "Slurm's " + program + " cannot be started",
          "Put its commands on the PATH, or use --executor local.");
    }
  }

  /** Gives a process its input, and returns its output once it has ended. */
  private static String converse(Process process, String input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    } catch (IOException refused) {
      // It has ended already, and its output says why.
    }
    try {
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException killed) {
      return "";
    } finally {
      process.onExit().join();
    }
  }

  static InputException failure(String program, String output) {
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
