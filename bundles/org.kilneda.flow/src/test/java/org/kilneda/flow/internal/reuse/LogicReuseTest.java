package org.kilneda.flow.internal.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Sources;
import org.kilneda.flow.synthesis.SynthesizedNetlist;

/** Random logic is mapped twice at random, and the merged netlist is simulated exhaustively. */
class LogicReuseTest {
  private static final CellLibrary LIBRARY =
      Sources.fabricOf("default", DiagnosticSink.IGNORE).library();
  private static final int PORTS = 5;
  private static final int INPUTS = 9;
  private static final int SIGNALS = 45;

  @TempDir private Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Gates of two inputs, each with a table of four bits, after the ports and the registers. */
  private record Design(int[] left, int[] right, int[] table) {
    static Design of(Random random) {
      Design design = new Design(new int[SIGNALS], new int[SIGNALS], new int[SIGNALS]);
      IntStream.range(INPUTS, SIGNALS).forEach(gate -> design.edit(gate, random));
      return design;
    }

    void edit(int gate, Random random) {
      left[gate] = random.nextInt(gate);
      right[gate] = gate - 1 - random.nextInt(INPUTS);
      table[gate] = new int[] {1, 2, 6, 7, 9, 11}[random.nextInt(6)];
    }

    int value(int signal, Map<Integer, Integer> leaves) {
      return leaves.containsKey(signal)
          ? leaves.get(signal)
          : table[signal] >> 2 * value(left[signal], leaves) + value(right[signal], leaves) & 1;
    }

    /** Returns a netlist with random cuts, polarities and numbers. */
    String mapped(Random random, String register) {
      List<Integer> numbers = new ArrayList<>(IntStream.range(0, SIGNALS).boxed().toList());
      Collections.shuffle(numbers, random);
      List<String> names = new ArrayList<>();
      int[] inverted = new int[SIGNALS];
      StringBuilder text = new StringBuilder(".model top\n.inputs clk\n.outputs y\n");
      for (int signal = 0; signal < SIGNALS; signal++) {
        names.add(
            signal >= INPUTS
                ? "s~" + numbers.get(signal)
                : (signal < PORTS ? "a" : register) + signal);
        if (signal < PORTS) {
          text.append(".inputs a" + signal + "\n");
        } else if (signal < INPUTS) {
          text.append(
              ".outputs o" + signal + "\n.names " + names.get(signal) + " o" + signal + "\n1 1\n");
          text.append(
              ".latch s~"
                  + numbers.get(SIGNALS - signal + PORTS - 2)
                  + " "
                  + names.get(signal)
                  + " re clk 0\n");
        } else {
          inverted[signal] = signal < SIGNALS - PORTS ? random.nextInt(2) : 0;
          text.append(lut(signal, names, inverted, random));
        }
      }
      return text + ".names " + names.get(SIGNALS - 1) + " y\n1 1\n.end\n";
    }

    private String lut(int gate, List<String> names, int[] inverted, Random random) {
      TreeSet<Integer> cut = new TreeSet<>(List.of(left[gate], right[gate]));
      for (int left = random.nextInt(4); left > 0 && cut.last() >= INPUTS; left--) {
        int inner = cut.pollLast();
        cut.addAll(List.of(this.left[inner], right[inner]));
      }
      StringBuilder text = new StringBuilder(".names ");
      cut.forEach(leaf -> text.append(names.get(leaf)).append(' '));
      text.append(names.get(gate)).append('\n');
      for (int row = 0; row < 1 << cut.size(); row++) {
        Map<Integer, Integer> leaves = new HashMap<>();
        StringBuilder cube = new StringBuilder();
        for (int leaf : cut) {
          int bit = row >> leaves.size() & 1;
          leaves.put(leaf, bit ^ inverted[leaf]);
          cube.append(bit);
        }
        text.append(value(gate, leaves) == inverted[gate] ? "" : cube + " 1\n");
      }
      return text.toString();
    }
  }

  /** Returns the truth table of each output and of each register's input, from the text alone. */
  private static Map<String, BitSet> tablesOf(String blif) {
    Map<String, List<String>> luts = new HashMap<>();
    Map<String, String> ends = new HashMap<>();
    for (String statement : blif.split("\n(?=\\.)")) {
      List<String> words = List.of(statement.lines().findFirst().orElseThrow().split(" "));
      switch (words.get(0)) {
        case ".names" ->
            assertThat(luts.put(words.get(words.size() - 1), statement.lines().toList())).isNull();
        case ".latch" -> ends.put(words.get(2), words.get(1));
        case ".outputs" -> ends.put(words.get(1), words.get(1));
        default -> {}
      }
    }
    Map<String, BitSet> known = new HashMap<>();
    Map<String, BitSet> tables = new TreeMap<>();
    ends.forEach((end, net) -> tables.put(end, tableOf(net, luts, known)));
    return tables;
  }

