package org.kilneda.flow.internal.steps;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.ChannelWidths;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.formats.fasm.Fasm;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.vpr.RoutingGraphReader;
import org.kilneda.pack.directed.DeviceChoice;
import org.kilneda.place.sites.DelayTables;

/**
 * Reads what the request says of the device: its size, its routing graph, and layouts of macros.
 */
public final class ReadDevice extends Step {
  ReadDevice() {
    super(
        plan -> true,
        Set.of(Keys.PLAN, Keys.FABRIC),
        Set.of(Keys.DEVICES, Keys.GIVEN_GRAPH, Keys.DELAY_TABLES, Keys.MACROS));
  }

  /**
   * Returns what some options say of the device, and throws an {@link InputException} if it cannot
   * be.
   */
  public static DeviceChoice statedBy(Options options, Fabric fabric) {
    DeviceChoice byLayout = DeviceChoice.of(fabric, options.find(FlowOptions.LAYOUT));
    return options
        .find(FlowOptions.GRID)
        .map(grid -> byLayout.at(grid.width(), grid.height(), Location.NONE))
        .map(device -> byLayout.orElse(device, "the grid option"))
        .orElse(byLayout);
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    RequestPlan plan = state.get(Keys.PLAN);
    Fabric fabric = state.get(Keys.FABRIC);
    DiagnosticSink diagnostics = monitor.diagnostics();
    if (plan.writesFasm()) {
      Fasm.requireMetadata(fabric);
    }
    DeviceChoice stated = statedBy(state.options(), fabric);
    stated
        .chosen()
        .ifPresent(
            device -> SizeDevice.requireRoutable(device.width(), device.height(), state.options()));
    Optional<Path> file = plan.input(InputRole.ROUTING_GRAPH);
    Optional<RoutingGraph> graph =
        file.map(xml -> RoutingGraphReader.read(xml, fabric, stated::at, diagnostics));
    for (int tracks : FlowOptions.tracksIn(state.options()).stream().toArray()) {
      if (graph.filter(given -> !isOfWidth(given, tracks)).isPresent()) {
        throw new InputException(
            "graph.width-conflict",
            Location.of(file.get()),
            "this graph has " + graph.get().channelWidth() + " tracks, not " + tracks,
            "Leave out the channel width, or the graph.");
      }
      GraphGenerator.requireWidth(fabric, tracks);
      GraphGenerator.reviewWidth(
          fabric, tracks, graph.isEmpty() ? diagnostics : DiagnosticSink.IGNORE);
    }
    return state
        .with(
            Keys.DEVICES,
            graph.map(given -> stated.orElse(given.device(), file.get().toString())).orElse(stated))
        .withAny(Keys.GIVEN_GRAPH, graph)
        .with(Keys.DELAY_TABLES, new DelayTables(graph))
        .withAny(
            Keys.MACROS,
            plan.input(InputRole.MACROS).map(macros -> MacroFile.read(macros, diagnostics)));
  }

  /** A file gives the width of the widest channel, in which a clock network's tracks may count. */
  private static boolean isOfWidth(RoutingGraph graph, int nominal) {
    int widest = new ChannelWidths(graph.device(), nominal).widest();
    return graph.metadata().clockRoots().isEmpty()
        ? graph.channelWidth() == widest
        : graph.channelWidth() >= widest;
  }
}
