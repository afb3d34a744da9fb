package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever befalls the process of a run, its folder holds the earlier results or the new ones. */
@DisabledOnOs(OS.WINDOWS)
class FaultsTest {
  private static final int KILLS = 20;

  @TempDir Path root;
  private Path out;
  private Map<String, String> earlier;
  private Map<String, String> later;

  @BeforeEach
  void runBothWays() throws IOException {
    out = root.resolve("out");
    later = runInThisProcess(80);
    earlier = runInThisProcess(60);
    assertThat(later).isNotEqualTo(earlier);
  }

  private Object[] arguments(int width) {
    return new Object[] {"run", Invocation.COUNTER, "--channel-width", width, "--out", out};
  }

  private Map<String, String> runInThisProcess(int width) throws IOException {
    Invocation.kiln(arguments(width)).succeeds();
    return Folders.repeatable(out);
  }

  private Process startAndAwaitItsWriting() throws IOException, InterruptedException {
    Process run = new ProcessBuilder(Invocation.command(List.of(), arguments(80))).start();
    BufferedReader log = run.errorReader();
    assertThat(log.lines().anyMatch("kiln: write"::equals)).isTrue();
    return run;
  }

  /** Every fourth is asked to stop, as by Ctrl-C, and the others are killed outright. */
  @Test
  void aKillWhileResultsAreWritten() throws IOException, InterruptedException {
    Process whole = startAndAwaitItsWriting();
    long start = System.nanoTime();
    assertThat(whole.waitFor()).isZero();
    long writingNanos = System.nanoTime() - start;

    Random random = new Random(1);
    for (int kill = 0; kill < KILLS; kill++) {
      runInThisProcess(60);
      Process run = startAndAwaitItsWriting();
      TimeUnit.NANOSECONDS.sleep(random.nextLong(writingNanos));
      if (kill % 4 == 0) {
        run.destroy();
      } else {
        run.destroyForcibly();
      }
      run.waitFor();

      Invocation.kiln("check", Invocation.COUNTER, "--results", out).succeeds();
      Map<String, String> left = Folders.repeatable(out);
      assertThat(left).isIn(earlier, later);
      assertThat(Folders.summary(out))
          .containsEntry("channel_width", left.equals(later) ? 80.0 : 60.0);
    }
  }

  /**
   * A limit on the size of files fails a write just as a full disk does, and needs no privilege.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 40})
  void aDiskThatFillsUp(int blocks) throws IOException, InterruptedException {
    Map<String, String> all = Folders.contents(out);
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));
    command.addAll(Invocation.command(List.of("-XX:-UsePerfData"), arguments(80)));

    assertThat(Invocation.process(root, command).exitsWith(2).err())
        .contains("cannot write here", "has room");
    assertThat(Folders.contents(out)).isEqualTo(all);
  }

  @Test
  void anotherProcessThatIsWriting() throws IOException, InterruptedException {
    Process run;
    try (FileChannel lock =
        FileChannel.open(
            out.resolve(".kiln-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      run = new ProcessBuilder(Invocation.command(List.of(), arguments(80))).start();
      assertThat(run.waitFor(3, TimeUnit.SECONDS)).as("it waits its turn").isFalse();
      assertThat(Folders.summary(out)).containsEntry("channel_width", 60.0);
    }
    assertThat(run.waitFor()).isZero();
    assertThat(Folders.repeatable(out)).isEqualTo(later);
  }
}
