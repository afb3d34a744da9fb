package org.kilneda.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/**
 * Sites that a Slurm of one node cannot imitate. Shell scripts stand in for its programs: {@code
 * squeue} gives each line of a story in turn, and runs the jobs when the story is over.
 */
class SlurmWatchTest {
  private static final String SBATCH =
      """
      for word; do
        case $word in
          --job-name=*) name=${word#*=} ;;
          --array=*) last=${word#*0-}; last=${last%\\%*} ;;
        esac
      done
      cat >"$name"
      accept() { for i in $(seq 0 "$last"); do echo "$name $i"; done >>queue; }
      """;
  private static final String SQUEUE =
      """
      case $* in *--me*) exec cat others ;; esac
      names=$*
      line=$(head -n 1 story); sed -i 1d story
      case $line in
        down) echo 'slurm_load_jobs error: Socket timed out'; exit 1 ;;
        partly-down) echo 'squeue: error: slurm_load_jobs: Unable to contact slurm controller' ;;
        hung) exec sleep 600 ;;
        nothing) ;;
        *) while read -r name i; do
             case $names in *"$name"*) ;; *) continue ;; esac
             [ -n "$line" ] || SLURM_ARRAY_TASK_ID=$i sh "$name"
             echo "$name $i|7|${line:-COMPLETED|None}"
           done <queue ;;
      esac
      """;
  private static final Duration LONG = Duration.ofMinutes(1);

  @TempDir Path site;
  private final Map<String, String> variables = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private Options options = Options.DEFAULTS;
  private Duration patience = LONG;
  private Progress progress = Progress.SILENT;

  @BeforeEach
  void makeSite() throws IOException {
    program("sbatch", SBATCH + "accept; echo 7");
    program("squeue", SQUEUE);
    program("scontrol", "echo 'MaxArraySize = 1001'");
    program("scancel", "");
    for (String name : List.of("queue", "story", "others")) {
      Files.createFile(site.resolve(name));
    }
  }

  /** Writes a program that first notes its arguments and the variables of Slurm that it sees. */
  private void program(String name, String text) throws IOException {
    String note = "echo " + name + " $* $(env | grep -E '^S(BATCH|QUEUE|CANCEL|LURM)_') >>calls\n";
    Path file = Files.writeString(site.resolve(name), "#!/bin/sh\ncd ${0%/*}\n" + note + text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private void story(String... lines) throws IOException {
    Files.write(site.resolve("story"), List.of(lines));
  }

  private List<String> calls(String program) throws IOException {
    return Files.readAllLines(site.resolve("calls")).stream()
        .filter(line -> line.startsWith(program))
        .toList();
  }

  /** Follows some jobs to their ends, and returns those. */
  private List<String> follow(int count) throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      jobs.add(new Job(List.of("true"), Files.createDirectories(site.resolve("job" + i))));
    }
    Slurm slurm = new Slurm(new SlurmCommands(site + "/", variables, LONG), progress);
    SlurmWatch.Patience waits =
        new SlurmWatch.Patience(Duration.ofMillis(1), patience, patience, patience);
    new SlurmWatch(jobs, slurm, options, waits, warnings::add).follow();
    return jobs.stream().map(job -> Job.textOf(job.ending())).toList();
  }

  @Test
  void aLiveJobIsNeverTakenForAFailedOne() throws IOException {
    story(
        "nothing",
        "nothing",
        "PENDING|Priority",
        "down",
        "down",
        "RUNNING|None",
        "nothing",
        "nothing",
        "SUSPENDED|None",
        "PREEMPTED|None",
        "PREEMPTED|None",
        "REQUEUED|None",
        "TIMEOUT|TimeLimit",
        "PENDING|BeginTime",
        "NODE_FAIL|NodeDown",
        "PENDING|QOSMaxJobsPerUserLimit",
        "PENDING|AssocGrpCPURunMinutesLimit");
    assertThat(follow(1)).containsExactly("0");
    assertThat(calls("sbatch")).hasSize(1);
    assertThat(warnings).extracting(Diagnostic::code).containsExactly("slurm.silent");
  }

  @Test
  void aJobThatStaysAwayHasFailed() throws IOException {
    patience = Duration.ZERO;
    story("RUNNING|None", "nothing", "nothing");
    assertThat(follow(1)).containsExactly("it left Slurm's queue without a result");
  }

