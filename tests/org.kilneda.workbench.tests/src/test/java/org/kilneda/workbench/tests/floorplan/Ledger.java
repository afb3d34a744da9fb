package org.kilneda.workbench.tests.floorplan;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** What a {@link RandomUser} remembers over a restart. */
final class Ledger {
  private static final String STEPS = "steps";
  private static final String STATUS = "status";

  private final Path file;
  private final Properties entries = new Properties();

  private Ledger(Path file) {
    this.file = file;
  }

  static Ledger in(Path workspace) throws IOException {
    Ledger ledger = new Ledger(workspace.resolve("ledger.properties"));
    if (Files.exists(ledger.file)) {
      ledger.entries.load(new StringReader(Files.readString(ledger.file)));
    }
    return ledger;
  }

  /** Returns how many steps have been taken. */
  int steps() {
    return count(STEPS);
  }

  void step() {
    set(STEPS, steps() + 1);
  }

  /** Returns how many edits the file with some extension must have. */
  int count(String extension) {
    return Integer.parseInt(entries.getProperty(extension, "0"));
  }

  void set(String extension, int count) {
    entries.setProperty(extension, Integer.toString(count));
  }

  /** Returns what the views said of the design when the ledger was saved. */
  Optional<String> status() {
    return Optional.ofNullable(entries.getProperty(STATUS));
  }

  void save(String status) throws IOException {
    entries.setProperty(STATUS, status);
    try (Writer out = Files.newBufferedWriter(file)) {
      entries.store(out, null);
    }
  }
}
