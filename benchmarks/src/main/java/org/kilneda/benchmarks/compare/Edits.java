package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;

/** Edits a placed circuit's BLIF text or directives, as a designer might between two runs. */
final class Edits {

  private final List<String> lines;
  private final Placement placement;
  private final Packing packing;
  private final Circuit circuit;

  /** Takes the text that the placement's circuit was read from. */
  Edits(String blif, Placement placement) {
    lines = blif.replace("\\\n", " ").lines().toList();
    this.placement = placement;
    packing = placement.netlist().packing();
    circuit = packing.circuit();
  }

  /** Replaces each LUT of a share of the logic, in one place, by two with as many inputs. */
  String doubled(double share) {
    Set<String> chosen = namesOf(atomsAround(0.4, 0.4, share), CellModel.Kind.LUT);
    return rewritten(
        chosen::contains,
        (words, cover) -> {
          String output = words.get(words.size() - 1);
          String inputs = String.join(" ", words.subList(2, words.size() - 1));
          return List.of(
              ".names",
              words.get(1),
              inputs,
              output + "$a\n" + cover + ".names",
              output + "$a",
              inputs,
              output + "\n" + "1".repeat(words.size() - 2) + " 1\n");
        });
  }

  /**
   * In each of some places, has the LUTs take their last input from one of the flip-flops there.
   */
  String rewired(double share, int places) {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, String> inputOf = new HashMap<>();
    for (int place = 0; place < places; place++) {
      double x = random.nextDouble(0.1, 0.9);
      double y = random.nextDouble(0.1, 0.9);
      int[] registers =
          Arrays.stream(atomsAround(x, y, 1))
              .filter(atom -> circuit.model(atom).kind() == CellModel.Kind.LATCH)
              .limit(16)
              .toArray();
      for (String lut :
          registers.length == 0
              ? Set.<String>of()
              : namesOf(atomsAround(x, y, share / places), CellModel.Kind.LUT)) {
        inputOf.put(lut, circuit.atomName(registers[random.nextInt(registers.length)]));
      }
    }
    return rewritten(
        inputOf::containsKey,
        (words, cover) -> {
          List<String> changed = new ArrayList<>(words);
          String output = words.get(words.size() - 1);
          if (!words.contains(inputOf.get(output))) {
            changed.set(words.size() - 2, inputOf.get(output));
          }
          changed.set(words.size() - 1, output + "\n" + cover);
          return changed;
        });
  }

  /** Returns directives that confine a share of the logic to a roomy square beside where it is. */
  String moved(double share) {
    int[] atoms = atomsAround(0.3, 0.5, share);
    int side =
        (int)
            Math.ceil(
                1.4 * Math.sqrt(Arrays.stream(atoms).map(packing::blockOf).distinct().count()));
    int x = (int) (0.3 * placement.device().width()) + side / 2;
    int y = (placement.device().height() - side) / 2;
    return "<vpr_constraints><partition_list><partition name=\"moved\">\n"
        + Arrays.stream(atoms)
            .mapToObj(
                atom ->
                    "<add_atom name_pattern=\""
                        + circuit
                            .atomName(atom)
                            .replace("&", "&amp;")
                            .replace("<", "&lt;")
                            .replace("\"", "&quot;")
                        + "\"/>\n")
            .collect(Collectors.joining())
        + "<add_region x_low=\""
        + x
        + "\" y_low=\""
        + y
        + "\" x_high=\""
        + (x + side - 1)
        + "\" y_high=\""
        + (y + side - 1)
        + "\"/>\n</partition></partition_list></vpr_constraints>\n";
  }

  /**
   * Returns the atoms of a share of the logic blocks: those nearest to a point, given in shares of
   * the device.
   */
  private int[] atomsAround(double x, double y, double share) {
    List<Integer> blocks =
        IntStream.range(0, packing.blockCount())
            .filter(block -> packing.cluster(block).type().name().equals(Suite.CLUSTER_TYPE))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    block ->
                        Math.max(
                            Math.abs(placement.x(block) - x * placement.device().width()),
                            Math.abs(placement.y(block) - y * placement.device().height()))))
            .toList();
    return blocks.stream()
        .limit(Math.max(1, Math.round(share * blocks.size())))
        .flatMapToInt(block -> Arrays.stream(packing.cluster(block).atoms()))
        .toArray();
  }

  private Set<String> namesOf(int[] atoms, CellModel.Kind kind) {
    return Arrays.stream(atoms)
        .filter(atom -> circuit.model(atom).kind() == kind)
        .mapToObj(circuit::atomName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Has the words and the cover of each chosen LUT with several inputs replaced by other words. */
  private String rewritten(
      Predicate<String> isChosen, BiFunction<List<String>, String, List<String>> edit) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < lines.size(); ) {
      String line = lines.get(at++);
      List<String> words =
          line.startsWith(".names") ? List.of(line.strip().split("\\s+")) : List.of();
      if (words.size() < 4 || !isChosen.test(words.get(words.size() - 1))) {
        text.append(line).append('\n');
        continue;
      }
      StringBuilder cover = new StringBuilder();
      while (!lines.get(at).startsWith(".")) {
        cover.append(lines.get(at++)).append('\n');
      }
      text.append(String.join(" ", edit.apply(words, cover.toString())));
    }
    return text.toString();
  }
}
