package org.kilneda.ui.floorplan.fabric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.model.architecture.Architecture;

/**
 * An architecture and its edits as they are being changed, with their routing graph at one size.
 */
public final class FabricDraft {
  /** More would take longer to draw than a click may. */
  private static final int MOST_WIRE_TILES = 400_000;

  private final List<Runnable> listeners = new ArrayList<>();
  private State state;
  private Options view =
      Options.DEFAULTS
          .with(FlowOptions.GRID, new GridSize(7, 7))
          .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(12));
  private RoutingGraph graph;

  /** Neither part is changed once it is here, so that undoing is going back to another state. */
  record State(Architecture architecture, List<FabricEdit> edits) {}

  /** Throws an {@link InputException} if they make no fabric. */
  FabricDraft(Architecture architecture, List<FabricEdit> edits) {
    state = new State(architecture, edits);
    Fabric fabric = ArchitectureLowering.lower(architecture, DiagnosticSink.IGNORE);
    if (DeviceLayouts.automatic(fabric, 7).isEmpty()) {
      Device smallest = DeviceLayouts.smallestFor(fabric, new int[fabric.blockTypes().size()]);
      view = view.with(FlowOptions.GRID, new GridSize(smallest.width(), smallest.height()));
    }
    graph = graphOf(state, view);
  }

  private static RoutingGraph graphOf(State of, Options size) {
    Fabric fabric =
        ArchitectureLowering.lower(of.architecture, DiagnosticSink.IGNORE)
            .with(new Irregularity(of.edits, Optional.empty()));
    GridSize grid = size.get(FlowOptions.GRID);
    ChannelWidth width = size.get(FlowOptions.CHANNEL_WIDTH);
    if (width.isMinimum()
        || (long) grid.width() * grid.height() * Math.max(40, width.tracks()) > MOST_WIRE_TILES) {
      throw new InputException(
          "fabric.too-large",
          Location.NONE,
          "the editor cannot show a device of that size",
          "Give a number of tracks, and keep width x height x tracks below "
              + MOST_WIRE_TILES
              + ". A run can have any size.");
    }
    return GraphGenerator.generate(
        DeviceLayouts.of(fabric, grid.width(), grid.height()), width.tracks());
  }

  public RoutingGraph graph() {
    return graph;
  }

  State state() {
    return state;
  }

  public List<FabricEdit> edits() {
    return state.edits;
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Shows another size, or throws an {@link InputException}. */
  void resize(String grid, String tracks) {
    show(
        state,
        view.withText(FlowOptions.GRID, grid, Location.NONE)
            .withText(FlowOptions.CHANNEL_WIDTH, tracks, Location.NONE));
  }

  private void show(State next, Options size) {
    graph = graphOf(next, size);
    state = next;
    view = size;
    listeners.forEach(Runnable::run);
  }

  /**
   * Returns the command that makes an edit: in the architecture as far as that can hold it, and
   * otherwise in the list.
   *
   * @throws InputException if the result would be no fabric
   */
  Command toMake(FabricEdit edit) {
    graph.device().fabric().with(new Irregularity(List.of(edit), Optional.empty()));
    Architecture architecture = EcoreUtil.copy(state.architecture);
    Set<Option<?>> regular = RegularEdits.apply(edit, architecture);
    Predicate<FabricEdit> isOverridden =
        old -> edit.settings().find(FabricEdit.TILE).equals(old.settings().find(FabricEdit.TILE));
    List<FabricEdit> edits =
        Stream.concat(state.edits.stream(), Stream.of(edit))
            .flatMap(
                one -> isOverridden.test(one) ? without(one, regular).stream() : Stream.of(one))
            .toList();
    return toReach("Edit", new State(regular.isEmpty() ? state.architecture : architecture, edits));
  }

  /** Returns an edit less some of its changes, if any is left. */
  private static Optional<FabricEdit> without(FabricEdit edit, Set<Option<?>> dropped) {
    Options kept = Options.DEFAULTS;
    for (Option<?> key : edit.kind().keys()) {
      kept =
          edit.settings().isSet(key) && !dropped.contains(key)
              ? copied(key, edit.settings(), kept)
              : kept;
    }
    return Optional.of(new FabricEdit(edit.kind(), kept, edit.location()))
        .filter(rest -> rest.kind().changes().stream().anyMatch(rest.settings()::isSet));
  }

  private static <T> Options copied(Option<T> key, Options from, Options to) {
    return to.with(key, from.get(key));
  }

  Command toRemove(int index) {
    List<FabricEdit> edits = new ArrayList<>(state.edits);
    edits.remove(index);
    return toReach("Remove Edit", new State(state.architecture, edits));
  }

  private Command toReach(String label, State next) {
    graphOf(next, view);
    State before = state;
    return new Command(label) {
      @Override
      public void execute() {
        show(next, view);
      }

      @Override
      public void undo() {
        show(before, view);
      }
    };
  }
}
