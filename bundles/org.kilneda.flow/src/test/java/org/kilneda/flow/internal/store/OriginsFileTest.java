package org.kilneda.flow.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * The Verilog lines of a stored netlist survive a move of the project, and damage costs only them.
 */
class OriginsFileTest {
  @TempDir private Path folder;

  private static List<Path> sourcesIn(String project) {
    return List.of(Path.of(project, "rtl/top.v"), Path.of(project, "alu.v"));
  }

  private static List<Location> originsIn(String project) {
    Location top = Location.of(sourcesIn(project).get(0)).atLine(3);
    Location included = Location.of(Path.of(project, "inc/a \"b\".vh")).atLine(12);
    return List.of(
        top, top, included, Location.NONE, Location.of(sourcesIn(project).get(1)).atLine(7), top);
  }

  private static byte[] written() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OriginsFile.write(
        new SourceFile("top.synth.blif", "digest", originsIn("here")), sourcesIn("here"), out);
    return out.toByteArray();
  }

  @Test
  void originsFollowAProjectThatIsMovedButNotAnotherNetlist() throws IOException {
    Path file = Files.write(folder.resolve("top.origins"), written());

    assertThat(OriginsFile.read(file, "digest", 6, sourcesIn("there")))
        .contains(originsIn("there"));
    assertThat(OriginsFile.read(file, "another", 6, sourcesIn("there"))).isEmpty();
  }

  @Test
  void aDamagedFileGivesEveryLineAnOriginOrNone() throws IOException {
    Random random = new Random(1);
    String letters = "0123456789*: \"[]{},\\u";
    for (int round = 0; round < 300; round++) {
      byte[] bytes = written();
      bytes[random.nextInt(bytes.length)] = (byte) letters.charAt(random.nextInt(letters.length()));
      Path file = Files.write(folder.resolve("top.origins"), bytes);

      assertThat(OriginsFile.read(file, "digest", 6, sourcesIn("here")).map(List::size).orElse(6))
          .isEqualTo(6);
    }
  }
}
