package org.kilneda.launch;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;

/** Keeps the latest circuit and architecture, so that saving a constraint does not synthesise. */
final class SourceCache {
  private record Key(List<FileStamp> files, String architecture, List<String> settings) {}

  private record Entry(Key key, Sources sources, List<Diagnostic> warnings) {}

  private final JobMutex gate = new JobMutex();
  private volatile SoftReference<Entry> latest = new SoftReference<>(null);

  /** Returns a request's sources, and repeats their warnings even if nothing had to be read. */
  Sources load(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return gate.pass(progress, () -> loadAlone(request, progress, diagnostics));
  }

  private Sources loadAlone(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    Key key =
        new Key(
            FileStamp.of(
                Stream.concat(
                        request.sourceFiles().stream(),
                        Stream.of(InputRole.MAPPING, InputRole.ACTIVITY)
                            .flatMap(role -> request.input(role).stream()))
                    .toList()),
            request.architecture(),
            Sources.settingsOf(request));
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

  void clear() {
    latest.clear();
  }
}
