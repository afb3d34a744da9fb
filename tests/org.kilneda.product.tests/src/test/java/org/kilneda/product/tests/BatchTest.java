package org.kilneda.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.cli.Main;

/** The batch application, run as a process in each installation. */
class BatchTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");
  private static final String SAVED_PERIOD = "org.kilneda.period\" value=\"5\"";

  @TempDir Path folder;
  private Path project;

  /** The folder's name is not the project's, as after a clone under another name. */
  @BeforeEach
  void checkOutTheExamples() throws IOException {
    project = Files.createDirectory(folder.resolve("my checkout"));
    for (String name :
        List.of(
            ".project", "counter.launch", "counter.kiln", "counter.blif", "gcd.kiln", "gcd.blif")) {
      Files.copy(EXAMPLES.resolve(name), project.resolve(name));
    }
  }

  /** Saves the example's configuration under another name, with one part replaced. */
  private Path variant(String name, String part, String replacement) throws IOException {
    String saved = Files.readString(project.resolve("counter.launch"));
    assertThat(saved).contains(part);
    return Files.writeString(project.resolve(name + ".launch"), saved.replace(part, replacement));
  }

  private String inReport(String path) throws Exception {
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(
            path,
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report.xml").toFile()));
  }

  @ParameterizedTest
  @EnumSource
  void writesTheSameBytesAsTheCommandLine(Installation eclipse) throws Exception {
    Path launch = variant("gcd", "counter.kiln", "gcd.kiln");
    Files.writeString(
        launch, Files.readString(launch).replace(SAVED_PERIOD, "org.kilneda.seed\" value=\"4\""));

    Installation.Ending ending = eclipse.batch(folder, "-report", "report.xml", "my checkout");

    assertThat(ending.exitCode()).as(ending.output()).isZero();
    assertThat(ending.output())
        .contains("counter: timing is met", "gcd: done, with no timing requirement")
        .doesNotContain("!ENTRY");
    assertThat(inReport("concat(//@tests, ' ', //@failures, ' ', //@errors)")).isEqualTo("2 0 0");
    assertSameAsCommand("counter", "--period", "5");
    assertSameAsCommand("gcd", "--seed", "4");
  }

  private void assertSameAsCommand(String name, String flag, String value) {
    Path out = folder.resolve(name);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream terminal = new PrintStream(printed);
    String[] command = {
      "run", project.resolve(name + ".kiln").toString(), flag, value, "--out", out.toString()
    };
    assertThat(Main.run(command, terminal, terminal)).as("%s", printed).isZero();
    for (String file : List.of(name + ".net", name + ".place", name + ".route")) {
      assertThat(project.resolve(name + ".results").resolve(file))
          .hasSameBinaryContentAs(out.resolve(file));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aViolationIsAFailureWithCodeThree(Installation eclipse) throws Exception {
    variant("too fast & <tight>", SAVED_PERIOD, SAVED_PERIOD.replace("5", "0.01"));

    Installation.Ending ending = eclipse.batch(folder, "-report", "report.xml", "my checkout");

    assertThat(ending.exitCode()).as(ending.output()).isEqualTo(3);
    assertThat(inReport("concat(//@tests, ' ', //@failures, ' ', //@errors)")).isEqualTo("2 1 0");
    assertThat(inReport("//testcase[failure]/@name")).isEqualTo("too fast & <tight>");
    assertThat(inReport("//failure/@message")).isEqualTo("timing is missed at 9 endpoints");
    assertThat(inReport("//failure").lines())
        .hasSize(9)
        .allMatch(line -> line.startsWith("setup slack is -"));
  }

  @ParameterizedTest
  @EnumSource
  void badInputIsAnErrorWithCodeTwoAndStopsNoOtherRun(Installation eclipse) throws Exception {
    variant("a-missing", "counter.kiln", "missing.kiln");
    variant("b-newer", "version\" value=\"1\"", "version\" value=\"2\"");
    variant("c-broken", "</launchConfiguration>", "");

    Installation.Ending ending = eclipse.batch(folder, "-report", "report.xml", "my checkout");

    assertThat(ending.exitCode()).as(ending.output()).isEqualTo(2);
    assertThat(inReport("concat(//@tests, ' ', //@failures, ' ', //@errors)")).isEqualTo("4 0 3");
    assertThat(inReport("//testcase[1]/error")).contains("missing.kiln");
    assertThat(inReport("//testcase[2]/error")).contains("format version 2");
    assertThat(inReport("//testcase[3]/error")).contains("c-broken.launch:", "not well-formed");
    assertThat(project.resolve("counter.results/counter.route")).exists();
  }

  @Test
  void aFolderWithNothingToRunDoesNotPass() throws Exception {
    Files.delete(project.resolve("counter.launch"));

    Installation.Ending ending = Installation.PRODUCT.batch(folder, "my checkout");

    assertThat(ending.exitCode()).isEqualTo(2);
    assertThat(ending.output()).contains("there is no Kiln launch configuration to run");
  }
}
