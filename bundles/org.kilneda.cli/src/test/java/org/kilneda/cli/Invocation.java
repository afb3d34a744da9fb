package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A finished run of the program. */
record Invocation(int code, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("kiln.root"));
  static final Path COUNTER = ROOT.resolve("examples/counter.kiln");
  static final Path GCD = ROOT.resolve("examples/gcd.blif");

  /** Runs it in this JVM. */
  static Invocation kiln(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int code =
        Main.run(
            words,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Invocation(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns the command that runs it in a process of its own. */
  static List<String> command(List<String> jvmOptions, Object... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(ChildJvm.command());
    command.addAll(jvmOptions);
    command.add(Main.class.getName());
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    return command;
  }

  /** Runs it in a process of its own, in a folder. */
  static Invocation process(Path folder, List<String> jvmOptions, Object... args)
      throws IOException, InterruptedException {
    return process(folder, command(jvmOptions, args));
  }

  static Invocation process(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    int code = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Invocation(code, Files.readString(out), Files.readString(err));
  }

  Invocation succeeds() {
    return exitsWith(0);
  }

  /** Also checks that there is no stack trace. */
  Invocation exitsWith(int expected) {
    assertThat(code).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("at org.kilneda");
    return this;
  }
}
