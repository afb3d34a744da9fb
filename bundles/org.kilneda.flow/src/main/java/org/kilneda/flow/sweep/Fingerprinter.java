package org.kilneda.flow.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.variation.Variations;

/**
 * Knows a run by the contents of its files and the options that are set, wherever the files are.
 */
final class Fingerprinter {
  private static final int DIGEST_BYTES = 8;

  private final String program;
  private final Map<Path, String> digests = new HashMap<>();

  /** Takes what tells this program from one whose results may differ. */
  Fingerprinter(String program) {
    this.program = program;
  }

  /** Returns the name of a run's folder. */
  String folderOf(SweepRun run) {
    List<String> facts = new ArrayList<>(List.of(program, RunRequest.nameOf(run.circuit())));
    try {
      RunRequest request = run.request();
      request.sourceFiles().forEach(file -> facts.add(digestOf(file)));
      facts.add(
          Architectures.names().contains(request.architecture()) ? request.architecture() : "");
      for (InputRole role : InputRole.values()) {
        request.input(role).ifPresent(file -> facts.add(role.key() + digestOf(file)));
      }
      request
          .input(InputRole.VARIATION)
          .flatMap(Variations::tableNamedBy)
          .ifPresent(table -> facts.add(digestOf(table)));
      facts.addAll(FlowOptions.settingsOf(request.options().with(CommonOptions.THREADS, 1)));
    } catch (KilnException | InvalidPathException wrong) {
      // The run itself will fail, and say why.
      facts.add(run.toString());
    }
    byte[] digest =
        SourceFile.newDigest().digest(String.join("\0", facts).getBytes(StandardCharsets.UTF_8));
    return RunRequest.nameOf(run.circuit())
            .replaceAll("[^A-Za-z0-9_]", "_")
            .replaceFirst("(?<=^.{40}).*", "")
        + "-"
        + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
  }

  private String digestOf(Path file) {
    return digests.computeIfAbsent(
        file,
        any -> {
          MessageDigest digest = SourceFile.newDigest();
          try (InputStream in = Files.newInputStream(file)) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
          } catch (IOException unreadable) {
            return file.toString();
          }
        });
  }
}
