package org.kilneda.pack;

import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.ConnectionWeights;

/**
 * Everything that the packer is given.
 *
 * @param weights how much the delay to each sink pin of the circuit matters
 * @param directives empty if there are none
 */
public record PackingProblem(
    Circuit circuit,
    Fabric fabric,
    ConnectionWeights weights,
    Options options,
    Progress progress,
    Optional<PackingDirectives> directives) {
  public PackingProblem(
      Circuit circuit,
      Fabric fabric,
      ConnectionWeights weights,
      Options options,
      Progress progress) {
    this(circuit, fabric, weights, options, progress, Optional.empty());
  }

  public PackingProblem under(PackingDirectives demands) {
    return new PackingProblem(circuit, fabric, weights, options, progress, Optional.of(demands));
  }
}
