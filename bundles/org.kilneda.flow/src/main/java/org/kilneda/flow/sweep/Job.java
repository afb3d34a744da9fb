package org.kilneda.flow.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.report.Summary;

/**
 * A command, and the folder that tells how it went. The folder holds a run's usual results, what it
 * printed, and its exit code once it has one.
 */
public record Job(List<String> command, Path folder) {
  private static final int INFEASIBLE = 1;
  private static final String ERROR = "error: ";

  /** A place or the program's name, a cause, and on the next line a remedy. */
  private static final Pattern WARNING =
      Pattern.compile("(?m)^(?:kiln|(.*?)): warning: (.*?)\\.?$(?:\\R +(.*))?");

  /** Where both of the command's streams go. */
  public Path log() {
    return folder.resolve("run.log");
  }

  /** Where an executor writes the exit code, or else in a few words why there is none. */
  public Path ending() {
    return folder.resolve("exit");
  }

  /** Records how it ended. */
  void end(Object codeOrCause) {
    write(ending(), codeOrCause + "\n");
  }

  void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw Sweep.unwritable(folder, e);
    }
  }

  void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Sweep.unwritable(folder, e);
    }
  }

  InputGuard guard() {
    return new InputGuard(this);
  }

  /**
   * Returns whether running it again would only give the same: it has a result, or is known not to
   * fit or route.
   */
  boolean isFinished() {
    return figures().isPresent()
        || textOf(ending()).equals(Integer.toString(INFEASIBLE))
            && firstError().isPresent()
            && guard().breach().isEmpty();
  }

  boolean hasExitCode() {
    return textOf(ending()).matches("[0-9]+");
  }

  /** Returns the numbers of its summary, if it has a whole one that counts. */
  Optional<Map<String, Double>> figures() {
    try {
      return Optional.of(
              Summary.numbersIn(Files.readAllBytes(folder.resolve(ResultFolder.SUMMARY))))
          .filter(numbers -> numbers.containsKey("seconds.total") && guard().breach().isEmpty());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** Returns why it has no result. */
  String cause() {
    return guard().breach().orElseGet(this::ownCause);
  }

  private String ownCause() {
    String ending = textOf(ending());
    if (!hasExitCode()) {
      return ending.isEmpty() ? "it has not ended" : ending;
    }
    return firstError()
        .orElse(
            "it ended with exit code "
                + ending
                + textOf(log())
                    .lines()
                    .reduce((before, last) -> last)
                    .map(last -> ": " + last)
                    .orElse(""));
  }

  private Optional<String> firstError() {
    return textOf(log())
        .lines()
        .filter(line -> line.contains(": " + ERROR))
        .findFirst()
        .map(line -> line.replaceFirst("^kiln: " + ERROR, "").replaceFirst(": " + ERROR, ": "));
  }

  /** Returns the warnings that it has printed. */
  List<Diagnostic> warnings() {
    return WARNING
        .matcher(textOf(log()))
        .results()
        .map(
            found ->
                Diagnostic.warning(
                    "sweep.run-warning",
                    new Location(Objects.toString(found.group(1), ""), 0),
                    found.group(2),
                    Objects.toString(found.group(3), "")))
        .toList();
  }

  static String textOf(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
    } catch (IOException absent) {
      return "";
    }
  }
}
