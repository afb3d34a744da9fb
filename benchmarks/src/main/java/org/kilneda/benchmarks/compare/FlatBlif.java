package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kilneda.benchmarks.compare.BlifModels.Model;
import org.kilneda.benchmarks.compare.BlifModels.Statement;

/** A BLIF file without its hierarchy: ports, gates, and the cells that a proof cuts out. */
final class FlatBlif {
  static final String LATCH = ".latch";

  private static final int MAX_DEPTH = 256;

  /** A {@code .names}: its inputs, then its output, and its cover. */
  record Gate(List<String> nets, List<String> rows) {
    String output() {
      return nets.get(nets.size() - 1);
    }
  }

  /**
   * A latch or a hard block.
   *
   * @param settings a latch's edge and initial value, or a block's parameters
   * @param pins the net on each pin, a pin {@code a[0]} being called {@code a}
   */
  record Cell(String type, List<String> settings, List<String> labels, Map<String, String> pins) {}

  private final Map<String, Model> models;
  private final Model top;
  private final List<Gate> gates = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  private FlatBlif(Map<String, Model> models, Model top) {
    this.models = models;
    this.top = top;
  }

  static FlatBlif read(Path file) throws IOException, BenchmarkFailure {
    Map<String, Model> models = BlifModels.read(file);
    Map<String, Model> unused = new LinkedHashMap<>(models);
    for (Model model : models.values()) {
      model.wordsOf(".subckt").forEach(unused::remove);
    }
    Model top =
        unused.values().stream()
            .filter(model -> !model.isBlackBox())
            .findFirst()
            .orElseThrow(() -> new BenchmarkFailure(file + " has no top model"));
    FlatBlif flat = new FlatBlif(models, top);
    flat.add(top, "", Map.of(), 0);
    return flat;
  }

  private void add(Model model, String prefix, Map<String, String> bound, int depth)
      throws BenchmarkFailure {
    if (depth > MAX_DEPTH) {
      throw new BenchmarkFailure("models nest more than " + MAX_DEPTH + " deep");
    }
    UnaryOperator<String> flat =
        net -> net.equals("unconn") ? net : bound.getOrDefault(net, prefix + net);
    Map<String, Integer> instances = new HashMap<>();
    for (Statement statement : model.statements()) {
      List<String> words = statement.words();
      List<String> labels = statement.labels().stream().map(prefix::concat).toList();
      switch (statement.keyword()) {
        case ".names" -> gates.add(new Gate(words.stream().map(flat).toList(), statement.rows()));
        case ".conn" -> gates.add(new Gate(words.stream().map(flat).toList(), List.of("1 1")));
        case LATCH -> cells.add(latch(words, labels, flat));
        case ".subckt" -> {
          String type = words.get(0);
          boolean isHard = !models.containsKey(type) || models.get(type).isBlackBox();
          Map<String, String> pins = bindings(words, flat, isHard);
          if (isHard) {
            cells.add(new Cell(type, statement.rows(), labels, pins));
          } else {
            String numbered = prefix + type + "_" + (instances.merge(type, 1, Integer::sum) - 1);
            String name = labels.isEmpty() ? numbered : labels.get(0);
            add(models.get(type), name + "/", pins, depth + 1);
          }
        }
        case ".inputs", ".outputs", ".clock", ".end" -> {}
        default -> throw new BenchmarkFailure("a proof cannot handle " + statement.keyword());
      }
    }
  }

  private static Cell latch(List<String> words, List<String> labels, UnaryOperator<String> flat) {
    Map<String, String> pins = new LinkedHashMap<>();
    pins.put("D", flat.apply(words.get(0)));
    pins.put("Q", flat.apply(words.get(1)));
    boolean hasControl = words.size() >= 4;
    if (hasControl && !words.get(3).equals("NIL")) {
      pins.put("clk", flat.apply(words.get(3)));
    }
    String initial = words.size() % 2 == 1 ? words.get(words.size() - 1) : "3";
    return new Cell(LATCH, List.of(hasControl ? words.get(2) : "re", initial), labels, pins);
  }

  private static Map<String, String> bindings(
      List<String> words, UnaryOperator<String> flat, boolean isHard) {
    Map<String, String> pins = new LinkedHashMap<>();
    for (String binding : words.subList(1, words.size())) {
      String[] sides = binding.split("=", 2);
      pins.put(isHard ? pinName(sides[0]) : sides[0], flat.apply(sides[1]));
    }
    return pins;
  }

  private static String pinName(String formal) {
    return formal.endsWith("[0]") ? formal.substring(0, formal.length() - "[0]".length()) : formal;
  }

  List<String> inputs() {
    return Stream.concat(top.wordsOf(".inputs").stream(), top.wordsOf(".clock").stream()).toList();
  }

  List<String> outputs() {
    return top.wordsOf(".outputs");
  }

  List<Gate> gates() {
    return gates;
  }

  List<Cell> cells() {
    return cells;
  }

  /** Returns the output pins of the cells that the file declares, each as {@code "TYPE PIN"}. */
  Set<String> declaredOutputs() {
    Set<String> pins = new HashSet<>(List.of(LATCH + " Q"));
    for (Model model : models.values()) {
      model.wordsOf(".outputs").forEach(pin -> pins.add(model.name() + " " + pinName(pin)));
    }
    return pins;
  }
}
