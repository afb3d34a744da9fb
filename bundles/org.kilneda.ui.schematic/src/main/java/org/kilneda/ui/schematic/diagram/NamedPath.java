package org.kilneda.ui.schematic.diagram;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.ui.IMemento;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.selection.PathElement;

/**
 * A timing path that outlasts its result. In any other result, it is the worst path of its check to
 * its endpoint, between the same clocks if such a one is listed.
 */
public final class NamedPath {
  private static final String PATH = "path";
  private static final String CHECK = "check";
  private static final String END = "end";
  private static final String CLOCKS = "clocks";

  private final String check;
  private final String end;
  private final String clocks;

  /** Weak, since a view must not keep the results of earlier runs in memory. */
  private final WeakReference<RunResult> origin;

  private final Optional<TimingPath> original;

  public NamedPath(PathElement path) {
    check = path.path().check().name();
    end = path.end();
    clocks = path.clocks();
    origin = new WeakReference<>(path.state().result().orElseThrow());
    original = Optional.of(path.path());
  }

  private NamedPath(IMemento saved) {
    check = saved.getString(CHECK);
    end = saved.getString(END);
    clocks = saved.getString(CLOCKS);
    origin = new WeakReference<>(null);
    original = Optional.empty();
  }

  public static Optional<NamedPath> restore(IMemento memento) {
    return Optional.ofNullable(memento.getChild(PATH)).map(NamedPath::new);
  }

  public void save(IMemento memento) {
    IMemento saved = memento.createChild(PATH);
    saved.putString(CHECK, check);
    saved.putString(END, end);
    saved.putString(CLOCKS, clocks);
  }

  /** Returns whether it was made of this very path. */
  public boolean is(PathElement path) {
    return original.equals(Optional.of(path.path()));
  }

  /** Returns the path in a state of its design, if there is one. For jobs only. */
  public Optional<PathElement> in(DesignState state) {
    return state
        .result()
        .flatMap(
            result ->
                result == origin.get()
                    ? original.map(path -> new PathElement(state, path))
                    : worstIn(state, result));
  }

  private Optional<PathElement> worstIn(DesignState state, RunResult result) {
    Circuit circuit = state.circuit();
    return IntStream.range(0, circuit.pinCount())
        .filter(pin -> end.startsWith(circuit.atomName(circuit.atomOf(pin))))
        .filter(pin -> end.equals(circuit.pinName(pin)))
        .boxed()
        .findFirst()
        .flatMap(pin -> worstTo(pin, result))
        .map(path -> new PathElement(state, path));
  }

  /**
   * Looks among the paths that are listed first, since tracing another takes a pass of the timer.
   */
  private Optional<TimingPath> worstTo(int pin, RunResult result) {
    CheckResult timing = result.timing(Check.valueOf(check));
    return Stream.concat(
            timing.endpoints().stream().map(EndpointSlack::path), timing.worstPaths().stream())
        .filter(path -> path.endPin() == pin)
        .filter(
            path ->
                PathElement.clocks(path.launch().clock(), path.capture().clock()).equals(clocks))
        .findFirst()
        .or(() -> result.worstPathTo(timing.check(), pin));
  }

  /** Returns a sentence on what {@link #in} has found. */
  public String describe(Optional<PathElement> found) {
    return found
        .map(
            path ->
                "The "
                    + path.path().checkName()
                    + " path ("
                    + path.note()
                    + ") is "
                    + path.name()
                    + ".")
        .orElse("The design now has no timed path to " + end + ".");
  }
}
