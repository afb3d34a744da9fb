package org.kilneda.pack;

import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.ConnectionWeights;

/**
 * Everything that the packer is given.
 *
 * @param weights how much the delay to each sink pin of the circuit matters
 */
public record PackingProblem(
    Circuit circuit,
    Fabric fabric,
    ConnectionWeights weights,
    Options options,
    Progress progress) {}
