package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command replaces or removes only what Kiln has written, and none of its inputs. */
class UsersFilesTest {
  private static final String MINE = "mine\n";

  @TempDir Path folder;

  private Case top;

  @BeforeEach
  void copyADesign() throws IOException {
    top = Case.copy("side/stdout-full", folder);
    Files.createDirectory(top.results());
  }

  private Path result(String name) {
    return top.results().resolve(name);
  }

  @Test
  void filesThatOnlyHaveTheNamesOfResultsStay() throws IOException {
    Case counter = Case.copy("wrong/out-deletes-user-files", folder);
    List<String> names =
        List.of(
            "counter.synth.blif",
            "counter.retimed.blif",
            "buffers.csv",
            "yield.rpt",
            "counter.skew");
    for (String name : names) {
      Files.writeString(counter.file(name), MINE);
    }

    counter.kiln("run counter.blif --quiet --out .").succeeds();
    counter.kiln("run counter.blif --quiet --out .").succeeds();

    assertThat(names).allSatisfy(name -> assertThat(counter.file(name)).hasContent(MINE));
    assertThat(counter.kiln("check counter.blif --results .").succeeds().err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "top.net",
        "top.route",
        "top.state",
        "top.skew",
        "top.retimed.blif",
        "top.implemented.blif",
        "timing.rpt",
        "yield.rpt",
        "buffers.csv",
        "report.html",
        "summary.json"
      })
  void aUsersFileInTheWayIsFoundBeforeTheRun(String name) throws IOException {
    Files.writeString(result(name), MINE);

    Invocation run =
        top.run("top.blif --ssta --retime after --set skew.method=chip --set power.budget=9");

    assertThat(run.exitsWith(2).err())
        .startsWith(result(name) + ": error: ")
        .contains("not known to have written");
    assertThat(Folders.contents(top.results())).containsOnlyKeys(name);
    assertThat(result(name)).hasContent(MINE);
  }

  @Test
  void anEditedResultIsNeitherReplacedNorRemoved() throws IOException {
    top.run("top.blif").succeeds();
    Files.writeString(result("top.place"), "# " + MINE, StandardOpenOption.APPEND);

    assertThat(top.run("top.blif").exitsWith(2).err()).contains("has changed since Kiln wrote it");
    top.run("top.blif --stop-after pack").succeeds();

    assertThat(top.result("top.place")).endsWith(MINE);
    assertThat(result("top.route")).doesNotExist();
  }

  @Test
  void theResultsOfKiln01AreReplacedButNotWhatLiesAmongThem() throws IOException {
    Case old = Case.copy("side/results-of-0.1", folder.resolve("old"));
    Files.writeString(old.results().resolve("top.synth.blif"), MINE);

    old.run("top.blif --stop-after pack").succeeds();

    assertThat(Folders.contents(old.results()))
        .containsOnlyKeys(
            "top.net", "top.implemented.blif", "report.html", "summary.json", "top.synth.blif");
  }

  @Test
  void aLinkIsTheUsersWhereverItLeads() throws IOException {
    top.run("top.blif --stop-after place").succeeds();
    Path kept = Files.move(result("top.place"), top.file("kept.place"));
    Files.createSymbolicLink(result("top.place"), kept);

    assertThat(top.run("top.blif").exitsWith(2).err()).contains("symbolic link");
    top.run("top.blif --stop-after pack").succeeds();

    assertThat(result("top.place")).isSymbolicLink();
  }

  @Test
  void noResultReplacesAnInputUnderAnyName() throws IOException {
    top.run("top.blif --write-rr-graph " + top.file("graph.xml")).succeeds();
    Path link = Files.createSymbolicLink(top.file("link"), top.results());
    Files.writeString(
        top.file("top.kiln"), "version = 1\ncircuit = results/top.implemented.blif\n");
    Map<String, String> before = Folders.contents(top.results());

    for (String arguments :
        List.of(
            "top.kiln",
            "top.blif --sdc link/timing.rpt",
            "top.blif --fix-clusters results/top.place",
            "top.blif --read-rr-graph graph.xml --write-rr-graph graph.xml",
            "top.blif --write-rr-graph " + link.resolve("yield.rpt"))) {
      assertThat(top.run(arguments).exitsWith(2).err()).contains("needs for something else");
    }

    assertThat(Folders.contents(top.results())).isEqualTo(before);
  }

  @Test
  void aFileThatIsNamedIsReplacedOnlyIfItIsKilnsOrEmpty() throws IOException {
    for (String command :
        List.of(
            "run top.blif --out results --write-rr-graph named.xml.gz",
            "render top.blif --results results --out named.png",
            "partition top.blif --imbalance 49 --out named.part",
            "estimate --gates 7438 --depth 19 --rent 0.726 --out named.json")) {
      Path file = Files.createFile(top.file(command.substring(command.lastIndexOf(' ') + 1)));
      top.kiln(command).succeeds();
      top.kiln(command).succeeds();
      Files.writeString(file, MINE);

      assertThat(top.kiln(command).exitsWith(2).err()).contains("would replace this file");
      assertThat(file).hasContent(MINE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variations default",
        "placers",
        "architectures classic",
        "--version",
        "run --help",
        "estimate --gates 7438 --depth 19 --rent 0.726"
      })
  void outputThatIsLostIsAnError(String line) {
    assertLost((Object[]) line.split(" "));
  }

  @Test
  void soIsThatOfARunAndOfItsCheck() {
    assertLost("run", top.file("top.blif"), "--out", top.results());
    assertLost("check", top.file("top.blif"), "--results", top.results());
  }

  private static void assertLost(Object... words) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int any) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int code =
        Main.run(
            List.of(words).stream().map(Object::toString).toArray(String[]::new),
            new PrintStream(full, false, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));

    assertThat(code).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output");
  }
}
