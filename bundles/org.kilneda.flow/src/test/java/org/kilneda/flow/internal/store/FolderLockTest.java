package org.kilneda.flow.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;

/** A folder holds one whole set of files, whenever its writer is killed and however many write. */
class FolderLockTest {
  private static final Map<String, String> OLD =
      Map.of("a", "old", "gone", "old", "last", "old", "notes", "mine");
  private static final Map<String, String> NEW =
      Map.of("a", "new", "added", "new", "last", "new", "notes", "mine");

  @TempDir Path root;

  private static Map<String, String> contentsOf(Path folder) {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }

  private Path folderWith(Map<String, String> contents) throws IOException {
    Path folder = Files.createTempDirectory(root, "results");
    for (Map.Entry<String, String> file : contents.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  private static void replace(Path folder, String text, Runnable beforeEachChange) {
    try (FolderLock lock = FolderLock.of(folder);
        FileExchange files = new FileExchange(Optional.of(lock), beforeEachChange)) {
      files.remove(folder.resolve("gone"));
      for (String name : List.of("a", "added", "last")) {
        files.write(folder.resolve(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      }
      files.commit();
    }
  }

  @Test
  void whatAKillLeavesAtAnyPointSettlesToTheOldFilesOrTheNew() throws IOException {
    Path folder = folderWith(OLD);
    List<Map<String, String>> moments = new ArrayList<>();
    replace(folder, "new", () -> moments.add(contentsOf(folder)));

    Set<Map<String, String>> outcomes = new HashSet<>();
    for (Map<String, String> moment : moments) {
      Path killed = folderWith(moment);
      FolderLock.settle(killed);
      outcomes.add(contentsOf(killed));
    }
    assertThat(moments).anyMatch(moment -> !moment.containsKey("last"));
    assertThat(outcomes).containsExactlyInAnyOrder(OLD, NEW);
    assertThat(contentsOf(folder)).isEqualTo(NEW);
  }

  @Test
  void writersTakeTurns() throws IOException {
    Path folder = folderWith(Map.of());
    for (int round = 0; round < 20; round++) {
      new Workers(4, Progress.SILENT)
          .run(4, (lane, writer) -> replace(folder, "by " + writer, Thread::yield));
      assertThat(contentsOf(folder)).hasSize(3);
      assertThat(Set.copyOf(contentsOf(folder).values())).hasSize(1);
    }
  }

  @Test
  void waitingForATurnCanBeInterrupted() throws Exception {
    FutureTask<Boolean> waiter =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(() -> FolderLock.of(root))
                  .isInstanceOf(CancellationException.class);
              return Thread.currentThread().isInterrupted();
            });
    Thread thread = new Thread(waiter);
    FolderLock held = FolderLock.of(root);
    try (held) {
      thread.start();
      thread.interrupt();
      assertThat(waiter.get(1, TimeUnit.MINUTES)).as("it stays interrupted").isTrue();
    }
    replace(root, "new", () -> {});
    assertThat(contentsOf(root)).hasSize(3);
  }

  @Test
  void aJournalNamesNothingOutsideItsFolder() throws IOException {
    Path folder =
        folderWith(
            Map.of(FolderLock.NAME, "..//" + ".//" + "a/notes/", "a", "old", "notes", "mine"));
    FolderLock.settle(folder);
    assertThat(contentsOf(folder)).isEqualTo(Map.of("a", "old", "notes", "mine"));
  }
}
