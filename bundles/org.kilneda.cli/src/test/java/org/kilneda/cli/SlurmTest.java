package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps on a real Slurm of one node. With {@code -Dkiln.seeds=10} the first has 40 runs. */
class SlurmTest {
  private static final Path SCRIPT = Invocation.ROOT.resolve("releng/slurm/one-node");
  private static final int SEEDS = Integer.getInteger("kiln.seeds", 2);
  private static final String ENDLESS = "place.inner-num=1000";

  @TempDir static Path site;
  @TempDir Path folder;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeAll
  static void startSlurm() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/usr/sbin/slurmctld")), "Slurm is not installed");
    Process script = start(List.of(SCRIPT, "start", site), site.resolve("start.txt"));
    assertThat(script.waitFor()).as(Files.readString(site.resolve("start.txt"))).isZero();
  }

  @AfterAll
  static void stopSlurm() throws IOException, InterruptedException {
    start(List.of(SCRIPT, "stop", site), site.resolve("stop.txt")).waitFor();
  }

  private static Process start(List<?> command, Path output) throws IOException {
    return start(command, output, Map.of());
  }

  private static Process start(List<?> command, Path output, Map<String, String> variables)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .directory(site.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("SLURM_CONF", site.resolve("slurm.conf").toString());
    builder.environment().putAll(variables);
    return builder.start();
  }

  private String slurm(String... command) throws IOException, InterruptedException {
    start(List.of(command), folder.resolve("answer")).waitFor();
    return Files.readString(folder.resolve("answer")).strip();
  }

  private Process sweep(String out, Object... arguments) throws IOException, InterruptedException {
    Object[] all =
        Stream.concat(
                Stream.of("sweep", "--set", "arch.n=1", "--out", folder.resolve(out)),
                Stream.of(arguments))
            .toArray();
    return start(Invocation.command(List.of(), all), folder.resolve(out + ".txt"), variables);
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as("the wait").isLessThan(2400);
      Thread.sleep(100);
    }
  }

  private Map<Path, FileTime> summaries(String out) throws IOException {
    Map<Path, FileTime> found = new HashMap<>();
    File[] runs = folder.resolve(out).resolve("runs").toFile().listFiles();
    for (File run : runs == null ? new File[0] : runs) {
      if (new File(run, "exit").exists()) {
        found.put(run.toPath(), Files.getLastModifiedTime(run.toPath().resolve("summary.json")));
      }
    }
    return found;
  }

  /** Takes a table in which only the first cell of a row has a comma. */
  private List<String> tableWithoutTimes(String out) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(out).resolve("results.csv"));
    String[] heading = lines.get(0).split(",");
    return lines.stream()
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(i -> !heading[i].startsWith("seconds."))
                    .mapToObj(i -> cells[i])
                    .collect(Collectors.joining(",")))
        .toList();
  }

  @Test
  void aSweepThatIsKilledGoesOnAndGivesTheLocalTable() throws Exception {
    Path plain = Invocation.ROOT.resolve("examples/counter.blif");
    Path odd = Files.copy(plain, folder.resolve("=a 'b' \"c\" $(touch hacked) %j.blif"));
    Object[] runs = {plain, odd, "--vary", "effort=fast,default", "--seeds", SEEDS};
    Object[] queued =
        Stream.concat(
                Stream.of(runs),
                Stream.of(
                    "--executor",
                    "slurm",
                    "--partition",
                    "test",
                    "--time-limit",
                    90,
                    "--memory-limit",
                    200))
            .toArray();
    long before = slurm("squeue", "-hr", "-tall").lines().count();

    Process first = sweep("it's far", queued);
    await(() -> !first.isAlive() || summaries("it's far").size() >= 2 * SEEDS);
    first.destroyForcibly().waitFor();
    Map<Path, FileTime> finished = summaries("it's far");
    int code = sweep("it's far", queued).waitFor();

    assertThat(code).as(Files.readString(folder.resolve("it's far.txt"))).isZero();
    assertThat(summaries("it's far")).hasSize(4 * SEEDS).containsAllEntriesOf(finished);
    assertThat(
            slurm("squeue", "-hr", "-tall", "-o%P %l %m").lines().filter("test 2:00 481M"::equals))
        .as("each run is submitted once")
        .hasSize(4 * SEEDS);
    assertThat(slurm("squeue", "-hr", "-tall").lines()).hasSize((int) before + 4 * SEEDS);
    assertThat(sweep("near", runs).waitFor()).isZero();
    assertThat(tableWithoutTimes("it's far"))
        .isEqualTo(tableWithoutTimes("near"))
        .anyMatch(
            row -> row.startsWith("\"'=a 'b' \"\"c\"\" $(touch hacked) %j\",island,1,fast,done"));
    assertThat(site.resolve("hacked")).doesNotExist();
  }

  @Test
  void aJobThatSlurmKillsIsAFailedRow() throws Exception {
    Process sweep =
        sweep("out", Invocation.GCD, "--executor", "slurm", "--placer", "anneal", "--set", ENDLESS);
    await(() -> !slurm("squeue", "-h", "-tR").isEmpty());

    slurm("scancel", "--partition=test");

    assertThat(sweep.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("gcd,island,1,failed,Slurm ended it: CANCELLED");
  }

  @Test
  void stoppingASweepCancelsItsJobs() throws Exception {
    Process sweep =
        sweep(
            "out",
            Invocation.GCD,
            "--executor",
            "slurm",
            "--placer",
            "anneal",
            "--set",
            ENDLESS,
            "--seeds",
            7,
            "--jobs",
            1);
    await(
        () ->
            slurm("squeue", "-hr").lines().count() == 7 && !slurm("squeue", "-h", "-tR").isEmpty());
    assertThat(slurm("squeue", "-h", "-tR").lines()).hasSize(1);

    sweep.destroy();
    sweep.waitFor();

    assertThat(slurm("squeue", "-hr", "-tPD,R")).isEmpty();
  }

  @Test
  void aLimitOnQueuedJobsAndTheUsersDefaultsLoseNoRun() throws Exception {
    Case limited = Case.copy("side/slurm-submit-limit", folder);
    variables.put("PATH", limited.file("site") + File.pathSeparator + System.getenv("PATH"));
    variables.put("SQUEUE_PARTITION", "test");
    variables.put("SBATCH_PARTITION", "other");

    int code =
        sweep("out", limited.file("and2.blif"), "--seeds", 3, "--executor", "slurm").waitFor();

    assertThat(folder.resolve("out.txt")).content().contains("3 of 3 runs are done");
    assertThat(code).isZero();
  }

  @Test
  void aJobThatWillNeverStartIsToldOf() throws Exception {
    Path circuit = Case.copy("side/slurm-time-over-partition", folder).file("and2.blif");
    variables.put("SCANCEL_STATE", "RUNNING");
    Process sweep = sweep("out", circuit, "--executor", "slurm", "--time-limit", 3600);
    await(
        () -> !sweep.isAlive() || Files.readString(folder.resolve("out.txt")).contains("warning"));

    sweep.destroy();
    sweep.waitFor();

    assertThat(folder.resolve("out.txt"))
        .content()
        .contains("will not start by itself: Partition", "PartitionTimeLimit");
    assertThat(slurm("squeue", "-hr", "-tPD")).isEmpty();
  }

  @Test
  void aRefusalIsPassedOn() throws Exception {
    assertThat(
            sweep("out", Invocation.GCD, "--executor", "slurm", "--partition", "absent").waitFor())
        .isEqualTo(2);
    assertThat(folder.resolve("out.txt"))
        .content()
        .contains("sbatch has failed", "invalid partition");
  }
}
