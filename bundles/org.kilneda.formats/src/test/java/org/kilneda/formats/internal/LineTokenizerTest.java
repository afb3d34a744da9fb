package org.kilneda.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.formats.internal.LineTokenizer.Syntax;

/** Splitting lines into words, with comments and continuations. */
class LineTokenizerTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesAcrossContinuations(String eol) {
    String text = "a\tb \\\n c\\ \t\nd\n\n  \ne \\ # why\nf\ng\\".replace("\n", eol);

    assertThat(split(text, Syntax.values())).containsExactly("1:a|b|c|d", "6:e|f", "8:g");
  }

  @Test
  void hashAndBackslashInsideANameAreOrdinary() {
    assertThat(split("a#1 \\b\\c d\\#2 # comment \\\ne", Syntax.values()))
        .containsExactly("1:a#1|\\b\\c|d\\#2", "2:e");
  }

  @Test
  void plainSyntaxKnowsOnlyWhiteSpace() {
    assertThat(split("#1 \"a b\" \\\nc")).containsExactly("1:#1|\"a|b\"|\\", "2:c");
  }

  @Test
  void stringsProtectSpacesAndHashes() {
    assertThat(split("k \"a \\\" # b\" z\n\"x y\"z", Syntax.values()))
        .containsExactly("1:k|\"a \\\" # b\"|z", "2:\"x|y\"z");
  }

  @Test
  void integerErrorsAreLocated() {
    LineTokenizer lines = new LineTokenizer(InputFile.ofText("f", "\n-12 1.5"));
    lines.nextLine();

    assertThat(lines.integer(0, "code", "x")).isEqualTo(-12);
    assertThatThrownBy(() -> lines.integer(1, "code", "y"))
        .hasMessageStartingWith("f:2: error: y is \"1.5\"");
    assertThatThrownBy(() -> lines.integer(2, "code", "z")).hasMessageContaining("z is missing");
  }

  private static List<String> split(String text, Syntax... syntax) {
    LineTokenizer lines = new LineTokenizer(InputFile.ofText("f", text), syntax);
    List<String> result = new ArrayList<>();
    while (lines.nextLine()) {
      StringJoiner line = new StringJoiner("|", lines.line() + ":", "");
      for (int i = 0; i < lines.count(); i++) {
        line.add(lines.token(i));
      }
      result.add(line.toString());
    }
    return result;
  }
}
