package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kilneda.core.option.Option;
import org.kilneda.flow.FlowOptions;

/** Keeps the table of options in {@code docs/commands.md} in step with their declarations. */
class ManualTest {
  private static final String START = "<!-- The table below is generated; see ManualTest. -->\n";
  private static final String END = "<!-- End of the generated table. -->\n";
  private static final String REGENERATE =
      "./build -Dengine test -Dtest=ManualTest -Dkiln.regenerate=true";

  @Test
  void theTableOfOptionsIsCurrent() throws IOException {
    Path manual = Invocation.ROOT.resolve("docs/commands.md");
    String text = Files.readString(manual).replace("\r\n", "\n");
    String current =
        text.substring(0, text.indexOf(START))
            + START
            + table()
            + text.substring(text.indexOf(END));
    if (Boolean.getBoolean("kiln.regenerate")) {
      Files.writeString(manual, current);
    }

    assertThat(manual)
        .content(StandardCharsets.UTF_8)
        .as("%s is stale. Regenerate it with%n  %s%n", manual, REGENERATE)
        .isEqualToNormalizingNewlines(current);
  }

  private static String table() {
    StringBuilder table =
        new StringBuilder("\n| option | values | default | meaning |\n|---|---|---|---|\n");
    for (Option<?> option : FlowOptions.all()) {
      String name = "`" + (Syntax.isFlag(option) ? "--" : "") + option.key() + "`";
      List<String> cells =
          List.of(name, option.type().describe(), Syntax.defaultOf(option), option.help());
      table.append(
          cells.stream()
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    return table.append('\n').toString();
  }
}
