package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.flow.partition.PartitionRequest;
import org.kilneda.flow.partition.PartitionResult;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.formats.hmetis.PartFile;

/**
 * Where a partition goes: a file with a part on each line and, for a circuit, one beside it with
 * the atoms' names in the same order. They are replaced together or not at all.
 */
public final class PartitionFiles {
  private final Path parts;
  private final Path names;

  /**
   * Checks that the result of a request can be written. Nothing is changed.
   *
   * @throws InputException if it cannot
   */
  public PartitionFiles(Path file, PartitionRequest request) {
    parts = file;
    names = file.resolveSibling(file.getFileName() + ".names");
    List<Path> inputs =
        Stream.concat(
                Stream.of(request.input()),
                Stream.concat(
                    request.fixFile().stream(), request.architecture().map(Path::of).stream()))
            .toList();
    Destinations.requireReplaceable(parts, inputs);
    Destinations.requireReplaceable(names, inputs);
    Destinations.requireWritableFolder(file.toAbsolutePath().getParent());
  }

  /** Returns the name that hMETIS would use, beside the input. */
  public static Path defaultFor(PartitionRequest request) {
    return request
        .input()
        .resolveSibling(
            request.input().getFileName()
                + ".part."
                + request.options().get(PartitionOptions.PARTS));
  }

  /** Writes a result, and says what it is and where. */
  public void write(PartitionResult result, SummaryLines out) {
    try (FileExchange files = new FileExchange()) {
      result
          .circuit()
          .ifPresent(circuit -> files.write(names, stream -> stream.write(namesOf(circuit))));
      files.write(parts, stream -> PartFile.write(result.partition().partOf(), stream));
      files.commit();
    }
    result.describe(out);
    out.line(
        "partition",
        parts + (result.circuit().isPresent() ? ", for the atoms in " + names.getFileName() : ""));
  }

  private static byte[] namesOf(Circuit circuit) {
    return IntStream.range(0, circuit.atomCount())
        .mapToObj(atom -> circuit.atomName(atom) + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }
}
