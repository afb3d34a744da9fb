package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;

/** {@code benchmarks/run constraints}: what many clocks and exceptions add to the time of a run. */
public final class ManyConstraints {
  private static final String USAGE =
      """
      Usage: benchmarks/run constraints --data DIR --suite mcnc4|mcnc6|hard [OPTIONS]
      Runs each circuit with one clock and no exception, and with 30 clocks and 1,000 exceptions, in
      turn, and prints the least wall time of each. The flip-flops are shared out among the clocks
      in the order of their names. The clocks form five asynchronous groups. The exceptions are false
      paths, multicycle paths and maximum delays, with -from, -through and -to on random paths.
        --data DIR         The folder with data/ and reference/.
        --suite NAME       The circuits.
        --circuits A,B     Only these.
        --passes N         How often each is run; 3 unless given.
      """;
  private static final int CLOCKS = 30;
  private static final int GROUPS = 5;
  private static final int EXCEPTIONS = 1000;

  private final Random random = new Random(1);
  private final List<String> lines;

  /** By the net that it drives: the nets that a LUT reads, and that a flip-flop does. */
  private final Map<String, List<String>> luts = new HashMap<>();

  private final Map<String, String> registers = new TreeMap<>();
  private String clock;

  private ManyConstraints(String blif) {
    lines = blif.replace("\\\n", " ").lines().toList();
    for (String line : lines) {
      List<String> words = List.of(line.strip().split("\\s+"));
      if (words.get(0).equals(".names")) {
        luts.put(words.get(words.size() - 1), words.subList(1, words.size() - 1));
      } else if (words.get(0).equals(".latch")) {
        registers.put(words.get(2), words.get(1));
        clock = words.get(4);
      }
    }
  }

  public static void main(String[] args) throws InterruptedException {
    Tool.run("constraints", USAGE, args, ManyConstraints::compareAll);
  }

  private static void compareAll(Map<String, String> flags)
      throws BenchmarkFailure, IOException, InterruptedException {
    Stopwatch stopwatch = new Stopwatch(Optional.empty());
    String kiln = Path.of(System.getProperty("kiln.root"), "kiln").toString();
    Path folder = Tool.scratch("constraints");
    // The launcher may have to build the engine, which must not be timed.
    stopwatch.run(List.of(kiln, "--version"), folder);
    Tool.print("circuit", "", List.of("plain s", "many s", "ratio"));
    List<double[]> rows = new ArrayList<>();
    for (RunRequest request : Tool.requestsOf(flags)) {
      Path home = Files.createDirectories(folder.resolve(request.name()));
      Trial.unpack(request.circuits().get(0), home.resolve("plain.blif"));
      new ManyConstraints(Files.readString(home.resolve("plain.blif"))).writeTo(home);
      double[] seconds = {Double.MAX_VALUE, Double.MAX_VALUE};
      for (int run = 0; run < 2 * Integer.parseInt(flags.getOrDefault("--passes", "3")); run++) {
        String name = run % 2 == 0 ? "plain" : "many";
        List<String> command =
            List.of(
                kiln,
                "run",
                name + ".blif",
                "--sdc",
                name + ".sdc",
                "--arch",
                Path.of(request.architecture()).toAbsolutePath().toString(),
                "--channel-width",
                Integer.toString(FlowOptions.tracksIn(request.options()).orElseThrow()));
        seconds[run % 2] =
            Math.min(seconds[run % 2], stopwatch.run(command, home).get(Metric.WALL));
      }
      rows.add(new double[] {seconds[0], seconds[1], seconds[1] / seconds[0]});
      Tool.print(request.name(), "", rows.get(rows.size() - 1));
    }
    Tool.print("geometric mean", "", Tool.geometricMeans(rows));
  }

  /** Hard blocks stay on the circuit's own clock, which is the first of the thirty. */
  private void writeTo(Path folder) throws IOException, BenchmarkFailure {
    if (registers.size() < CLOCKS) {
      throw new BenchmarkFailure(folder.getFileName() + " has too few flip-flops");
    }
    List<String> clocks =
        IntStream.range(0, CLOCKS).mapToObj(i -> i == 0 ? clock : "clock_" + i).toList();
    List<String> names = List.copyOf(registers.keySet());
    List<String> blif = new ArrayList<>();
    for (String line : lines) {
      String[] words = line.strip().split("\\s+");
      if (words[0].equals(".latch")) {
        words[4] = clocks.get(Collections.binarySearch(names, words[2]) * CLOCKS / names.size());
      }
      blif.add(String.join(" ", words));
      if (words[0].equals(".model")
          && blif.stream().filter(earlier -> earlier.startsWith(".model")).count() == 1) {
        blif.add(".inputs " + String.join(" ", clocks.subList(1, CLOCKS)));
      }
    }
    Files.write(folder.resolve("many.blif"), blif);
    Files.writeString(folder.resolve("plain.sdc"), "create_clock -period 10 {" + clock + "}\n");

    List<String> sdc = new ArrayList<>();
    for (int i = 0; i < CLOCKS; i++) {
      sdc.add("create_clock -name c%d -period %d {%s}".formatted(i, 10 << i % 3, clocks.get(i)));
    }
    sdc.add(
        IntStream.range(0, CLOCKS)
            .mapToObj(i -> (i % (CLOCKS / GROUPS) == 0 ? "} -group {" : " ") + "c" + i)
            .collect(Collectors.joining("", "set_clock_groups -asynchronous -name {all", "}")));
    while (sdc.size() <= CLOCKS + EXCEPTIONS) {
      sdc.addAll(exceptionsOn(pathTo(names.get(random.nextInt(names.size())))));
    }
    Files.write(folder.resolve("many.sdc"), sdc);
  }

  /** Returns the nets of a random path through LUTs, from its end back to its start. */
  private List<String> pathTo(String register) {
    List<String> nets = new ArrayList<>(List.of(register, registers.get(register)));
    for (List<String> inputs = luts.get(nets.get(1));
        inputs != null && !inputs.isEmpty();
        inputs = luts.get(nets.get(nets.size() - 1))) {
      nets.add(inputs.get(random.nextInt(inputs.size())));
    }
    return nets;
  }

  /** Returns none unless the path starts at a flip-flop. A multicycle path comes with its hold. */
  private List<String> exceptionsOn(List<String> nets) {
    String start = nets.get(nets.size() - 1);
    String from = " -from [get_cells {" + start + "}]";
    String through = " -through [get_nets {" + nets.get(1 + random.nextInt(nets.size() - 1)) + "}]";
    String to = " -to [get_cells {" + nets.get(0) + "}]";
    String paths =
        List.of(from, to, from + to, from + to, through, through + to, from + through + to)
            .get(random.nextInt(7));
    int cycles = 2 + random.nextInt(2);
    List<String> commands =
        switch (random.nextInt(3)) {
          case 0 -> List.of("set_false_path");
          case 1 -> List.of("set_max_delay 15");
          default ->
              List.of(
                  "set_multicycle_path " + cycles,
                  "set_multicycle_path -hold -end " + (cycles - 1));
        };
    return registers.containsKey(start)
        ? commands.stream().map(command -> command + paths).toList()
        : List.of();
  }
}
