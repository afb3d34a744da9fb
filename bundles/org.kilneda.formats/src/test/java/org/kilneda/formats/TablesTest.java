package org.kilneda.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.figures.HotSpotFiles;
import org.kilneda.formats.figures.HotSpotFiles.Block;
import org.kilneda.formats.figures.SignalFile;
import org.kilneda.formats.variation.Variations;

/** Each kind of table, as tools write it and as spreadsheets save it. A slash ends a line. */
class TablesTest {
  private static final List<Block> BLOCKS =
      List.of(new Block("a", 0.1, 0.2, 0, 0), new Block("b", 0.3, 0.2, 0.1, 0));

  @TempDir private Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private Path fileOf(String lines) throws IOException {
    return Files.writeString(folder.resolve("table"), lines.replace('/', '\n'));
  }

  private double[] speedMapOf(String lines) throws IOException {
    fileOf(lines);
    Path model = Files.writeString(folder.resolve("v"), "version = 1\n[speed-map]\nfile = table");
    return Variations.read(model, warnings::add).speedMap().slowdowns(2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b/1.5 2",
        "b\ta # watts/ 2\t\t1.5",
        "a\tb/1,5\t2",
        "a;b;/;;/1,5;2;",
        "a, b/1.5, 2",
        "\"a\",\"b\"/\"1,5\",\"2\"",
        "Power of a and b, 2024;/sep=;/a;b/1,5;2"
      })
  void aTrace(String lines) throws IOException {
    assertThat(HotSpotFiles.readTrace(fileOf(lines), BLOCKS))
        .containsExactly(new double[] {1.5, 2});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a 0.1 0.2 0 0/b\t.3\t2e-1\t0.1\t0 # last",
        "a b 1/a 0.1 0.2 0 0/b 0.3 0.2 0.1 0/b a 0.5",
        "Chip;;;;/name;width;height;left;bottom/a;0,1;0,2;0;0/b;0,3;0,2;0,1;0/a;b;1;;",
        "\"# in metres, all\",,,,/a,0.1,0.2,0,0/b,0.3,0.2,0.1,0"
      })
  void aFloorplan(String lines) throws IOException {
    assertThat(HotSpotFiles.readFloorplan(fileOf(lines), warnings::add)).isEqualTo(BLOCKS);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "m[1,2] 0.5 2",
        "m[1,2] 0,5 2",
        "net;probability;density/m[1,2];0,5;2",
        "Nets of the adder,,/\"m[1,2]\",0.5,2"
      })
  void activities(String lines) throws IOException {
    assertThat(SignalFile.readActivity(fileOf(lines)))
        .extracting(
            SignalFile.Entry::name, SignalFile.Entry::probability, SignalFile.Entry::density)
        .containsExactly(tuple("m[1,2]", 0.5, 2.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,slowdown,celsius/0,0,0,25/1,0,0.5,80",
        "x,y,note,slowdown/0,0,\"a; b, c\",0/1,0,,0.5",
        "note\tx\ty\tslowdown/\t0\t0\t0/hot\t1\t0\t0,5",
        "The slowdown by x and y/0,0,0,/1;0;0,5",
        "\t0\t0\t0/\t1\t0\t0.5"
      })
  void aSpeedMap(String lines) throws IOException {
    assertThat(speedMapOf(lines)).containsExactly(0, 0.5);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aShortRowAmongLongOnesDrawsAWarning() throws IOException {
    assertThat(speedMapOf("0,0,0.8,0/1,0,0.8")).containsExactly(0, 0.8);
    assertThat(warnings).extracting(warning -> warning.location().line()).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trace | a,b/1,5,2                                    | 2 | ambiguous",
        "trace | a;b/1,5                                      | 2 | needs 2 cells",
        "trace | a;b/;2                                       | 2 | is missing",
        "trace | Title/a;c/1;2                                | 2 | no block \"c\"",
        "trace | 1 2/a b/1 2                                  | 1 | no block \"1\"",
        "trace | a/1                                          | 1 | has no column",
        "plan  | a 0.1 0.2/b 0.3 0.2 0.1 0                    | 1 | no block",
        "plan  | a 0.1 0.2 0/b 0.3 0.2 0.1 0                  | 1 | needs 5 cells",
        "plan  | a 0.1 0.2 0 0/a c 1                          | 2 | no block \"c\"",
        "plan  | a,0,1,0,2,0,0                                | 1 | ambiguous",
        "plan  | name,left,bottom,width,height/a,0,0,0.1,0.1  | 1 | order",
        "rates | a high/b 0.5                                 | 1 | not a probability",
        "rates | a;/b;0,5                                     | 1 | needs 2 cells",
        "rates | a,0,5                                        | 1 | ambiguous",
        "map   | 0;0;0,8;0/1;0;0,8;                           | 2 | is missing",
        "map   | x,y,slowdown,note/0,0,,a                     | 2 | is missing",
        "map   | x,y,slowdown,note/0,0,0.1/1,0,0,5            | 3 | ambiguous",
        "map   | x,y,slowdown,note/0,0,0,1/1,0,0,5            | 2 | ambiguous",
        "map   | x,y,celsius,slowdown,note/0,0,2,0/1,0,2,5,0  | 3 | ambiguous"
      })
  void whatIsMissingOrAmbiguousIsAnError(String kind, String lines, int line, String cause) {
    assertThatThrownBy(
            () -> {
              switch (kind) {
                case "trace" -> HotSpotFiles.readTrace(fileOf(lines), BLOCKS);
                case "plan" -> HotSpotFiles.readFloorplan(fileOf(lines), warnings::add);
                case "rates" -> SignalFile.readProbabilities(fileOf(lines));
                default -> speedMapOf(lines);
              }
            })
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("table:" + line, cause);
  }
}
