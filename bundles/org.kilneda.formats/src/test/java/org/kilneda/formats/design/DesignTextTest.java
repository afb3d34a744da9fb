package org.kilneda.formats.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.DiagnosticSink;

/** Changing one setting leaves the rest of a design file as it was. */
class DesignTextTest {
  private static final String TEXT =
      """
      # The heading stays.
      version = 1
      circuit = a.v  # the top
      circuit = b.v

      # So does this.
      [options]
      seed = 1
      # effort = high
      """;

  @Test
  void aChangedValueKeepsItsPlaceAndComment() {
    assertThat(new DesignText(TEXT).setInput("circuit", List.of("c.v", "b.v")))
        .hasToString(TEXT.replace("a.v", "c.v"));
  }

  @Test
  void aKeyGrowsAndShrinksWhereItIs() {
    assertThat(new DesignText(TEXT).setInput("circuit", List.of("a.v", "b.v", "c.v")))
        .hasToString(TEXT.replace("b.v\n", "b.v\ncircuit = c.v\n"));
    assertThat(new DesignText(TEXT).setInput("circuit", List.of("a.v")))
        .hasToString(TEXT.replace("circuit = b.v\n", ""));
    assertThat(new DesignText(TEXT).setOption("seed", Optional.empty()))
        .hasToString(TEXT.replace("seed = 1\n", ""));
  }

  @Test
  void aNewKeyFollowsTheLastOfItsSection() {
    assertThat(
            new DesignText(TEXT)
                .setInput("sdc", List.of("a.sdc"))
                .setOption("effort", Optional.of("fast")))
        .hasToString(
            TEXT.replace("b.v\n", "b.v\nsdc = a.sdc\n")
                .replace("seed = 1\n", "seed = 1\neffort = fast\n"));
  }

  @Test
  void theOptionsGetTheirHeadingOnlyWithAValue() {
    assertThat(new DesignText("version = 1").setOption("seed", Optional.empty()))
        .hasToString("version = 1\n");
    assertThat(new DesignText("version = 1").setOption("seed", Optional.of("2")))
        .hasToString("version = 1\n\n[options]\nseed = 2\n");
  }

  @Test
  void windowsLineEndsAreKept() {
    String text = TEXT.replace("\n", "\r\n");
    assertThat(new DesignText(text).setOption("seed", Optional.of("2")))
        .hasToString(text.replace("seed = 1", "seed = 2"));
  }

  @Test
  void aLineThatMeansNothingIsKept() {
    String text = TEXT.replace("version = 1\n", "version = 1\nhalf typed\n");
    assertThat(new DesignText(text).setOption("seed", Optional.of("2")))
        .hasToString(text.replace("seed = 1", "seed = 2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my file.sdc",
        "a #1.sdc",
        "a=b.sdc",
        "\"quoted\".sdc",
        "C:\\a\\b.sdc",
        "[options]"
      })
  void anAwkwardValueIsReadBackAsItWasSet(String value) {
    String text = new DesignText(TEXT).setInput("sdc", List.of(value)).toString();
    assertThat(DesignReader.parse("a.kiln", text, DiagnosticSink.IGNORE).getSdc().getValue())
        .isEqualTo(value);
  }
}
