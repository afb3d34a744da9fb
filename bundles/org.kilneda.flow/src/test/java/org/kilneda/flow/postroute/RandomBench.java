package org.kilneda.flow.postroute;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A test bench that gives a module random inputs and turns one of its clocks at a time. It prints
 * the outputs once they have settled after each change.
 */
final class RandomBench {
  private static final Pattern PORT =
      Pattern.compile("(?m)^ *(input|output) (\\[\\d+:\\d+] )?(\\w+);");

  private static final String TEXT =
      """
      `timescale 1ns / 1ps
      module bench;
      %s
        %s dut (%s);
        integer step;
        initial begin
          %s
          for (step = 0; step < %s; step = step + 1) begin
      %s
            #100 $display("%%b", {%s});
      %s
            #100 $display("%%b", {%7$s});
          end
        end
      endmodule
      """;

  private record Port(boolean isInput, String range, String name) {
    boolean isClock() {
      return isInput && name.endsWith("clk");
    }

    String declaration() {
      return isInput ? "reg " + range + name + " = 0;" : "wire " + range + name + ";";
    }

    String connection() {
      return "." + name + "(" + name + ")";
    }

    String connectionOfBits() {
      if (range.isEmpty()) {
        return connection();
      }
      int highest = Integer.parseInt(range.substring(1, range.indexOf(':')));
      return IntStream.rangeClosed(0, highest)
          .mapToObj(bit -> ".\\%1$s[%2$s] (%1$s[%2$s])".formatted(name, bit))
          .collect(Collectors.joining(", "));
    }

    String turn() {
      return "#50 if ($random % 4) " + name + " = !" + name + ";";
    }

    /** A reset is high at first and a start seldom, so that the design gets somewhere. */
    String stimulus() {
      return name
          + switch (name) {
            case "reset" -> " = step < 20;";
            case "start" -> " = $random % 40 == 0;";
            default -> " = {$random, $random, $random, $random};";
          };
    }
  }

  private final String module;
  private final List<Port> ports;

  /** Takes the ports from a module as Yosys writes it. */
  RandomBench(String module, String verilog) {
    this.module = module;
    int start = verilog.indexOf("module " + module + "(");
    ports =
        PORT.matcher(verilog.substring(start, verilog.indexOf("endmodule", start)))
            .results()
            .map(
                port ->
                    new Port(
                        port.group(1).equals("input"),
                        Optional.ofNullable(port.group(2)).orElse(""),
                        port.group(3)))
            .toList();
  }

  /** Returns the bench, which begins with a statement such as {@code $sdf_annotate}. */
  String text(int steps, String opening) {
    return text(steps, opening, Port::connection);
  }

  /** Returns the same bench for a module that has a port for each bit of a bus. */
  String textForBits(int steps) {
    return text(steps, "", Port::connectionOfBits);
  }

  private String text(int steps, String opening, Function<Port, String> connection) {
    return TEXT.formatted(
        each(port -> true, Port::declaration, "\n"),
        module,
        each(port -> true, connection, ", "),
        opening,
        steps,
        each(port -> port.isInput() && !port.isClock(), Port::stimulus, "\n"),
        each(port -> !port.isInput(), Port::name, ", "),
        each(Port::isClock, Port::turn, "\n"));
  }

  private String each(Predicate<Port> which, Function<Port, String> text, String separator) {
    return ports.stream().filter(which).map(text).collect(Collectors.joining(separator));
  }
}
