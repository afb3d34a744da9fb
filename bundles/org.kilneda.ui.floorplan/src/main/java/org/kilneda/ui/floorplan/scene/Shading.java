package org.kilneda.ui.floorplan.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.picture.Colours;
import org.kilneda.flow.report.Decimals;
import org.kilneda.timing.Criticalities;

/**
 * The colour of each block and atom of a scene under one {@link Colouring}, with its legend.
 *
 * @param free that of the free sites of each tile, by its x and y
 */
record Shading(
    IntUnaryOperator block, IntUnaryOperator atom, IntBinaryOperator free, Legend legend) {
  private static final int DECADES = 3;

  /** How far a free site fades, in 256ths, where its colour is all that there is to see. */
  private static final int FAINT = 160;

  private Shading(IntUnaryOperator block, IntUnaryOperator atom, Colours colours, Legend legend) {
    this(block, atom, (x, y) -> colours.faded(colours.neutral(), Colours.UNUSED), legend);
  }

  static Shading of(Scene scene, Colouring colouring, Colours colours) {
    if (colouring == Colouring.TYPE) {
      return byType(scene, colours);
    }
    boolean isOwnCircuit =
        scene.placement().isPresent() && scene.packing().circuit() == scene.state().circuit();
    boolean needsRouting = colouring == Colouring.CRITICALITY || colouring == Colouring.CONGESTION;
    if (needsRouting ? scene.wires().isEmpty() : !isOwnCircuit) {
      return plain(
          colours,
          Legend.remark(
              colouring.label(), needsRouting ? "needs a routed design" : "needs a placed design"));
    }
    if (colouring == Colouring.CRITICALITY && scene.isForming()) {
      return plain(colours, Legend.remark(colouring.label(), "is being worked out"));
    }
    return switch (colouring) {
      case STATISTICAL -> byShareOfChips(scene, colours);
      case SPEED_MAP -> bySpeed(scene, colours);
      case POWER, TEMPERATURE -> byPower(scene, colouring, colours);
      case HIERARCHY -> byHierarchy(scene, colours);
      case UTILISATION -> byUtilisation(scene, colours);
      case CRITICALITY -> byCriticality(scene, colours);
      default ->
          plain(
              colours,
              Legend.scaled(
                  "Tracks in use",
                  colours::congestion,
                  "0",
                  Integer.toString(scene.wires().orElseThrow().tracks())));
    };
  }

  private static Shading plain(Colours colours, Legend legend) {
    int grey = colours.faded(colours.neutral(), 110);
    return new Shading(block -> grey, atom -> grey, colours, legend);
  }

  private static Shading byType(Scene scene, Colours colours) {
    Fabric fabric = scene.device().fabric();
    int[] ofType =
        fabric.blockTypes().stream().mapToInt(type -> colours.of(fabric, type)).toArray();
    IntUnaryOperator ofBlock = block -> ofType[scene.packing().cluster(block).type().index()];
    IntUnaryOperator ofAtom =
        atom -> {
          int colour = ofBlock.applyAsInt(scene.packing().blockOf(atom));
          CellModel model = scene.packing().circuit().model(atom);
          if (model.isFlipFlop()) {
            return Colours.mix(colour, 0, 100);
          }
          return model.kind() == CellModel.Kind.BLACK_BOX
              ? Colours.mix(colour, 0xffffff, 90)
              : colour;
        };
    List<Legend.Key> keys = new ArrayList<>();
    fabric
        .blockTypes()
        .forEach(
            type ->
                keys.add(new Legend.Key(Legend.Sample.PATCH, ofType[type.index()], type.name())));
    keys.add(new Legend.Key(Legend.Sample.NONE, 0, "faint: unused"));
    int[] ofTile =
        fabric.tileTypes().stream()
            .mapToInt(
                tile ->
                    colours.faded(
                        colours.of(fabric, tile),
                        scene.placement().isEmpty() && !tile.isEmpty() ? FAINT : Colours.UNUSED))
            .toArray();
    return new Shading(
        ofBlock,
        ofAtom,
        (x, y) -> ofTile[scene.device().tileAt(x, y).index()],
        Legend.of("Block type", keys));
  }

  private static Shading byUtilisation(Scene scene, Colours colours) {
    Packing packing = scene.packing();
    IntUnaryOperator ofBlock =
        tabled(packing.blockCount(), block -> colours.scale(scene.fullness(block)));
    return new Shading(
        ofBlock,
        atom -> ofBlock.applyAsInt(packing.blockOf(atom)),
        colours,
        Legend.scaled("Atoms in the block", colours::scale, "none", "the most"));
  }

  private static Shading byCriticality(Scene scene, Colours colours) {
    Circuit circuit = scene.state().circuit();
    Criticalities weights = scene.state().result().flatMap(RunResult::criticalities).orElseThrow();
    float[] ofAtom = new float[circuit.atomCount()];
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      for (int atom :
          new int[] {circuit.atomOf(pin), circuit.atomOf(circuit.driver(circuit.netOf(pin)))}) {
        ofAtom[atom] = Math.max(ofAtom[atom], weights.ofSinkPin(pin));
      }
    }
    return byWorstAtom(
        scene, colours, ofAtom, Legend.scaled("Criticality", colours::scale, "0", "1"));
  }

  /** The scale is logarithmic, since what is critical on one chip in a hundred costs yield. */
  private static Shading byShareOfChips(Scene scene, Colours colours) {
    Optional<YieldResult> statistics = scene.state().result().flatMap(RunResult::statistics);
    if (statistics.isEmpty()) {
      return plain(colours, Legend.remark(Colouring.STATISTICAL.label(), "needs ssta on"));
    }
    Circuit circuit = scene.state().circuit();
    float[] ofAtom = new float[circuit.atomCount()];
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      double level = 1 + Math.log10(statistics.get().criticality().ofPin(pin)) / DECADES;
      ofAtom[circuit.atomOf(pin)] =
          (float) Math.max(ofAtom[circuit.atomOf(pin)], Math.min(1, level));
    }
    return byWorstAtom(
        scene, colours, ofAtom, Legend.scaled("Critical on", colours::scale, "0.1 %", "100 %"));
  }

  private static Shading bySpeed(Scene scene, Colours colours) {
    Device device = scene.device();
    double[] slowdowns =
        scene
            .state()
            .result()
            .flatMap(RunResult::statistics)
            .map(
                statistics ->
                    statistics.model().speedMap().slowdowns(device.width(), device.height()))
            .orElse(new double[1]);
    return Arrays.stream(slowdowns).allMatch(slowdown -> slowdown == slowdowns[0])
        ? plain(colours, Legend.remark(Colouring.SPEED_MAP.label(), "the variation has none"))
        : byTile(
            scene,
            colours,
            "Extra delay",
            slowdowns,
            slowdown -> Decimals.of(100 * slowdown, 1) + " %");
  }

  private static Shading byPower(Scene scene, Colouring colouring, Colours colours) {
    return scene
        .state()
        .result()
        .flatMap(RunResult::power)
        .filter(power -> !scene.isForming())
        .map(
            power ->
                colouring == Colouring.POWER
                    ? byTile(
                        scene,
                        colours,
                        "Power of a tile",
                        power.wattsByTile(),
                        watts -> Decimals.of(1e6 * watts, 1) + " \u00b5W")
                    : byTile(
                        scene,
                        colours,
                        "Temperature",
                        power.celsiusByTile(),
                        celsius -> Decimals.of(celsius, 3) + " \u00b0C"))
        .orElseGet(() -> plain(colours, Legend.remark(colouring.label(), "needs power on")));
  }

  private static Shading byTile(
      Scene scene, Colours colours, String title, double[] values, DoubleFunction<String> words) {
    double least = Arrays.stream(values).min().orElseThrow();
    double most = Arrays.stream(values).max().orElseThrow();
    IntBinaryOperator ofTile =
        (x, y) ->
            colours.scale(
                most > least ? (values[scene.device().index(x, y)] - least) / (most - least) : 0);
    Placement placement = scene.placement().orElseThrow();
    IntUnaryOperator ofBlock = block -> ofTile.applyAsInt(placement.x(block), placement.y(block));
    return new Shading(
        ofBlock,
        atom -> ofBlock.applyAsInt(scene.packing().blockOf(atom)),
        (x, y) -> colours.faded(ofTile.applyAsInt(x, y), FAINT),
        new Legend(
            title,
            List.of(new Legend.Key(Legend.Sample.NONE, 0, "faint: unused")),
            Legend.rampOf(colours::scale),
            words.apply(least),
            words.apply(most)));
  }

  private static Shading byWorstAtom(Scene scene, Colours colours, float[] ofAtom, Legend legend) {
    Packing packing = scene.packing();
    return new Shading(
        tabled(
            packing.blockCount(),
            block ->
                colours.scale(
                    Arrays.stream(packing.cluster(block).atoms())
                        .mapToDouble(atom -> ofAtom[atom])
                        .max()
                        .orElse(0))),
        atom -> colours.scale(ofAtom[atom]),
        colours,
        legend);
  }

  private static Shading byHierarchy(Scene scene, Colours colours) {
    ScopeTree scopes = scene.state().scopes();
    List<Integer> shown = mainScopes(scopes);
    Map<Integer, Integer> ranks = new HashMap<>();
    shown.forEach(scope -> ranks.put(scope, ranks.size()));
    int[] ofScope = new int[scopes.scopeCount()];
    for (int scope = 0; scope < ofScope.length; scope++) {
      int inherited = scope == ScopeTree.TOP ? colours.neutral() : ofScope[scopes.parent(scope)];
      ofScope[scope] = ranks.containsKey(scope) ? colours.kind(ranks.get(scope)) : inherited;
    }
    IntUnaryOperator ofAtom = atom -> ofScope[scopes.scopeOf(atom)];
    List<Legend.Key> keys = new ArrayList<>();
    shown.stream()
        .limit(Colours.KIND_COUNT)
        .forEach(
            scope ->
                keys.add(new Legend.Key(Legend.Sample.PATCH, ofScope[scope], scopes.name(scope))));
    if (shown.size() > Colours.KIND_COUNT) {
      keys.add(
          new Legend.Key(
              Legend.Sample.NONE, 0, (shown.size() - Colours.KIND_COUNT) + " more share these"));
    }
    keys.add(new Legend.Key(Legend.Sample.PATCH, colours.neutral(), "in none of them"));
    Packing packing = scene.packing();
    return new Shading(
        tabled(
            packing.blockCount(),
            block -> commonest(Arrays.stream(packing.cluster(block).atoms()).map(ofAtom))),
        ofAtom,
        colours,
        Legend.of("Hierarchy", keys));
  }

  /**
   * Returns the scopes at the top, largest first, a scope that holds half of all giving way to its
   * parts.
   */
  private static List<Integer> mainScopes(ScopeTree scopes) {
    Comparator<Integer> largestFirst = Comparator.comparingInt(scope -> -scopes.size(scope));
    List<Integer> found = new ArrayList<>(List.of(ScopeTree.TOP));
    while (2 * scopes.size(found.get(0)) > scopes.size(ScopeTree.TOP)
        && scopes.children().size(found.get(0)) > 0) {
      Arrays.stream(scopes.children().row(found.remove(0))).forEach(found::add);
      found.sort(largestFirst);
    }
    return found.stream().filter(scope -> scope != ScopeTree.TOP).toList();
  }

  private static int commonest(IntStream values) {
    Map<Integer, Long> counts =
        values
            .boxed()
            .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static IntUnaryOperator tabled(int count, IntUnaryOperator function) {
    int[] table = IntStream.range(0, count).map(function).toArray();
    return index -> table[index];
  }
}
