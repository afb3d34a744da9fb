package org.kilneda.launch;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.eclipse.core.runtime.Platform;
import org.kilneda.flow.RunRequest;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps copies of the runs of a workspace in its metadata, within a budget. The oldest make way
 * first.
 */
public final class RunStore {
  public static final int DEFAULT_BUDGET_MIB = 2048;

  private static final String BUDGET = "keptRunsMiB";
  private static final int MIB_SHIFT = 20;

  /** The folders of the runs that are going on. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  private RunStore() {}

  /** Returns the folder that has a store for each run. */
  public static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(RunStore.class))
        .toPath()
        .resolve("runs");
  }

  /** Returns whether a file is, or was, part of the copy of a run. */
  public static boolean holds(URI file) {
    return !folder().toUri().relativize(file).isAbsolute();
  }

  public static int budgetMib() {
    return LaunchPlugin.preferences().getInt(BUDGET, DEFAULT_BUDGET_MIB);
  }

  /** Sets the budget, and drops the copies that exceed it. For jobs only. */
  public static void setBudgetMib(int mib) {
    LaunchPlugin.preferences().putInt(BUDGET, mib);
    LaunchPlugin.savePreferences();
    trim();
  }

  /** A run that is going on. Closing it drops its copy, unless it has been finished. */
  public static final class Draft implements AutoCloseable {
    private final long startMillis;
    private Optional<Path> store = Optional.empty();
    private Path design;

    public Draft(long startMillis) {
      this.startMillis = startMillis;
    }

    /** Copies the inputs before the run reads them, since they may be edited while it goes on. */
    public void addInputs(RunRequest request) {
      try {
        copyInputs(request);
      } catch (IOException e) {
        close();
      }
    }

    private void copyInputs(RunRequest request) throws IOException {
      Path made = Files.createTempDirectory(Files.createDirectories(folder()), startMillis + "-");
      UNFINISHED.add(made);
      store = Optional.of(made);
      design = placeOf(request.designFile().orElse(request.circuits().get(0)));
      for (Path input : request.inputFiles()) {
        copy(input);
      }
      for (Path folder :
          request.verilog().map(verilog -> verilog.files().includeFolders()).orElse(List.of())) {
        if (Files.isDirectory(folder)) {
          Files.createDirectories(mirrorOf(folder));
        }
      }
    }

    /** Copies what the run has written to a folder. A full disk costs the copy, but not the run. */
    public Optional<KeptRun> finish(Path results) {
      if (store.filter(UNFINISHED::contains).isEmpty()) {
        return Optional.empty();
      }
      // Some file systems round dates down to two seconds.
      long begun = startMillis - 2000;
      try (Stream<Path> files = Files.list(results)) {
        for (Path file : files.filter(one -> one.toFile().lastModified() >= begun).toList()) {
          copy(file);
        }
        KeptRun kept = new KeptRun(store.get(), design, mirrorOf(results));
        UNFINISHED.remove(kept.store());
        trim();
        return Optional.of(kept);
      } catch (IOException e) {
        return Optional.empty();
      }
    }

    private void copy(Path file) throws IOException {
      if (Files.isRegularFile(file)) {
        Path copy = placeOf(file);
        Files.createDirectories(copy.getParent());
        if (Files.notExists(copy)) {
          Files.copy(file, copy).toFile().setReadOnly();
        }
      }
    }

    private Path placeOf(Path file) throws IOException {
      return mirrorOf(file.toAbsolutePath().getParent()).resolve(file.getFileName());
    }

    private Path mirrorOf(Path folder) throws IOException {
      Path real = folder.toRealPath();
      return store.orElseThrow().resolve(real.getRoot().relativize(real));
    }

    @Override
    public void close() {
      store.filter(UNFINISHED::remove).ifPresent(RunStore::drop);
    }
  }

  /** Deletes the copy of a run in a job, since it may be hundreds of megabytes. */
  public static void dropLater(Path store) {
    EngineJob.of("Deleting a kept run", RunStore.class, progress -> drop(store)).schedule();
  }

  private static synchronized void drop(Path store) {
    FileUtils.deleteQuietly(store.toFile());
  }

  /**
   * Drops the oldest copies until the rest fit. One that alone exceeds the budget displaces none.
   */
  private static synchronized void trim() {
    File[] stores = Objects.requireNonNullElse(folder().toFile().listFiles(), new File[0]);
    Arrays.sort(stores, Comparator.reverseOrder());
    long budget = (long) budgetMib() << MIB_SHIFT;
    long used = 0;
    for (File store : stores) {
      if (!UNFINISHED.contains(store.toPath()) && store.isDirectory()) {
        long size = FileUtils.sizeOfDirectory(store);
        used += size > budget ? 0 : size;
        if (size > budget || used > budget) {
          drop(store.toPath());
        }
      }
    }
  }
}
