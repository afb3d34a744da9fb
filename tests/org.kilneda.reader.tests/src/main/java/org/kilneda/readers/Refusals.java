package org.kilneda.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Severity;

/** Times the refusal of each {@link Excess}, under whatever heap this JVM has. */
public final class Refusals {
  private Refusals() {}

  public static void main(String[] arguments) throws IOException {
    Path folder =
        Files.createTempDirectory(
            Files.createDirectories(Desk.MODULE.resolve("target")), "refusals");
    Desk desk = new Desk(folder);
    System.out.println("With a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB:");
    for (Excess excess : Excess.all()) {
      Path file = excess.writeOn(desk);
      long start = System.nanoTime();
      String outcome;
      try {
        outcome =
            desk.problemsOf(excess.format(), file).stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .map(Diagnostic::code)
                .findFirst()
                .orElse("NOT REFUSED");
      } catch (OutOfMemoryError | StackOverflowError crash) {
        outcome = "CRASHED: " + crash;
      }
      System.out.printf(
          Locale.ROOT, "%6.2f s  %-52s %s%n", (System.nanoTime() - start) / 1e9, excess, outcome);
      Files.delete(file);
    }
  }
}
