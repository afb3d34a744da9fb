package org.kilneda.flow.random;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random variant of the architecture in {@code fabric.xml}: its wires, the size and crossbar of
 * its logic block, chains, hard blocks, pins that no wire reaches, and pins that are declared
 * equivalent whether they are or not.
 */
final class RandomFabric {
  /** The declarations of the hard blocks, which VPR needs in a netlist. */
  private static final Map<String, String> BLACK_BOXES =
      Map.of(
          "adder", "a[0] b[0] cin[0]\n.outputs sumout[0] cout[0]",
          "gate", "in[0] in[1]\n.outputs out[0]",
          "sensor", "in[0] in[1]\n.outputs out[0]",
          "clock_buffer", "in[0]\n.outputs out[0]",
          "toggle", "clear[0] clk[0]\n.outputs out[0]",
          "single_port_ram", "addr[0] addr[1] data[0] we[0] clk[0]\n.outputs out[0]");

  private static final Pattern CONDITION = Pattern.compile("(?m)^\\[(.*?)](.*\n)");
  private static final Pattern VALUE = Pattern.compile("\\{(\\w+)}");

  /** How a logic block's inputs reach its elements. */
  private enum Crossbar {
    FULL,
    SPARSE,
    NONE
  }

  private final Random random;
  private final Set<String> features = new HashSet<>();
  private final Map<String, Object> values = new HashMap<>();
  private final int lutSize;
  private final int elements;

  RandomFabric(Random random) {
    this.random = random;
    for (String feature :
        "adders tap hard reset cascade link global bypass outputCrossbar unidir".split(" ")) {
      if (random.nextBoolean()) {
        features.add(feature);
      }
    }
    lutSize = random.nextInt(3, 7);
    elements = any(1, 2, 4, 6);
    chooseWires();
    chooseTiles();
    chooseLogicBlock();
  }

  int lutSize() {
    return lutSize;
  }

  boolean hasAdders() {
    return features.contains("adders");
  }

  boolean hasHardBlocks() {
    return features.contains("hard");
  }

  static String declarationOf(String model) {
    return ".model " + model + "\n.inputs " + BLACK_BOXES.get(model) + "\n.blackbox\n.end\n";
  }

  String toXml() throws IOException {
    try (InputStream in = RandomFabric.class.getResourceAsStream("fabric.xml")) {
      String template = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      String kept =
          CONDITION
              .matcher(template)
              .replaceAll(
                  line -> holds(line.group(1)) ? Matcher.quoteReplacement(line.group(2)) : "");
      return VALUE.matcher(kept).replaceAll(word -> values.get(word.group(1)).toString());
    }
  }

  private boolean holds(String condition) {
    return Arrays.stream(condition.split(" "))
        .allMatch(word -> features.contains(word.replace("!", "")) != word.startsWith("!"));
  }

  private void chooseWires() {
    boolean isUnidirectional = features.contains("unidir");
    int length = any(1, 2, 4);
    values.put("direction", isUnidirectional ? "unidir" : "bidir");
    values.put("length", length);
    values.put("ones", joined(length, " ", any -> "1"));
    values.put("wireSwitch", any("buffer", "pass"));
    values.put("switchBlock", any("wilton", "subset", "universal"));
    values.put("fcIn", any(0.3, 0.6, 1.0));
    values.put("fcOut", any(0.3, 0.6, 1.0));
  }

  private void chooseTiles() {
    int clbHeight = any(1, 1, 1, 2);
    values.put("clbHeight", clbHeight);
    values.put("carryOffset", any(-clbHeight, clbHeight));
    values.put("hardHeight", any(1, 2));
    values.put("hardCapacity", any(1, 2));
    values.put("hardEquivalence", any("none", "none", "full"));
    values.put("pads", any(1, 2, 4));
    values.put("aspect", any(1.0, 1.0, 0.5, 1.5));
  }

  private void chooseLogicBlock() {
    Crossbar crossbar = any(Crossbar.FULL, Crossbar.FULL, Crossbar.SPARSE, Crossbar.NONE);
    int inputs =
        crossbar == Crossbar.NONE
            ? lutSize * elements
            : random.nextInt(
                Math.max(lutSize, hasAdders() ? 2 * elements : 0), lutSize * elements + 1);
    int chains = elements > 1 && random.nextBoolean() ? 2 : 1;
    int slope = any(0, 30);
    values.put("lutSize", lutSize);
    values.put("lutDelays", joined(lutSize, "\n", bit -> 200 + slope * bit + "e-12"));
    values.put("elements", elements);
    values.put("lastElement", elements - 1);
    values.put("inputs", inputs);
    values.put("chains", chains);
    values.put("clocks", any(1, 2));
    values.put("inputEquivalence", any("none", "full", "full"));
    values.put("outputEquivalence", any("none", "none", "instance", "full"));
    StringJoiner wiring = new StringJoiner("\n        ");
    for (int pin = 0; pin < elements * lutSize; pin++) {
      wiring.add(inputMux(pin, sourcesOf(pin, crossbar, inputs)));
    }
    if (hasAdders()) {
      IntStream.range(0, chains).forEach(chain -> addChain(chain, elements / chains, wiring));
    }
    values.put("interconnect", wiring);
  }

  /**
   * However sparse the crossbar is, any LUT has inputs of its own, and so have all adders at once.
   */
  private List<String> sourcesOf(int pin, Crossbar crossbar, int inputs) {
    int own = crossbar == Crossbar.NONE ? pin : (pin / lutSize * 2 + pin % lutSize) % inputs;
    List<String> sources = new ArrayList<>();
    if (pin % lutSize == 0 && features.contains("cascade")) {
      sources.add("clb.cascade_in");
    }
    if (pin % lutSize == 1 && features.contains("global")) {
      sources.add("clb.global");
    }
    for (int input = 0; input < inputs; input++) {
      if (input == own || isJoined(crossbar)) {
        sources.add("clb.in[" + input + "]");
      }
    }
    for (int element = 0; element < elements; element++) {
      if (isJoined(crossbar)) {
        sources.add("element[" + element + "].out");
      }
    }
    return sources;
  }

  private boolean isJoined(Crossbar crossbar) {
    return crossbar == Crossbar.FULL || crossbar == Crossbar.SPARSE && random.nextBoolean();
  }

  private String inputMux(int pin, List<String> sources) {
    return """
    <complete name="pick%d" input="%2$s" output="%3$s">\
    <delay_constant max="90e-12" in_port="%2$s" out_port="%3$s"/></complete>\
    """
        .formatted(
            pin,
            String.join(" ", sources),
            "element[" + pin / lutSize + "].in[" + pin % lutSize + "]");
  }

  private void addChain(int chain, int length, StringJoiner wiring) {
    String from = "clb.cin[" + chain + "]";
    for (int element = chain * length; element < (chain + 1) * length; element++) {
      wiring.add(carryLink("into" + element, from, "element[" + element + "].cin"));
      from = "element[" + element + "].cout";
    }
    if (features.contains("tap")) {
      wiring.add(
          "<direct name=\"tap%1$d\" input=\"%2$s\" output=\"clb.tap[%1$d]\"/>"
              .formatted(chain, from));
    }
    wiring.add(carryLink("onward" + chain, from, "clb.cout[" + chain + "]"));
  }

  private static String carryLink(String name, String from, String to) {
    return """
    <direct name="%1$s" input="%2$s" output="%3$s">\
    <pack_pattern name="chain" in_port="%2$s" out_port="%3$s"/></direct>\
    """
        .formatted(name, from, to);
  }

  private static String joined(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
