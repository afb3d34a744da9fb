package org.kilneda.flow.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * The jobs that are not yet in Slurm's queue. A site may limit what one user has there, and does
 * not say how much room is left, so an array that it refuses is offered again in halves.
 */
final class SlurmBacklog {
  /** More would make a script larger than Slurm takes. */
  private static final int MOST_TASKS = 1000;

  private final List<Job> jobs;
  private final int mostTasks;
  private int tasks;

  SlurmBacklog(List<Job> jobs, Slurm slurm) {
    this.jobs = new ArrayList<>(jobs);
    mostTasks = Math.min(MOST_TASKS, slurm.arrayLimit().orElse(MOST_TASKS));
    tasks = mostTasks;
    if (mostTasks == 0) {
      throw new InputException(
          "slurm.no-arrays",
          Location.NONE,
          "this Slurm allows no job arrays",
          "Ask for a MaxArraySize above 0, or use --executor local.");
    }
  }

  int size() {
    return jobs.size();
  }

  /**
   * Submits as many jobs as the site takes.
   *
   * @throws InputException the refusal of a single job; the rest can be offered later
   */
  void offer(Consumer<List<Job>> submit) {
    while (!jobs.isEmpty()) {
      List<Job> next = jobs.subList(0, Math.min(tasks, jobs.size()));
      try {
        submit.accept(next);
        next.clear();
        tasks = Math.min(mostTasks, 2 * tasks);
      } catch (InputException refusal) {
        tasks = (next.size() + 1) / 2;
        if (next.size() == 1) {
          throw refusal;
        }
      }
    }
  }
}
