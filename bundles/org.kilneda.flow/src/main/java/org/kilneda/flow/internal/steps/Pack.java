package org.kilneda.flow.internal.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.routing.PinSwaps;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.physical.PlacedPacker;
import org.kilneda.flow.internal.physical.RunDirectives;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.PackingFile;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.formats.vpr.Stored;
import org.kilneda.pack.PackingProblem;

/** Packs the circuit into blocks, or reads its packing. */
final class Pack extends Step {
  Pack() {
    super(
        Stage.PACK,
        plan -> true,
        Set.of(
            Keys.PLAN,
            Keys.CIRCUIT,
            Keys.FABRIC,
            Keys.DEVICES,
            Keys.DELAY_TABLES,
            Keys.TIMING,
            Keys.DIRECTIVES,
            Keys.EARLIER_RUN,
            Keys.SAVED),
        Set.of(Keys.NETLIST, Keys.BLOCK_DELAYS, Keys.PACKING_FILE, Keys.PACKED_FOR));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Optional<Routing> saved = state.find(Keys.SAVED);
    if (saved.isPresent()) {
      return with(saved.get().placement().netlist(), state, monitor);
    }
    Optional<Path> file = state.get(Keys.PLAN).input(InputRole.PACKING);
    if (file.isEmpty()) {
      RunDirectives.Packed packed = pack(state, monitor);
      return with(new BlockNetlist(packed.packing()), state, monitor)
          .withAny(Keys.PACKED_FOR, packed.device());
    }
    Stored<Packing> stored =
        PackingFile.read(
            file.get(),
            state.get(Keys.CIRCUIT),
            state.get(Keys.FABRIC),
            state.get(Keys.DIRECTIVES)::check,
            monitor.diagnostics());
    return with(new BlockNetlist(stored.value()), state, monitor)
        .with(Keys.PACKING_FILE, stored.source());
  }

  @Override
  protected List<Diagnostic> faultsIn(RunState result) {
    return result.get(Keys.DIRECTIVES).check(result.get(Keys.NETLIST).packing());
  }

  private static RunDirectives.Packed pack(RunState state, Monitor monitor) {
    Timing timing = state.get(Keys.TIMING);
    Optional<EarlierRun> earlier = state.find(Keys.EARLIER_RUN);
    PackingProblem problem =
        new PackingProblem(
            state.get(Keys.CIRCUIT),
            state.get(Keys.FABRIC),
            timing.beforePacking(),
            state.options(),
            monitor.progress());
    PlacedPacker packer =
        new PlacedPacker(
            timing,
            state.get(Keys.DEVICES),
            state.get(Keys.DELAY_TABLES),
            state.options(),
            monitor.progress(),
            monitor.diagnostics());
    RunDirectives.Packed packed =
        state
            .get(Keys.DIRECTIVES)
            .pack(
                problem,
                usual ->
                    earlier.isPresent()
                        ? packer.repack(usual, earlier.get(), state.get(Keys.DIRECTIVES)::zoneOf)
                        : packer.pack(usual));
    if (earlier.isPresent()
        && packed.packing().clusters().stream().noneMatch(earlier.get().intact()::containsKey)) {
      warnOfFreshStart(state.get(Keys.PLAN), earlier.get().intact().isEmpty(), monitor);
    }
    return packed;
  }

  private static RunState with(BlockNetlist netlist, RunState state, Monitor monitor) {
    new PinSwaps(netlist).warnings().forEach(monitor.diagnostics()::report);
    return state
        .with(Keys.NETLIST, netlist)
        .with(Keys.BLOCK_DELAYS, state.get(Keys.TIMING).delaysOf(netlist));
  }

  private static void warnOfFreshStart(RequestPlan plan, boolean isUnrelated, Monitor monitor) {
    monitor.warn(
        "incremental.nothing-kept",
        Location.of(plan.input(InputRole.EARLIER_RUN).orElseThrow()),
        isUnrelated
            ? "no cluster of the earlier run is in this circuit unchanged"
            : "the earlier clusters do not fit the device or cannot obey the directives, so the"
                + " design is packed and placed afresh",
        isUnrelated
            ? "Check that the folder is this design's."
            : "To keep them, give the device or the regions more room.");
  }
}
