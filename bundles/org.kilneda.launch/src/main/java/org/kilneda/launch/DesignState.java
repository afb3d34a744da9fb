package org.kilneda.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/**
 * What is known of a design at one moment. It never changes, so any thread may read it.
 *
 * @param request what the circuit, the fabric and the constraints were taken from
 * @param scopes the hierarchy of the circuit
 * @param device that of the result, or else the one that a run would use
 * @param result the latest run's, unless it no longer suits the circuit or the device. Its circuit
 *     and fabric are this state's.
 * @param changedInputs the files that changed after the latest run began
 */
public record DesignState(
    DesignSession session,
    RunRequest request,
    ScopeTree scopes,
    Device device,
    Optional<RunResult> result,
    List<Path> changedInputs) {

  public Circuit circuit() {
    return scopes.circuit();
  }

  public Fabric fabric() {
    return device.fabric();
  }

  public Optional<Placement> placement() {
    return result.flatMap(RunResult::placement);
  }

  public Optional<Routing> routing() {
    return result.flatMap(RunResult::routing);
  }

  /** Returns whether a run would now give other results than the latest. */
  public boolean isStale() {
    return !changedInputs.isEmpty();
  }
}
