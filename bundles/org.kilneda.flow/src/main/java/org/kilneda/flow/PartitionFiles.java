package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.internal.store.Destinations;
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
  private final FileSet files;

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
                request.fixFile().stream(),
                GateCircuits.filesOf(request.input(), request.architecture()).stream())
            .toList();
    files =
        new FileSet(
            Destinations.folderOf(file),
            GateCircuits.isCircuit(request.input())
                ? List.of(nameOf(names), nameOf(parts))
                : List.of(nameOf(parts)),
            inputs);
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
    List<Map.Entry<String, FileSet.Contents>> written = new ArrayList<>();
    result
        .circuit()
        .ifPresent(
            circuit ->
                written.add(Map.entry(nameOf(names), stream -> stream.write(namesOf(circuit)))));
    written.add(
        Map.entry(nameOf(parts), stream -> PartFile.write(result.partition().partOf(), stream)));
    files.replace(written, result.circuit().isPresent() ? List.of() : List.of(nameOf(names)));
    result.describe(out);
    out.line(
        "partition",
        parts + (result.circuit().isPresent() ? ", for the atoms in " + names.getFileName() : ""));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static byte[] namesOf(Circuit circuit) {
    return IntStream.range(0, circuit.atomCount())
        .mapToObj(atom -> circuit.atomName(atom) + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }
}
