package org.kilneda.ui.schematic.canvas;

import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.EngineJob;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.schematic.diagram.Diagram;
import org.kilneda.ui.schematic.diagram.Subject;

/**
 * Keeps the diagram of a subject up to date with its design. It draws in a job, and hands over only
 * the diagram of the latest request.
 */
final class DiagramFeed {
  private record Order(Subject subject, DesignState state) {}

  private record Drawn(Order order, Diagram diagram) {}

  private final UiTask refresh;
  private final Runnable follower;
  private final DesignListener listener;
  private final Job drawing = EngineJob.of("Laying out a schematic", this, progress -> draw());

  private Optional<DesignSession> design = Optional.empty();
  private Subject subject;
  private volatile Optional<Order> wanted = Optional.empty();
  private volatile Optional<Drawn> drawn = Optional.empty();

  /** The follower runs on the UI thread after every change, for as long as {@code owner} lives. */
  DiagramFeed(Control owner, Runnable follower) {
    this.follower = follower;
    refresh = new UiTask(owner, this::refresh);
    listener = session -> refresh.request();
    owner.addListener(
        SWT.Dispose,
        event -> {
          design.ifPresent(session -> session.removeListener(listener));
          drawing.cancel();
        });
  }

  void follow(DesignSession session, Subject next) {
    if (!design.equals(Optional.of(session))) {
      design.ifPresent(old -> old.removeListener(listener));
      design = Optional.of(session);
      session.addListener(listener);
    }
    subject = next;
    refresh();
  }

  /** Returns the design, unless it has been deleted. */
  Optional<DesignSession> design() {
    return design.filter(session -> session.file().exists());
  }

  /** Returns whether there is a state to draw. */
  boolean hasState() {
    return wanted.isPresent();
  }

  /** Returns the diagram of the subject in the design's latest state, once it is drawn. */
  Optional<Diagram> diagram() {
    return drawn.filter(done -> wanted.equals(Optional.of(done.order()))).map(Drawn::diagram);
  }

  private void refresh() {
    Optional<Order> order =
        design().flatMap(DesignSession::state).map(state -> new Order(subject, state));
    if (!order.equals(wanted)) {
      wanted = order;
      drawing.schedule();
    }
    follower.run();
  }

  private void draw() {
    drawn = wanted.map(order -> new Drawn(order, order.subject().draw(order.state())));
    refresh.request();
  }
}
