package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.run.StepLoop;
import org.kilneda.flow.internal.steps.Keys;
import org.kilneda.flow.internal.steps.Steps;
import org.kilneda.flow.internal.store.Provenance;

/**
 * The way into Kiln for the command line, the IDE and programs: it runs a design, or opens the
 * results of an earlier run. It is immutable and writes no file, so runs may go on side by side;
 * {@link ResultFolder} stores them.
 */
public final class Runner {
  /** Reports neither progress nor warnings. */
  public static final Runner SILENT = new Runner(Progress.SILENT, DiagnosticSink.IGNORE);

  private final Monitor monitor;
  private final Optional<Sources> sources;

  /** Makes a runner that reports its progress, and its warnings to {@code diagnostics}. */
  public Runner(Progress progress, DiagnosticSink diagnostics) {
    this(new Monitor(progress, diagnostics, null), Optional.empty());
  }

  private Runner(Monitor monitor, Optional<Sources> sources) {
    this.monitor = monitor;
    this.sources = sources;
  }

  /** Returns a runner for requests whose circuit and architecture have been loaded before. */
  public Runner withSources(Sources loaded) {
    return new Runner(monitor, Optional.of(loaded));
  }

  /**
   * Returns a runner that shows the placement as it forms: about once a temperature and at the end,
   * on the thread of the run. That does not change the result.
   */
  public Runner withObserver(Consumer<Placement> observer) {
    return new Runner(new Monitor(monitor.progress(), monitor.diagnostics(), observer), sources);
  }

  /**
   * Packs, places, routes and times a design. The result of every stage, computed or read, is
   * checked for legality.
   *
   * @throws InputException if a file or an option is wrong, or a result that was read is illegal
   * @throws InfeasibleException if the design does not fit or does not route
   * @throws java.util.concurrent.CancellationException if the progress asks to stop
   */
  public RunResult run(RunRequest request) {
    return new RunResult(perform(Steps.OF_NETLIST, request));
  }

  /**
   * Reads, checks and analyses the results in a folder, with the inputs and options that its
   * summary records. It warns of inputs that have changed since.
   *
   * @throws InputException if there are no results, or they are illegal
   */
  public RunResult open(Path folder) {
    return open(StoredRun.in(folder, monitor.diagnostics()));
  }

  /**
   * Reads, checks and analyses stored results.
   *
   * @throws InputException if they are illegal, as is a packing that is too large for its device
   */
  public RunResult open(StoredRun stored) {
    return open(stored, Optional.empty());
  }

  /**
   * Opens stored results several times as fast, if their files are as Kiln wrote them for a circuit
   * that is wired like today's. They are then taken from {@code NAME.state}, and not checked again.
   *
   * @param previewer is in that case shown the routing before it is timed
   */
  public RunResult openQuickly(StoredRun stored, Consumer<Routing> previewer) {
    return open(stored, Optional.of(previewer));
  }

  private RunResult open(StoredRun stored, Optional<Consumer<Routing>> previewer) {
    RunState start = new RunState(stored.request().options()).withAny(Keys.PREVIEWER, previewer);
    try {
      return new RunResult(
          stored.withRecordedFigures(perform(Steps.OF_NETLIST, stored.request(), start)));
    } catch (InfeasibleException e) {
      throw new InputException(e.diagnostics());
    }
  }

  RunState perform(List<Step> steps, RunRequest request) {
    return perform(steps, request, new RunState(request.options()));
  }

  private RunState perform(List<Step> steps, RunRequest request, RunState start) {
    // The inputs are digested while they are read: a routing graph can be a hundred megabytes.
    CompletableFuture<Provenance> provenance =
        CompletableFuture.supplyAsync(() -> Provenance.of(request));
    return StepLoop.run(steps, request, start.withAny(Keys.LOADED, sources), monitor)
        .with(Provenance.KEY, provenance.join());
  }
}
