package org.kilneda.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.flow.sweep.Comparison;
import org.kilneda.flow.sweep.JobExecutor;
import org.kilneda.flow.sweep.LocalExecutor;
import org.kilneda.flow.sweep.Row;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.flow.sweep.SweepPlan;

/** {@code kiln sweep}: many runs, one table. */
final class SweepCommand implements Command {
  private static final String OUT = "--out";
  private static final String ARCHITECTURE = "--arch";
  private static final String VARY = "--vary";
  private static final List<InputRole> INPUTS =
      List.of(InputRole.SDC, InputRole.CONSTRAINTS, InputRole.FIXED_CLUSTERS, InputRole.VARIATION);

  private static final Option<Integer> SEEDS =
      Option.of(
          "seeds",
          new OptionType.WholeNumber(1, SweepPlan.MAX_RUNS),
          1,
          "Make each run with the seeds from 1 to this.");
  private static final Option<Integer> JOBS =
      Option.optional(
          "jobs",
          new OptionType.WholeNumber(1, 100_000),
          "The most runs at once. Unless set, one for each processor; give 1 to compare times.");
  private static final Option<Integer> TIME_LIMIT =
      Option.optional(
          "time-limit",
          new OptionType.WholeNumber(1, 100_000_000),
          "The seconds after which a run is killed.");
  private static final Option<Integer> MEMORY_LIMIT =
      Option.optional(
          "memory-limit",
          new OptionType.WholeNumber(16, 100_000_000),
          "The heap of a run, in MiB.");
  private static final List<Option<?>> OWN = List.of(SEEDS, JOBS, TIME_LIMIT, MEMORY_LIMIT);

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("CIRCUIT", true, "What \"kiln run\" takes, as one file.");
    syntax.furtherParameters("CIRCUIT", "More of them.");
    syntax.flag(
        OUT,
        "DIR",
        "The folder for the results, which is required. Runs that are finished there are not made"
            + " again.");
    syntax.repeatedFlag(ARCHITECTURE, "FILE|NAME", "An architecture to run on. May be repeated.");
    syntax.repeatedFlag(
        VARY,
        "KEY=V1,V2",
        "Values to try for an option; with ; between them if they have commas. May be repeated.");
    OWN.forEach(syntax::option);
    INPUTS.forEach(role -> DesignArguments.declareInput(syntax, role, "As for \"kiln run\"."));
    FlowOptions.all().stream()
        .filter(option -> option != CommonOptions.SEED)
        .forEach(syntax::option);
    Verbosity.declare(syntax);
    syntax.example(
        "kiln sweep alu.blif fir.blif --vary placer=analytic,quadratic,force --seeds 3 --out"
            + " placers");
    syntax.example(
        "kiln sweep alu.blif --arch classic --arch k6.xml --channel-width min --out fabrics");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    Path out =
        arguments
            .path(OUT)
            .orElseThrow(() -> usageError(OUT + " is missing", "Name a folder for the results."));
    Options options =
        arguments.options(Stream.concat(FlowOptions.all().stream(), OWN.stream()).toList());
    Sweep sweep = new Sweep(planOf(arguments, options), out, programOf(options));
    int kept = sweep.finishedCount();
    JobExecutor executor =
        new LocalExecutor(
            options.find(JOBS).orElse(Runtime.getRuntime().availableProcessors()),
            options.find(TIME_LIMIT).map(Duration::ofSeconds));
    List<Row> rows = sweep.run(executor, new ProgressDisplay(terminal), terminal);
    long done = rows.stream().filter(Row::isDone).count();
    terminal.summarise(
        done
            + " of "
            + rows.size()
            + " runs are done"
            + (kept > 0 ? "; " + kept + " had been finished before." : "."));
    if (done > 0) {
      print(new Comparison(rows).table(false), terminal);
    }
    new SummaryLines(terminal::summarise)
        .line("results", out.resolve(Sweep.TABLE) + ", see " + out.resolve(Sweep.PAGE));
    if (done == 0) {
      throw new ReportedFailure(ExitCode.INFEASIBLE);
    }
  }

  private static SweepPlan planOf(Arguments arguments, Options options) {
    Map<String, List<String>> varied = new LinkedHashMap<>();
    for (String text : arguments.texts(VARY)) {
      String[] pair = text.split("=", 2);
      if (pair.length < 2) {
        throw usageError(
            VARY + " is given \"" + text + "\", which has no values", "Write KEY=V1,V2.");
      }
      List<String> values =
          Arrays.stream(pair[1].split(pair[1].contains(";") ? ";" : ","))
              .map(String::strip)
              .distinct()
              .toList();
      if (values.isEmpty() || varied.put(pair[0].strip(), values) != null) {
        throw usageError(
            "\"" + pair[0] + "\" is varied twice, or over nothing", "List all its values once.");
      }
    }
    Map<InputRole, Path> inputs = new EnumMap<>(InputRole.class);
    Options common = options;
    for (InputRole role : INPUTS) {
      Optional<String> text = arguments.text(DesignArguments.flagOf(role));
      if (role == InputRole.VARIATION && text.filter(YieldOptions::isModel).isPresent()) {
        common = common.with(YieldOptions.MODEL, YieldOptions.modelOf(text.get(), Location.NONE));
      } else {
        text.ifPresent(file -> inputs.put(role, Path.of(file)));
      }
    }
    List<Path> circuits =
        Stream.concat(arguments.parameter().stream(), arguments.furtherParameters().stream())
            .map(Path::of)
            .toList();
    return new SweepPlan(
        circuits, arguments.texts(ARCHITECTURE), options.get(SEEDS), varied, common, inputs);
  }

  /** Each run gets the Java, the tuning and the class path that this process has, but no agent. */
  private static Sweep.Program programOf(Options options) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    Optional<Integer> heap = options.find(MEMORY_LIMIT);
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            flag ->
                flag.matches("-[XD].*")
                    && !flag.startsWith("-Xrun")
                    && !(heap.isPresent() && flag.startsWith("-Xm")))
        .forEach(command::add);
    heap.ifPresent(mebibytes -> command.add("-Xmx" + mebibytes + "m"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return new Sweep.Program(command, Commands.VERSION);
  }

  private static void print(List<List<String>> table, Terminal terminal) {
    for (List<String> line : table) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < line.size(); i++) {
        int column = i;
        String gap =
            " "
                .repeat(
                    table.stream().mapToInt(any -> any.get(column).length()).max().orElseThrow()
                        - line.get(i).length());
        text.append("  ").append(i == 0 ? line.get(i) + gap : gap + line.get(i));
      }
      terminal.summarise(text.toString());
    }
  }

  private static InputException usageError(String cause, String remedy) {
    return new InputException("usage.arguments", Location.NONE, cause, remedy);
  }
}
