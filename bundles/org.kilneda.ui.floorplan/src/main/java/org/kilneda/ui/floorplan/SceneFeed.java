package org.kilneda.ui.floorplan;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.kilneda.flow.Floorplanner;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.EngineJob;
import org.kilneda.launch.RunComparison;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.floorplan.scene.Tint;

/**
 * Turns a design's states and forming placements into scenes in a job, and hands them to the UI
 * thread.
 */
final class SceneFeed implements DesignListener {
  /** Repainting more often than this would take time from the placer. */
  private static final long FORMING_MILLIS = 120;

  /** A scene of a state, and the planner for its circuit and device. */
  record Frame(Scene scene, Floorplanner planner) {}

  /** What a scene is made of. */
  private record Subject(
      DesignState state, Map<String, Tint> highlights, Optional<RunComparison> comparison) {}

  private final DesignSession design;
  private final UiTask delivery;
  private final Job preparation;
  private final IResourceChangeListener highlightFollower = this::followHighlights;
  private Optional<Subject> subject = Optional.empty();
  private volatile Optional<Frame> frame = Optional.empty();
  private volatile Optional<Scene> forming = Optional.empty();

  /**
   * Starts a feed that runs {@code changed} whenever the design, its frame or its forming scene
   * has.
   */
  SceneFeed(DesignSession design, Control owner, Runnable changed) {
    this.design = design;
    delivery = new UiTask(owner, changed);
    preparation = EngineJob.of("Drawing " + design.name(), this, progress -> prepare());
    preparation.setSystem(true);
    design.addListener(this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(highlightFollower, IResourceChangeEvent.POST_CHANGE);
    preparation.schedule();
  }

  DesignSession design() {
    return design;
  }

  Optional<Frame> frame() {
    return frame;
  }

  Optional<Scene> forming() {
    return forming;
  }

  @Override
  public void changed(DesignSession session) {
    delivery.request();
    preparation.schedule();
  }

  @Override
  public void placementFormed(DesignSession session) {
    if (preparation.getState() != Job.SLEEPING) {
      preparation.schedule(FORMING_MILLIS);
    }
  }

  private void followHighlights(IResourceChangeEvent event) {
    if (event.findMarkerDeltas(Highlights.MARKER, false).length > 0) {
      preparation.schedule();
    }
  }

  /** Returns the comparison, unless it is still that of another run than the state's. */
  private Optional<RunComparison> comparisonFor(DesignState state) {
    return design
        .comparison()
        .filter(
            one ->
                design
                        .runOnShow()
                        .filter(run -> run.startMillis() == one.run().startMillis())
                        .isPresent()
                    && design.state().equals(Optional.of(state)));
  }

  private Frame frameOf(Subject next) {
    DesignState state = next.state;
    Floorplanner planner =
        frame
            .map(Frame::planner)
            .filter(old -> old.circuit() == state.circuit() && old.device() == state.device())
            .orElseGet(() -> Floorplanner.of(state.circuit(), state.device()));
    // The planner remembers what it finds, which spares the UI thread the search.
    DirectiveFile.directivesOf(state).forEach(planner::atomsOf);
    return new Frame(
        Scene.of(
            state,
            next.highlights,
            next.comparison,
            forming.filter(Scene::hasRoutes).or(() -> frame.map(Frame::scene))),
        planner);
  }

  private void prepare() {
    Optional<Subject> next =
        design
            .state()
            .map(
                state -> new Subject(state, new Highlights(design).byName(), comparisonFor(state)));
    if (next.isPresent() && !next.equals(subject)) {
      frame = next.map(this::frameOf);
      subject = next;
    }
    forming = frame.map(Frame::scene).flatMap(this::interimOf);
    delivery.request();
  }

  /** Returns what a run has placed so far, or else the routing of results that are loading. */
  private Optional<Scene> interimOf(Scene latest) {
    return design
        .formingPlacement()
        .map(latest::forming)
        .or(
            () ->
                design
                    .previewedRouting()
                    .filter(any -> !latest.hasRoutes())
                    .map(routing -> latest.previewing(routing, forming)));
  }

  void stop() {
    design.removeListener(this);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(highlightFollower);
    preparation.cancel();
  }
}
