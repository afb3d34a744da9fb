package org.kilneda.cli;

import java.nio.file.Path;
import org.kilneda.flow.PartitionFiles;
import org.kilneda.flow.partition.PartitionOptions;
import org.kilneda.flow.partition.PartitionRequest;
import org.kilneda.flow.partition.PartitionResult;
import org.kilneda.flow.partition.Partitioning;
import org.kilneda.flow.report.SummaryLines;

/** {@code kiln partition}: cuts a hypergraph or a circuit into parts. */
final class PartitionCommand implements Command {
  private static final String OUT = "--out";
  private static final String FIX = "--fix";
  private static final String ARCHITECTURE = "--arch";

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter(
        "FILE", true, "An hMETIS hypergraph, a .bench or BLIF netlist, or a design file.");
    syntax.flag(OUT, "FILE", "The file for each vertex's part. Default: FILE.part.N.");
    syntax.flag(FIX, "FILE", "A part for each vertex, or -1 if it is free.");
    syntax.flag(
        ARCHITECTURE, "FILE|NAME", "The architecture that defines a netlist's hard blocks.");
    PartitionOptions.ALL.forEach(syntax::option);
    Verbosity.declare(syntax);
    syntax.example("kiln partition ibm01.hgr --imbalance 2 --out ibm01.part");
    syntax.example("kiln partition s5378.bench --parts 16 --set partition.weights=statistical");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    PartitionRequest request =
        new PartitionRequest(
            Path.of(arguments.parameter().orElseThrow()),
            arguments.path(FIX),
            arguments.text(ARCHITECTURE),
            arguments.options(PartitionOptions.ALL));
    PartitionFiles files =
        new PartitionFiles(arguments.path(OUT).orElse(PartitionFiles.defaultFor(request)), request);
    PartitionResult result = Partitioning.run(request, terminal.progress(), terminal);
    files.write(result, new SummaryLines(terminal::summarise));
  }
}
