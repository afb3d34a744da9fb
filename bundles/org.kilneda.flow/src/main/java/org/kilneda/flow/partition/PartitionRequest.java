package org.kilneda.flow.partition;

import java.nio.file.Path;
import java.util.Optional;
import org.kilneda.core.option.Options;

/**
 * What to partition.
 *
 * @param input a hypergraph, a {@code .bench} or BLIF netlist, Verilog, or a design file
 * @param fixFile the part of each vertex, or -1
 * @param architecture which defines a netlist's hard blocks, unless the usual one does
 */
public record PartitionRequest(
    Path input, Optional<Path> fixFile, Optional<String> architecture, Options options) {

  public static PartitionRequest of(Path input, Options options) {
    return new PartitionRequest(input, Optional.empty(), Optional.empty(), options);
  }
}
