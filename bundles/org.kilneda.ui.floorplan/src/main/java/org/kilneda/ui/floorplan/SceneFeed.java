package org.kilneda.ui.floorplan;

import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.kilneda.flow.Floorplanner;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.EngineJob;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.floorplan.scene.Scene;

/**
 * Turns a design's states and forming placements into scenes in a job, and hands them to the UI
 * thread.
 */
final class SceneFeed implements DesignListener {
  /** Repainting more often than this would take time from the placer. */
  private static final long FORMING_MILLIS = 120;

  /** A scene of a state, and the planner for its circuit and device. */
  record Frame(Scene scene, Floorplanner planner) {}

  private final DesignSession design;
  private final UiTask delivery;
  private final Job preparation;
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

  private void prepare() {
    Optional<Frame> before = frame;
    design
        .state()
        .filter(state -> before.isEmpty() || before.get().scene.state() != state)
        .ifPresent(
            state -> {
              Floorplanner planner =
                  before
                      .map(Frame::planner)
                      .filter(
                          old -> old.circuit() == state.circuit() && old.device() == state.device())
                      .orElseGet(() -> Floorplanner.of(state.circuit(), state.device()));
              frame = Optional.of(new Frame(Scene.of(state, before.map(Frame::scene)), planner));
            });
    forming = frame.flatMap(latest -> design.formingPlacement().map(latest.scene::forming));
    delivery.request();
  }

  void stop() {
    design.removeListener(this);
    preparation.cancel();
  }
}
