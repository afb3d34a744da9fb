package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kiln partition} with heavy and weightless vertices, and with each of its options. */
class PartitionEdgesTest {

  @TempDir private Path scratch;

  private Invocation partition(String arguments) {
    return new Case(scratch).kiln("partition " + arguments, "--out", scratch.resolve("parts"));
  }

  private int[] parts() throws IOException {
    return Files.readAllLines(scratch.resolve("parts")).stream()
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " --imbalance 0",
        " --effort fast --seed 7 --threads 1",
        " --fix balanced.fix"
      })
  void heavyVerticesPairUp(String flags) throws IOException {
    List<String> lines =
        Files.readAllLines(Case.copy("side/heavy-vertices", scratch).file("top.hgr"));
    partition("top.hgr --parts 8" + flags).succeeds();

    int[] parts = parts();
    int[] loads = new int[8];
    for (int vertex = 0; vertex < 16; vertex++) {
      loads[parts[vertex]] += Integer.parseInt(lines.get(lines.size() - 16 + vertex));
    }
    assertThat(Arrays.stream(loads))
        .allMatch(load -> Math.abs(load - 100) <= (flags.endsWith("0") ? 0 : 4));
  }

  @ParameterizedTest
  @CsvSource({
    "top.blif --set partition.by-kind=on, 4",
    "zero.hgr, 3",
    "zero.hgr, 4",
    "zero.hgr --imbalance 100, 2"
  })
  void noPartIsEmpty(String arguments, int count) throws IOException {
    Case.copy("side/partition-empty-part", scratch);
    partition(arguments + " --parts " + count).succeeds();
    assertThat(Arrays.stream(parts()).distinct()).hasSize(count);
  }

  @Test
  void fixedVerticesThatLeaveAPartEmptyAreRefused() throws IOException {
    Files.writeString(Case.copy("side/partition-empty-part", scratch).file("fix"), "0\n1\n1\n1\n");
    assertThat(partition("zero.hgr --parts 3 --fix fix").exitsWith(1).err()).contains("empty");
  }

  @Test
  void theDelayIsThatOfTheRepairedPartition() throws IOException {
    Case.copy("side/partition-empty-part", scratch);
    String timed = "top.blif --parts 4 --set partition.by-kind=on --set partition.weights=none";
    String repaired = partition(timed).succeeds().out();
    Files.copy(scratch.resolve("parts"), scratch.resolve("fix"));
    String fixed = partition(timed + " --fix fix").succeeds().out();

    assertThat(repaired)
        .contains(fixed.lines().filter(line -> line.contains("delay")).findFirst().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "top.blif --set partition.die=2, true",
    "top.blif --set partition.die=2 --set partition.weights=none, false",
    "top.blif --set partition.max-weight=2 --set partition.weights=none, true",
    "top.blif --set partition.max-weight=2 --set partition.weights=slack, false",
    "top.blif --set partition.objective=connectivity, true",
    "top.blif --set partition.objective=connectivity --parts 3, false",
    "top.blif --set partition.coarsening=heavy-edge --arch classic, false",
    "zero.hgr --arch classic, true"
  })
  void anOptionWithoutEffectDrawsAWarning(String arguments, boolean isIdle) {
    Case.copy("side/partition-empty-part", scratch);
    assertThat(partition(arguments).succeeds().err().contains("is ignored")).isEqualTo(isIdle);
  }

  @Test
  void threadsAndVerbosityLeaveThePartitionAsItIs() throws IOException {
    Case files = Case.copy("side/heavy-vertices", scratch);
    files.kiln("partition top.hgr --threads 1 --out", files.file("one")).succeeds();
    Invocation verbose = partition("top.hgr --threads 2 --verbose --set partition.rent=on");

    assertThat(verbose.succeeds().err()).contains("Rent exponent");
    assertThat(files.file("parts")).hasSameTextualContentAs(files.file("one"));
  }

  @Test
  void aUsersFileIsKeptAndOutdatedNamesAreNot() throws IOException {
    Case.copy("side/partition-empty-part", scratch);
    partition("top.blif").succeeds();
    assertThat(scratch.resolve("parts.names")).exists();
    partition("zero.hgr").succeeds();
    assertThat(scratch.resolve("parts.names")).doesNotExist();

    Files.writeString(scratch.resolve("parts"), "notes");
    partition("zero.hgr").exitsWith(2);
    assertThat(scratch.resolve("parts")).hasContent("notes");
  }
}
