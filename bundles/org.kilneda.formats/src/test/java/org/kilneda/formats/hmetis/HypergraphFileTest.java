package org.kilneda.formats.hmetis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.hypergraph.Hypergraph;

/** Every weight format is read, and each mistake is put down to its line. */
class HypergraphFileTest {
  @TempDir private Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("t.hgr"), lines.replace(";", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 3;1 2;2 3 3                          | 1 | 1",
        "% about;2 3 1;5 1 2;;7 2 3 % last      | 7 | 1",
        "2 3 10;1 2;2 3;4;%;0;9                 | 1 | 9",
        "\uFEFF2  3\t11 ;5 1 2;7 2 3;4;0;9;;    | 7 | 9",
      })
  void weightsAreWhereTheFormatSays(String lines, int lastNet, int lastVertex) throws IOException {
    Hypergraph graph = HypergraphReader.read(file(lines));

    assertThat(IntStream.range(0, graph.pinCount()).map(graph::vertexOf))
        .containsExactly(0, 1, 1, 2);
    assertThat(graph.netWeight(1)).isEqualTo(lastNet);
    assertThat(graph.weight(2, 0)).isEqualTo(lastVertex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7                        | 1 | numbers of nets and vertices",
        "1 2 2;1 2                | 1 | no format 2",
        "1 2;0 1                  | 2 | a vertex is 0",
        "1 2;1 3                  | 2 | a vertex is 3",
        "1 2;1 b                  | 2 | a vertex is \"b\"",
        "2 2;1 2                  | 0 | after 1 of its 2 nets",
        "1 2;1 2;1;1              | 3 | goes on",
        "1 2 1;4                  | 2 | no vertex",
        "1 2 1;-4 1 2             | 2 | weight is -4",
        "1 2 10;1 2;1             | 0 | after 1 of its 2 weights",
        "1 2 10;1 2;1 1;1         | 3 | 2 numbers",
        "1 2 10;1 2;1073741824;1  | 4 | add up",
      })
  void aMistakeIsLocated(String lines, int line, String cause) throws IOException {
    Path file = file(lines);

    Diagnostic error =
        catchThrowableOfType(InputException.class, () -> HypergraphReader.read(file))
            .diagnostics()
            .get(0);

    assertThat(error.location()).isEqualTo(Location.of(file).atLine(line));
    assertThat(error.cause()).contains(cause);
  }

  @Test
  void aFixFileNeedsOnePossiblePartForEachVertex() throws IOException {
    Path file = file("-1;% fixed;2;0");

    assertThat(PartFile.read(file, 3, 3)).containsExactly(-1, 2, 0);
    assertThatThrownBy(() -> PartFile.read(file, 3, 2)).hasMessageContaining("the part is 2");
    assertThatThrownBy(() -> PartFile.read(file, 4, 3))
        .hasMessageContaining("lists 3 vertices, but there are 4");
  }
}