  @ParameterizedTest
  @ValueSource(strings = {"down", "partly-down"})
  void aControllerThatStaysSilentLeavesTheJobsToTheNextSweep(String silence) throws IOException {
    patience = Duration.ZERO;
    story(silence, "RUNNING|None");
    assertThatThrownBy(() -> follow(1)).hasMessageContaining("squeue has failed");
    assertThat(calls("scancel")).isEmpty();
    assertThat(follow(1)).containsExactly("0");
    assertThat(calls("sbatch")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PartitionTimeLimit",
        "JobHeldAdmin",
        "DependencyNeverSatisfied",
        "QOSMaxWallDurationPerJobLimit",
        "launch failed requeued held"
      })
  void aJobThatWillNotStartIsToldOfOnce(String reason) throws IOException {
    story("PENDING|" + reason, "PENDING|" + reason);
    assertThat(follow(2)).containsExactly("0", "0");
    assertThat(warnings)
        .extracting(Diagnostic::cause)
        .containsExactly("Slurm's job 7 will not start by itself: " + reason);
  }

  @Test
  void aQueueWithLittleRoomIsFilledAsJobsEnd() throws IOException {
    program(
        "sbatch",
        SBATCH
            + """
            ended=$(ls job*/exit 2>/dev/null | wc -l)
            [ $(($(wc -l <queue) - ended + last)) -lt 3 ] || { echo MaxSubmitJobLimit; exit 1; }
            accept; echo 7
            """);
    assertThat(follow(7)).hasSize(7).containsOnly("0");
    assertThat(Files.readAllLines(site.resolve("queue"))).hasSize(7);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFullQueueIsWaitedForOnlyIfOtherJobsFillIt() throws IOException {
    program(
        "sbatch",
        SBATCH
            + """
            [ $(grep -c ^sbatch calls) -gt 3 ] || { echo QOSMaxSubmitJobPerUserLimit; exit 1; }
            accept; echo 7
            """);
    assertThatThrownBy(() -> follow(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("QOSMaxSubmitJobPerUserLimit");
    Files.writeString(site.resolve("others"), "5\n");
    assertThat(follow(1)).containsExactly("0");
    assertThat(warnings).extracting(Diagnostic::code).containsExactly("slurm.queue-full");
  }

  @Test
  void anArrayThatWasTakenDespiteAnErrorIsNotSubmittedAgain() throws IOException {
    program("sbatch", SBATCH + "accept; echo 'Socket timed out on send/recv operation'; exit 1");
    assertThat(follow(2)).containsExactly("0", "0");
    assertThat(calls("sbatch")).hasSize(1);
  }

  @Test
  void anArrayWaitsForOthersOnlyToKeepTheMostRunsAtOnce() throws IOException {
    program("scontrol", "echo 'MaxArraySize = 1'");
    options = options.with(SweepOptions.JOBS, 2);
    follow(3);
    assertThat(calls("sbatch"))
        .extracting(call -> call.contains("--dependency=afterany:7"))
        .containsExactly(false, false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SLURM_CLUSTERS", "SBATCH_CLUSTERS"})
  void jobsAreSoughtAndCancelledOnTheirClusterWhateverTheUsersDefaults(String variable)
      throws IOException {
    variables.put(variable, "near,far");
    List.of("SBATCH_WAIT", "SBATCH_ARRAY_INX", "SQUEUE_USERS", "SCANCEL_STATE", "SBATCH_ACCOUNT")
        .forEach(name -> variables.put(name, "x"));
    program("sbatch", SBATCH + "accept; echo 'sbatch: welcome'; echo '7;far'");
    story("hung");
    progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return Job.textOf(site.resolve("story")).isEmpty();
          }
        };
    assertThatThrownBy(() -> follow(1)).isInstanceOf(CancellationException.class);

    assertThat(calls("sbatch")).singleElement().asString().contains("--clusters=near,far ");
    assertThat(calls("squeue")).singleElement().asString().contains("--clusters=far ");
    assertThat(calls("scancel")).singleElement().asString().contains("--clusters=far ");
    assertThat(site.resolve("job0/slurm-task")).content().endsWith(" 0 far\n");
    assertThat(site.resolve("calls"))
        .content()
        .contains("SBATCH_ACCOUNT")
        .doesNotContain("_WAIT", "_ARRAY_INX", "SQUEUE_", "SCANCEL_", "_CLUSTERS");
  }
}
