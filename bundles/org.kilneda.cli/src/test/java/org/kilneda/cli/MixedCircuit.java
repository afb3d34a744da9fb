package org.kilneda.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random circuit for the default architecture, with every kind of block.
 *
 * <p>Inputs are {@code i0...}, LUTs {@code l0...}, flip-flops {@code q0...} and RAM slices {@code
 * m0...}. The adders of the chains {@code a} and {@code b} are named after their sums.
 */
final class MixedCircuit {
  static final int LONG_CHAIN = 50;
  static final int SHORT_CHAIN = 7;

  private final Random random;
  private final StringBuilder body = new StringBuilder();
  private final List<String> nets = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();

  private MixedCircuit(int seed) {
    random = new Random(seed);
  }

  /** Writes {@code mixed.blif}. */
  static Path write(Path folder, int seed) throws IOException {
    return Files.writeString(folder.resolve("mixed.blif"), new MixedCircuit(seed).text());
  }

  private String text() {
    IntStream.range(0, 12).forEach(i -> drive("i" + i));
    String inputs = String.join(" ", nets);
    logic(0, 120);
    chain("a", LONG_CHAIN);
    chain("b", SHORT_CHAIN);
    String address = "addr[0]=%s addr[1]=%s we=%s".formatted(read(), read(), read());
    for (int i = 0; i < 4; i++) {
      body.append(
          ".subckt single_port_ram clk=clk "
              + address
              + " data="
              + read()
              + " out="
              + drive("m" + i)
              + "\n");
    }
    body.append(
        ".subckt multiply a[0]=%s b[0]=%s out[0]=%s\n".formatted(read(), read(), drive("product")));
    logic(120, 300);
    return ".model mixed\n.inputs clk %s\n.outputs %s\n%s.end\n"
        .formatted(inputs, String.join(" ", unread), body);
  }

  private void logic(int from, int to) {
    for (int i = from; i < to; i++) {
      List<String> inputs =
          Stream.generate(this::read).distinct().limit(2 + random.nextInt(5)).toList();
      body.append(
          ".names "
              + String.join(" ", inputs)
              + " l"
              + i
              + "\n"
              + "1".repeat(inputs.size())
              + " 1\n");
      if (random.nextInt(3) == 0) {
        body.append(".latch l" + i + " " + drive("q" + i) + " re clk 0\n");
      } else {
        drive("l" + i);
      }
    }
  }

  private void chain(String name, int length) {
    for (int i = 0; i < length; i++) {
      body.append(".subckt adder a=" + read() + " b=" + read() + " sumout=" + name + i);
      body.append(i > 0 ? " cin=carry_" + name + i : "");
      body.append(i + 1 < length ? " cout=carry_" + name + (i + 1) : "");
      body.append("\n.cname " + name + i + "\n");
    }
    IntStream.range(0, length).forEach(i -> drive(name + i));
  }

  private String drive(String net) {
    nets.add(net);
    unread.add(net);
    return net;
  }

  private String read() {
    boolean takesOldest = !unread.isEmpty() && random.nextInt(3) == 0;
    String net =
        takesOldest
            ? unread.iterator().next()
            : nets.get(nets.size() - 1 - random.nextInt(Math.min(40, nets.size())));
    unread.remove(net);
    return net;
  }
}
