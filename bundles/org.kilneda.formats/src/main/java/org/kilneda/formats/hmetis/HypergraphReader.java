package org.kilneda.formats.hmetis;

import java.nio.file.Path;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.formats.internal.InputFile;

/** Reads a hypergraph in the {@code .hgr} format, with or without weights. */
public final class HypergraphReader {
  private static final String CODE = "hgr.syntax";

  /** The limit on the total weight, so that no sum of weights, nor twice one, overflows. */
  private static final long MAX_TOTAL = 1 << 30;

  /** Beyond this, a file has at most as many vertices as bytes. Any more would be in no net. */
  private static final int TRUSTED_VERTICES = 1_000_000;

  private final InputFile file;
  private final NumberLines lines;
  private long total;

  private HypergraphReader(InputFile file) {
    this.file = file;
    lines = new NumberLines(file, CODE);
  }

  /**
   * Reads a file. A vertex that a net lists twice counts once.
   *
   * @throws InputException if it is malformed
   */
  public static Hypergraph read(Path path) {
    return new HypergraphReader(InputFile.open(path)).readAll();
  }

  private Hypergraph readAll() {
    if (!lines.next() || lines.count() < 2 || lines.count() > 3 || !lines.startsWithDigit()) {
      throw lines.error(
          "this is read as an hMETIS hypergraph, but does not start with the numbers of nets and"
              + " vertices",
          "Write \"NETS VERTICES\", and 1, 10 or 11 after them if there are weights. Comments start"
              + " with %. A netlist's name must end in .bench or .blif.");
    }
    int nets = lines.number(0, "the number of nets", 0, Integer.MAX_VALUE);
    int vertices =
        lines.number(
            1, "the number of vertices", 1, Math.max(TRUSTED_VERTICES, file.bytes().length));
    int format = lines.count() == 3 ? lines.number(2, "the format", 0, 11) : 0;
    if (format % 10 > 1) {
      throw lines.error(
          "there is no format " + format,
          "Write 1 for weights on nets, 10 for weights on vertices, or 11 for both.");
    }
    HypergraphBuilder builder = new HypergraphBuilder(vertices, 1);
    for (int net = 0; net < nets; net++) {
      require(net, nets, "nets");
      readNet(format % 10 == 1, vertices, builder);
    }
    total = 0;
    for (int vertex = 0; vertex < vertices; vertex++) {
      builder.addWeight(vertex, 0, format >= 10 ? readVertexWeight(vertex, vertices) : 1);
    }
    if (lines.next()) {
      throw lines.error(
          "the file goes on after its "
              + (nets == 1 ? "one net" : nets + " nets")
              + (format >= 10 ? " and its weights" : ""),
          "Correct the first line. For weights on vertices, it ends in 10 or 11.");
    }
    return builder.build();
  }

  private void require(int done, int expected, String what) {
    if (!lines.next()) {
      throw new InputException(
          CODE,
          file.at(0),
          "the file ends after " + done + " of its " + expected + " " + what,
          "Correct the first line, or copy the file again.");
    }
  }

  private void readNet(boolean isWeighted, int vertices, HypergraphBuilder builder) {
    int weight = isWeighted ? readWeight("the net's weight") : 1;
    if (isWeighted && lines.count() == 1) {
      throw lines.error(
          "this net has a weight but no vertex",
          "List its vertices, or correct the format in the first line.");
    }
    for (int index = isWeighted ? 1 : 0; index < lines.count(); index++) {
      builder.addPin(lines.number(index, "a vertex", 1, vertices) - 1);
    }
    builder.endNet(weight);
  }

  private int readVertexWeight(int vertex, int vertices) {
    require(vertex, vertices, "weights of vertices");
    if (lines.count() != 1) {
      throw lines.error(
          "the weight of vertex " + (vertex + 1) + " is " + lines.count() + " numbers",
          "Give one, or correct the number of nets in the first line.");
    }
    return readWeight("the vertex's weight");
  }

  private int readWeight(String meaning) {
    int weight = lines.number(0, meaning, 0, Integer.MAX_VALUE);
    total += weight;
    if (total > MAX_TOTAL) {
      throw lines.error(
          "the weights add up to more than " + MAX_TOTAL, "Divide them all by one factor.");
    }
    return weight;
  }
}
