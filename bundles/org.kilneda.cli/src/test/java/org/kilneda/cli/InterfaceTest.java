package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.Thermal;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.sweep.Exploration;
import org.kilneda.flow.sweep.SweepOptions;

/**
 * Scripts rely on the commands, flags and keys in {@code interface.txt}. One that goes missing is a
 * break; a new one has to be added there, which promises to keep it.
 */
class InterfaceTest {
  private static final Path PINNED =
      Invocation.ROOT.resolve("bundles/org.kilneda.cli/src/test/resources/interface.txt");

  @TempDir Path folder;

  @Test
  void commandsFlagsOptionsAndSummaryKeysAreThosePromised() throws IOException {
    Set<String> current = new TreeSet<>();
    for (Commands command : Commands.values()) {
      command
          .syntax()
          .spec()
          .optionsMap()
          .keySet()
          .forEach(flag -> current.add("kiln " + command.word() + " " + flag));
    }
    for (Option<?> option :
        Stream.of(
                FlowOptions.all(),
                PartitionOptions.ALL,
                SweepOptions.ALL,
                Exploration.OPTIONS,
                Thermal.traceOptions(),
                ReliabilityRequest.known())
            .flatMap(List::stream)
            .toList()) {
      current.add("option " + option.key());
      if (option.type() instanceof OptionType.Choice<?> choice) {
        choice.words().forEach(word -> current.add("option " + option.key() + "=" + word));
      }
    }
    addKeysOfRun(
        current,
        "--channel-width",
        "min",
        "--period",
        2,
        "--monte-carlo",
        100,
        "--set",
        "ssta.affine=safe",
        "--set",
        "report.disturbance=on");
    addKeysOfRun(current, "--from", folder);
    addKeysOfRun(current, "--set", "power.budget=100", "--set", "report.patterns=on");
    addKeysOfRun(current, "--retime", "after", "--set", "skew.method=deterministic");

    if (Boolean.getBoolean("kiln.regenerate")) {
      Set<String> grown = new TreeSet<>(Files.readAllLines(PINNED));
      grown.addAll(current);
      Files.write(PINNED, grown);
    }
    assertThat(current).as("nothing promised is gone").containsAll(Files.readAllLines(PINNED));
    assertThat(Files.readAllLines(PINNED))
        .as("-Dkiln.regenerate=true adds what is new")
        .containsAll(current);
  }

  private void addKeysOfRun(Set<String> lines, Object... flags) throws IOException {
    Invocation.kiln(
            Stream.concat(Stream.of("run", Invocation.COUNTER, "--out", folder), Stream.of(flags))
                .toArray())
        .succeeds();
    Summary.numbersIn(Files.readAllBytes(folder.resolve("summary.json")))
        .keySet()
        .forEach(key -> lines.add("summary " + key));
  }
}
