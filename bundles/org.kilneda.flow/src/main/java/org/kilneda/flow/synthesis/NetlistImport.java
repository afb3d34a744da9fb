package org.kilneda.flow.synthesis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.formats.yosys.JsonNetlist;

/** Writes the Yosys commands that read a user's JSON netlist, and leave it as Verilog would be. */
final class NetlistImport {
  private static final String COPY = "netlist.json";

  /** The file of each position in a {@code src} attribute. */
  private static final Pattern FILE = Pattern.compile("(?<![^|])([^|]*):(?=\\d[\\d.-]*(?![^|]))");

  private final Workspace workspace;
  private final Path netlist;
  private final Map<String, String> staged = new HashMap<>();

  NetlistImport(Workspace workspace) {
    this.workspace = workspace;
    netlist = workspace.sources().get(0);
  }

  String commands(Optional<String> top) throws IOException {
    JsonNetlist.copy(
        netlist, top, this::positionsOf, Files.newBufferedWriter(workspace.file(COPY)));
    // Cleaning puts a declared wire on each register's output, which is where it gets its name.
    return String.join(
        "\n",
        Scripts.readingJson(workspace, COPY, Scripts.PAST_ANY_NUMBER),
        "hierarchy",
        "dffunmap t:$_*DFF*",
        "techmap -map " + workspace.resource("registers.v"),
        "opt_clean\n");
  }

  private String positionsOf(String source) {
    return FILE.matcher(source)
        .replaceAll(
            file ->
                Matcher.quoteReplacement(
                    staged.computeIfAbsent(file.group(1), this::stagedNameOf) + ":"));
  }

  /** The netlist does not say where Yosys ran: in its own folder, or else in the working one. */
  private String stagedNameOf(String file) {
    if (file.isEmpty()) {
      return Workspace.positionNameOf(0);
    }
    boolean isBeside = new File(netlist.toAbsolutePath().getParent().toFile(), file).exists();
    return workspace.linkTo(isBeside ? SourceSurvey.folderOf(netlist) : Path.of("")) + "/" + file;
  }
}
