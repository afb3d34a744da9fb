package org.kilneda.flow.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.Placers;

/**
 * What to run: every circuit on every architecture, with every seed and every mix of the varied
 * options.
 *
 * @param architectures none if each circuit is to keep its own
 * @param seeds they count from 1
 * @param varied by key: the values, as a user writes them
 * @param common the options of all runs
 * @param inputs the files of all runs
 * @param parts the file lists and include folders of all runs
 */
public record SweepPlan(
    List<Path> circuits,
    List<String> architectures,
    int seeds,
    Map<String, List<String>> varied,
    Options common,
    Map<InputRole, Path> inputs,
    List<CircuitPart> parts) {
  /** No table of more is of use, and a slip of the hand should not fill a disk. */
  public static final int MAX_RUNS = 100_000;

  /** Makes a plan for circuits as they are. */
  public SweepPlan(
      List<Path> circuits,
      List<String> architectures,
      int seeds,
      Map<String, List<String>> varied,
      Options common,
      Map<InputRole, Path> inputs) {
    this(circuits, architectures, seeds, varied, common, inputs, List.of());
  }

  /**
   * What the runs that are averaged have in common.
   *
   * @param settings a value for each varied key
   */
  public record Variant(Optional<String> architecture, Map<String, String> settings) {
    /** Returns a few words for it. Among others, {@link Comparison#labelOf} tells it apart. */
    public String label() {
      return labelAmong(List.of());
    }

    /** Names its architecture by the shortest end of the path that none of some others has. */
    String labelAmong(Collection<String> architectures) {
      String words =
          Stream.concat(
                  architecture.stream().map(path -> shortestEndOf(path, architectures)),
                  settings.entrySet().stream()
                      .map(
                          setting ->
                              settings.size() == 1
                                      && setting.getKey().equals(PlaceOptions.PLACER.key())
                                  ? setting.getValue()
                                  : setting.getKey() + "=" + setting.getValue()))
              .collect(Collectors.joining(" "));
      return words.isEmpty() ? "all runs" : words;
    }

    private static String shortestEndOf(String path, Collection<String> all) {
      String separator = File.separator;
      for (int cut = path.lastIndexOf(separator);
          cut > 0;
          cut = path.lastIndexOf(separator, cut - 1)) {
        String end = path.substring(cut);
        if (all.stream()
            .noneMatch(other -> !other.equals(path) && (separator + other).endsWith(end))) {
          return end.substring(1);
        }
      }
      return path;
    }
  }

  /**
   * Returns the runs, by circuit, then variant, then seed.
   *
   * @throws InputException if a key, a value or a placer is wrong, or there are too many
   */
  public List<SweepRun> runs() {
    double count = (double) circuits.size() * Math.max(1, architectures.size()) * seeds;
    for (List<String> values : varied.values()) {
      count *= values.size();
    }
    if (count > MAX_RUNS) {
      throw new InputException(
          "sweep.too-large",
          Location.NONE,
          "the sweep has more than " + MAX_RUNS + " runs",
          "Vary less, or split it.");
    }
    return runsOf(variants());
  }

  /** Returns the runs of some variants: one for each circuit and seed. */
  List<SweepRun> runsOf(List<Variant> chosen) {
    if (varied.containsKey(CommonOptions.SEED.key()) || common.isSet(CommonOptions.SEED)) {
      throw new InputException(
          "sweep.seed",
          Location.NONE,
          "a sweep sets the seed itself",
          "Say how many with --seeds.");
    }
    for (Option<?> option : FlowOptions.all()) {
      if (common.isSet(option) && varied.containsKey(option.key())) {
        throw new InputException(
            "usage.arguments",
            Location.NONE,
            option.key() + " is both set and varied",
            "Leave out one of the two.");
      }
    }
    for (Path file : inputs.values()) {
      if (!Files.isReadable(file)) {
        throw new InputException(
            "file.unreadable",
            Location.of(file),
            "there is no such file, or it cannot be read",
            "Check the name and the permissions.");
      }
    }
    Map<Variant, Options> variants = new LinkedHashMap<>();
    chosen.forEach(variant -> variants.put(variant, optionsOf(variant)));
    Collection<Path> distinct = distinctCircuits();
    if (!parts.isEmpty()) { // A wrong list or folder would fail every run.
      distinct.forEach(this::designOf);
    }
    Map<String, Long> uses =
        distinct.stream().collect(Collectors.groupingBy(RunRequest::nameOf, Collectors.counting()));
    List<SweepRun> runs = new ArrayList<>();
    for (Path circuit : distinct) {
      String name =
          uses.get(RunRequest.nameOf(circuit)) > 1
              ? circuit.toString()
              : RunRequest.nameOf(circuit);
      variants.forEach(
          (variant, options) ->
              IntStream.rangeClosed(1, seeds)
                  .forEach(
                      seed ->
                          runs.add(
                              new SweepRun(
                                  name,
                                  circuit,
                                  variant,
                                  options.with(CommonOptions.SEED, seed),
                                  inputs,
                                  parts))));
    }
    return runs;
  }

  /**
   * Returns a circuit with all that the sweep says of its Verilog, and with none of its other
   * options.
   */
  RunRequest designOf(Path circuit) {
    RunRequest design = RunRequest.of(SweepRun.partsOf(circuit, parts), DiagnosticSink.IGNORE);
    for (Option<Map<String, String>> option : Synthesis.ASSIGNMENTS) {
      design = common.isSet(option) ? design.with(option, common.get(option)) : design;
    }
    return common.isSet(Synthesis.TOP)
        ? design.with(Synthesis.TOP, common.get(Synthesis.TOP))
        : design;
  }

  /** A circuit that is given twice, however it is spelt, would count twice in every mean. */
  Collection<Path> distinctCircuits() {
    Map<Path, Path> byPlace = new LinkedHashMap<>();
    for (Path circuit : circuits) {
      try {
        Path folder = circuit.toAbsolutePath().resolveSibling(".").toRealPath();
        byPlace.putIfAbsent(folder.resolve(String.valueOf(circuit.getFileName())), circuit);
      } catch (IOException absent) {
        byPlace.putIfAbsent(circuit, circuit);
      }
    }
    return byPlace.values();
  }

  private List<Variant> variants() {
    List<Variant> variants =
        architectures.isEmpty()
            ? List.of(new Variant(Optional.empty(), Map.of()))
            : architectures.stream().map(name -> new Variant(Optional.of(name), Map.of())).toList();
    for (Map.Entry<String, List<String>> key : varied.entrySet()) {
      variants =
          variants.stream()
              .flatMap(
                  variant ->
                      key.getValue().stream()
                          .map(
                              value -> {
                                Map<String, String> settings =
                                    new LinkedHashMap<>(variant.settings);
                                settings.put(key.getKey(), value);
                                return new Variant(variant.architecture, settings);
                              }))
              .toList();
    }
    return variants;
  }

  /** Returns the options of a variant's runs, but for the seed. */
  public Options optionsOf(Variant variant) {
    Options options = common;
    for (Map.Entry<String, String> setting : variant.settings.entrySet()) {
      options = FlowOptions.set(options, setting.getKey(), setting.getValue(), Location.NONE);
    }
    options.find(PlaceOptions.PLACER).ifPresent(Placers::named);
    return options;
  }
}
