package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.kiln;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.flow.picture.Colours;
import org.w3c.dom.Element;

/** {@code kiln render}, on one result. */
class RenderTest {
  private static final String ODD_NET = "</text><script>&";

  @TempDir static Path folder;
  private static Path circuit;

  @BeforeAll
  static void run() throws IOException {
    circuit =
        Files.writeString(
            folder.resolve("odd.blif"),
            """
            .model odd
            .inputs clk a NET
            .outputs q
            .names a NET q d
            111 1
            .latch d q re clk 0
            .end
            """
                .replace("NET", ODD_NET));
    kiln("run", circuit, "--out", folder).succeeds();
  }

  private static Invocation render(String file, Object... flags) {
    return kiln(
        Stream.concat(
                Stream.of("render", circuit, "--results", folder, "--out", folder.resolve(file)),
                Stream.of(flags))
            .toArray());
  }

  private static long pixelsOf(int colour, String file) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(file).toFile());
    return Arrays.stream(
            image.getRGB(
                0, 0, image.getWidth() - 500, image.getHeight(), null, 0, image.getWidth() - 500))
        .filter(pixel -> (pixel & 0xffffff) == colour)
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "floorplan, clb",
    "utilisation, fullest block",
    "congestion, of the tracks",
    "slack, slack",
    "yield, period"
  })
  void eachPictureIsAnSvgWithItsLegend(String picture, String words) throws Exception {
    render("p.SVG", "--picture", picture).succeeds();
    assertThat(svg("p.SVG").getTextContent()).contains(words);
  }

  private static Element svg(String file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(file).toFile())
        .getDocumentElement();
  }

  @Test
  void aNetsNameStaysText() throws Exception {
    render("odd.svg", "--highlight", ODD_NET).succeeds();
    assertThat(svg("odd.svg").getTextContent()).contains(ODD_NET);
    assertThat(svg("odd.svg").getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void netsAndTheCriticalPathAreDrawnOnlyWhenAskedFor() throws IOException {
    render("plain.png", "--paths", 0).succeeds();
    render("nets.png", "--highlight", "a", "--highlight", "q").succeeds();
    for (int colour : new int[] {0x000000, 0x9a2d8a, Colours.LIGHT.critical()}) {
      assertThat(pixelsOf(colour, "plain.png")).isZero();
      assertThat(pixelsOf(colour, "nets.png")).isGreaterThan(200);
    }
  }

  @Test
  void mistakesAreNamedAndWriteNothing() {
    assertThat(render("x.svg", "--highlight", "clck").exitsWith(2).err())
        .contains("Did you mean \"clk\"?");
    assertThat(render("x.pdf").exitsWith(2).err()).contains(".svg or .png");
    assertThat(folder.resolve("x.svg")).doesNotExist();
  }
}
