package org.kilneda.place;

import org.kilneda.core.device.Device;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.ConnectionWeights;

/**
 * Everything that a placer is given.
 *
 * @param weights how much the delay to each terminal of {@code netlist} matters
 */
public record PlacementProblem(
    BlockNetlist netlist,
    Device device,
    PlacementConstraints constraints,
    DelayTable delays,
    ConnectionWeights weights,
    Options options,
    Progress progress) {}