  private static BitSet tableOf(
      String net, Map<String, List<String>> luts, Map<String, BitSet> known) {
    if (known.containsKey(net)) {
      return known.get(net);
    }
    BitSet table = new BitSet();
    List<String> lut = luts.get(net);
    if (lut == null) {
      int input = Integer.parseInt(net.substring(1));
      IntStream.range(0, 1 << INPUTS).filter(row -> (row >> input & 1) == 1).forEach(table::set);
    } else {
      String[] words = lut.get(0).split(" ");
      for (String row : lut.subList(1, lut.size())) {
        BitSet product = new BitSet();
        product.set(0, 1 << INPUTS);
        for (int column = 0; column < words.length - 2; column++) {
          BitSet input = tableOf(words[column + 1], luts, known);
          if (row.charAt(column) == '1') {
            product.and(input);
          } else {
            product.andNot(input);
          }
        }
        table.or(product);
      }
    }
    known.put(net, table);
    return table;
  }

  private String merged(String old, String blif) throws IOException {
    List<Location> origins =
        IntStream.rangeClosed(0, (int) blif.lines().count())
            .mapToObj(line -> new Location("top.v", line))
            .toList();
    SynthesizedNetlist kept =
        LogicReuse.of(
            Files.writeString(folder.resolve("old.blif"), old),
            new SynthesizedNetlist(blif, origins),
            LIBRARY,
            Progress.SILENT,
            warnings::add);
    assertThat(kept.origins()).hasSize((int) kept.blif().lines().count() + 1).isSubsetOf(origins);
    return kept.blif();
  }

  @Test
  void theMergedNetlistDoesWhatTheNewOneDoesAndHasMuchOfTheOld() throws IOException {
    long luts = 0;
    long kept = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Design design = Design.of(random);
      String old = design.mapped(random, "q");
      for (int edits = seed % 3; edits > 0; edits--) {
        design.edit(INPUTS + random.nextInt(SIGNALS - INPUTS), random);
      }
      String register = seed % 2 == 0 ? "q" : "r";
      String blif = design.mapped(random, register);
      String merged = merged(old, blif);

      assertThat(tablesOf(merged)).as("seed %d", seed).isEqualTo(tablesOf(blif));
      List<String> heads =
          merged
              .replace(register, "q")
              .lines()
              .filter(line -> line.matches("\\.names.*~\\d+"))
              .toList();
      luts += heads.size();
      kept += heads.stream().filter(head -> old.contains(head + "\n")).count();
    }
    assertThat(warnings).isEmpty();
    assertThat((double) kept / luts).isGreaterThan(0.2);
  }

  /** Returns an AND of 24 inputs, of which the first has a level. No random pattern makes it 1. */
  private static String wideAnd(char level) {
    StringBuilder text = new StringBuilder(".model top\n.outputs y\n");
    IntStream.range(0, 24).forEach(input -> text.append(".inputs a" + input + "\n"));
    for (int group = 0; group < 4; group++) {
      text.append(
          IntStream.range(6 * group, 6 * group + 6)
              .mapToObj(input -> "a" + input)
              .collect(Collectors.joining(" ", ".names ", " y~" + group + "\n")));
      text.append((group == 0 ? level : '1') + "11111 1\n");
    }
    return text + ".names y~0 y~1 y~2 y~3 y\n1111 1\n.end\n";
  }

  @Test
  void aDifferenceThatSimulationMissesIsKept() throws IOException {
    assertThat(merged(wideAnd('1'), wideAnd('0'))).contains("011111 1");
  }

  @Test
  void aLatchOfLogicStaysAsItWasMade() throws IOException {
    String latch =
        ".model top\n.inputs e\n.inputs d\n.outputs y\n.names e d y y\n11- 1\n0-1 1\n.end\n";

    assertThat(merged(latch.replace("11- 1", "10- 1"), latch)).isEqualTo(latch);
  }

  @Test
  void aDamagedEarlierNetlistIsAWarning() throws IOException {
    assertThat(merged(".model top\n.nonsense", wideAnd('1'))).isEqualTo(wideAnd('1'));
    assertThat(warnings)
        .extracting(Diagnostic::code)
        .containsExactly("incremental.unusable-netlist");
  }
}
