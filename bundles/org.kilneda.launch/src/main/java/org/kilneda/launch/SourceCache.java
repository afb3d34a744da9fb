package org.kilneda.launch;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;

/** Keeps the latest circuit and architecture, so that saving a constraint does not synthesise. */
final class SourceCache {
  private record Key(List<FileStamp> files, String architecture, List<String> settings) {}

  private record Entry(Key key, Sources sources, List<Diagnostic> warnings) {}

  private record Stored(Entry entry, FileStamp summary) {}

  private final JobMutex gate = new JobMutex();
  private volatile SoftReference<Entry> latest = new SoftReference<>(null);
  private volatile SoftReference<Stored> stored = new SoftReference<>(null);

  /** Returns a request's sources, and repeats their warnings even if nothing had to be read. */
  Sources load(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return gate.pass(progress, () -> loadAlone(request, progress, diagnostics));
  }

  private Sources loadAlone(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    Key key = keyOf(request);
    Entry entry = latest.get();
    if (entry != null && entry.key.equals(key)) {
      entry.warnings.forEach(diagnostics::report);
      return entry.sources;
    }
    List<Diagnostic> warnings = new ArrayList<>();
    try {
      entry = new Entry(key, Sources.load(request, progress, warnings::add), warnings);
    } finally {
      warnings.forEach(diagnostics::report);
    }
    latest = new SoftReference<>(entry);
    return entry.sources;
  }

  /**
   * Returns the sources that the run in a folder had, unless they have changed since. They are the
   * same object for as long as the netlist is the same, so that what was made of them stays valid.
   */
  Optional<Sources> storedIn(Path folder, RunRequest request, Progress progress) {
    return gate.pass(
        progress,
        () -> {
          Key key = keyOf(request);
          FileStamp summary = FileStamp.of(folder.resolve(ResultFolder.SUMMARY));
          Stored before = stored.get();
          if (before != null && before.entry.key.equals(key) && before.summary.equals(summary)) {
            return Optional.of(before.entry.sources);
          }
          Optional<Sources> found =
              Sources.storedIn(folder, request, DiagnosticSink.IGNORE)
                  .map(
                      read ->
                          Stream.of(latest.get(), before == null ? null : before.entry)
                              .filter(known -> known != null && known.key.equals(key))
                              .map(Entry::sources)
                              .filter(
                                  known -> known.synthesizedBlif().equals(read.synthesizedBlif()))
                              .findFirst()
                              .orElse(read));
          found.ifPresent(
              sources ->
                  stored =
                      new SoftReference<>(new Stored(new Entry(key, sources, List.of()), summary)));
          return found;
        });
  }

  private static Key keyOf(RunRequest request) {
    return new Key(
        FileStamp.of(
            Stream.concat(
                    request.sourceFiles().stream(),
                    Stream.of(InputRole.MAPPING, InputRole.PACKING, InputRole.ACTIVITY)
                        .flatMap(role -> request.input(role).stream()))
                .toList()),
        request.architecture(),
        Sources.settingsOf(request));
  }

  void clear() {
    stored.clear();
    latest.clear();
  }
}
