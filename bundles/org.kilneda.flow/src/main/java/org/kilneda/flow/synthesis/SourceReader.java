package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.util.Optional;

/** Writes the Yosys commands that read a design. */
final class SourceReader {
  private SourceReader() {}

  /** Returns the script that reads the sources, and derives each module that the top one uses. */
  static String reading(Workspace workspace, Optional<String> top) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int source = 0; source < workspace.sources().size(); source++) {
      text.append(readCommand(workspace, source)).append('\n');
    }
    return text + "hierarchy " + top.map(name -> "-top " + name).orElse("-auto-top") + "\n";
  }

  private static String readCommand(Workspace workspace, int source) throws IOException {
    StringBuilder command = new StringBuilder("read_verilog -defer");
    if (Synthesis.isSystemVerilog(workspace.sources().get(source))) {
      command.append(" -sv");
    }
    int count = workspace.sources().size();
    for (int i = 0; i < count; i++) {
      command.append(" -I").append(Workspace.folderOf((source + i) % count));
    }
    return command.append(' ').append(workspace.stage(source)).toString();
  }
}
