package org.kilneda.cli;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.PathQuery;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StoredRun;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.flow.report.TimingAnswers;

/** {@code kiln timing}: answers questions about the timing of a stored result. */
final class TimingCommand implements Command {
  private static final String FROM = "--from";
  private static final String THROUGH = "--through";
  private static final String TO = "--to";
  private static final String HOLD = "--hold";
  private static final String CROSSINGS = "--crossings";
  private static final String EXCEPTIONS = "--exceptions";

  private static final Option<Integer> PATHS =
      Option.of("paths", new OptionType.WholeNumber(1, 10_000), 10, "How many paths to show.");
  private static final Option<Integer> PER_ENDPOINT =
      Option.of(
          "per-endpoint",
          new OptionType.WholeNumber(1, 10_000),
          1,
          "How many of them may end at one pin.");

  @Override
  public void declare(Syntax syntax) {
    StoredArguments.declare(syntax);
    syntax.repeatedFlag(
        FROM,
        "X",
        "Only paths from this clock, port, cell or pin: a name, a pattern, or an SDC query in"
            + " brackets.");
    syntax.repeatedFlag(
        THROUGH,
        "X",
        "Only paths through this pin, cell or net. May be repeated, in the path's order.");
    syntax.repeatedFlag(TO, "X", "Only paths to this clock, port, cell or pin.");
    syntax.toggle(HOLD, "Show the worst paths for hold, and not for setup.");
    syntax.option(PATHS);
    syntax.option(PER_ENDPOINT);
    syntax.toggle(CROSSINGS, "Show the clocks, and each pair of them that paths join.");
    syntax.toggle(EXCEPTIONS, "Show how many endpoints each exception matches.");
    TimingGate.declare(syntax);
    syntax.example("kiln timing top.kiln --from u_sync.stable --to 'total*' --per-endpoint 3");
    syntax.example("kiln timing top.kiln --sdc faster.sdc --crossings --exceptions");
  }

  /** With no question, it shows the crossings and the worst paths. */
  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    List<Option<?>> own = List.of(PATHS, PER_ENDPOINT);
    Options counts = arguments.flags(own);
    int perEndpoint = counts.get(PER_ENDPOINT);
    PathQuery query =
        new PathQuery(
            arguments.has(HOLD) ? Check.HOLD : Check.SETUP,
            one(arguments, FROM),
            arguments.texts(THROUGH),
            one(arguments, TO),
            perEndpoint,
            counts.isSet(PATHS) ? counts.get(PATHS) : Math.max(perEndpoint, counts.get(PATHS)));
    StoredRun stored =
        StoredArguments.find(arguments, arguments.options(FlowOptions.all()), terminal);
    if (!stored.files().containsKey(Stage.ROUTE)) {
      throw new InputException(
          "timing.not-routed",
          Location.NONE,
          "the results of " + stored.request().name() + " have no routing to time",
          "Run the design without --stop-after.");
    }
    TimingGate gate = new TimingGate(arguments, stored.request());
    RunResult result = new Runner(Progress.SILENT, terminal).open(stored);

    boolean asksForPaths =
        query.isSelective() || arguments.has(HOLD) || own.stream().anyMatch(counts::isSet);
    boolean asksNothing = !asksForPaths && !arguments.has(CROSSINGS) && !arguments.has(EXCEPTIONS);
    String answer =
        (asksNothing || arguments.has(CROSSINGS) ? TimingAnswers.crossings(result) : "")
            + (arguments.has(EXCEPTIONS) ? TimingAnswers.exceptions(result) : "")
            + (asksNothing || asksForPaths ? TimingAnswers.paths(result, query) : "");
    terminal.print("Timing of " + stored.request().name() + ". Times are in ns.");
    Summary.of(result).timing().verdicts().forEach(new SummaryLines(terminal::print)::line);
    answer.lines().forEach(terminal::print);
    gate.judge(result, stored, terminal);
  }

  /** Letting the last one count, as for other flags, would hide paths that were asked for. */
  private static Optional<String> one(Arguments arguments, String flag) {
    if (arguments.texts(flag).size() > 1) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          flag + " is given more than once",
          "Give it once, with a pattern or a query such as '[get_cells {a b}]'.");
    }
    return arguments.texts(flag).stream().findFirst();
  }
}
