package org.kilneda.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.flow.PathQuery;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.EngineJob;
import org.kilneda.timing.PathCensus.Crossing;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.selection.PathElement;

/**
 * Answers the timing browser's questions in a job, by the queries that {@code kiln timing} puts.
 * Only the latest question is answered, and a new name or order takes no new analysis.
 */
final class PathFinder {
  private static final int TYPING_PAUSE_MILLIS = 200;

  /**
   * What a filter finds in a design.
   *
   * @param paths in the order that was asked for
   * @param isCapped whether there may be more paths, which have more slack
   * @param error why the filter cannot be applied, or empty
   */
  record Answer(
      List<PathElement> paths,
      boolean isCapped,
      String error,
      List<InstanceSlack> instances,
      List<Crossing> crossings) {
    static final Answer NONE = new Answer(List.of(), false, "", List.of(), List.of());
  }

  private record Question(DesignState state, PathFilter filter, PathTable.Order order) {}

  /** The engine's last word, which is kept for the next question. */
  private record Traced(
      RunResult result, PathQuery query, List<TimingPath> paths, List<Crossing> crossings) {}

  private final Control owner;
  private final Display display;
  private final Consumer<Answer> receiver;
  private final Job job = EngineJob.of("Finding timing paths", this, progress -> work());
  private volatile Optional<Question> open = Optional.empty();
  private volatile Optional<Traced> traced = Optional.empty();

  /** The receiver is called on the UI thread, while the owner lives. */
  PathFinder(Control owner, Consumer<Answer> receiver) {
    this.owner = owner;
    this.receiver = receiver;
    display = owner.getDisplay();
    job.setSystem(true);
    owner.addListener(SWT.Dispose, event -> forget());
  }

  /** Asks about a routed design, in place of any earlier question. */
  void ask(DesignState state, PathFilter filter, PathTable.Order order, boolean isTyped) {
    open = Optional.of(new Question(state, filter, order));
    job.cancel();
    job.schedule(isTyped ? TYPING_PAUSE_MILLIS : 0);
  }

  /** Drops the open question, and lets go of the result that it was about. */
  void forget() {
    open = Optional.empty();
    traced = Optional.empty();
    job.cancel();
  }

  boolean isBusy() {
    return open.isPresent();
  }

  private void work() {
    Optional<Question> asked = open;
    Answer answer = asked.map(this::answer).orElse(Answer.NONE);
    if (asked.isPresent() && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (asked.equals(open) && !owner.isDisposed()) {
              open = Optional.empty();
              receiver.accept(answer);
            }
          });
    }
  }

  private Answer answer(Question question) {
    RunResult result = question.state.result().orElseThrow();
    Optional<Traced> known = traced.filter(last -> last.result == result);
    List<Crossing> crossings = known.map(Traced::crossings).orElseGet(result::clockCrossings);
    PathFilter filter = question.filter;
    Optional<Crossing> crossing =
        crossings.stream()
            .filter(one -> CrossingTable.nameOf(one).equals(filter.clocks()))
            .findFirst();
    // Registers without a clock are in crossings too, under a name that no query finds.
    Predicate<String> isClock =
        name -> result.clocks().stream().anyMatch(clock -> clock.name().equals(name));
    PathQuery query =
        filter.query(
            crossing.map(Crossing::launch).filter(isClock),
            crossing.map(Crossing::capture).filter(isClock));
    List<TimingPath> found;
    try {
      found =
          known
              .filter(last -> last.query.equals(query))
              .map(Traced::paths)
              .orElseGet(() -> result.paths(query));
    } catch (KilnException e) {
      return new Answer(List.of(), false, e.diagnostics().get(0).sentences(), List.of(), crossings);
    }
    traced = Optional.of(new Traced(result, query, found, crossings));
    List<PathElement> paths =
        elementsOf(question.state, found).stream()
            .filter(path -> crossing.isEmpty() || path.clocks().equals(filter.clocks()))
            .filter(filter.nameTest())
            .toList();
    return new Answer(
        question.order.column().sort(paths, question.order.isDescending()),
        found.size() == query.limit(),
        "",
        InstanceSlack.of(question.state, paths),
        crossings);
  }

  private static List<PathElement> elementsOf(DesignState state, List<TimingPath> worstFirst) {
    Map<Integer, Integer> countByPin = new HashMap<>();
    List<PathElement> elements = new ArrayList<>();
    for (TimingPath path : worstFirst) {
      elements.add(
          new PathElement(state, path, countByPin.merge(path.endPin(), 1, Integer::sum) - 1));
    }
    return elements;
  }
}
