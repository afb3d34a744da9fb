package org.kilneda.formats.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Direction;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.LutInput;
import org.kilneda.model.netlist.Net;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.model.netlist.NetlistFactory;
import org.kilneda.model.netlist.Statement;
import org.kilneda.model.netlist.Terminal;
import org.kilneda.model.netlist.Trigger;

/** Reads a {@code .bench} file. Each gate becomes a LUT, and all flip-flops share one clock. */
public final class BenchReader {
  /** The input that is added for that clock. No signal can have this name. */
  public static final String CLOCK = "(clock)";

  private static final NetlistFactory FACTORY = NetlistFactory.eINSTANCE;
  private static final String NAME = "[^\\s=(),]+";
  private static final Pattern SIGNAL = Pattern.compile(NAME);
  private static final Pattern STATEMENT =
      Pattern.compile("(?:(" + NAME + ")\\s*=\\s*)?(\\w+)\\s*\\(([^()]*)\\)");

  /** The cover of a parity gate doubles with each input. */
  private static final int MAX_PARITY_INPUTS = 16;

  private final InputFile file;
  private final Definition top = FACTORY.createDefinition();
  private final Map<String, Net> nets = new HashMap<>();
  private int line;

  private BenchReader(InputFile file) {
    this.file = file;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is malformed
   */
  public static Netlist read(Path path) {
    InputFile file = InputFile.open(path);
    BenchReader reader = new BenchReader(file);
    reader.top.setName(
        String.valueOf(path.getFileName()).replaceFirst("(?i)\\.bench(\\.gz)?$", ""));
    LineTokenizer lines = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    while (lines.nextLine()) {
      reader.line = lines.line();
      reader.parse(lines.rest(0).replaceFirst("(?<=\\))#.*", ""));
    }
    Netlist netlist = FACTORY.createNetlist();
    netlist.setFileName(file.name());
    netlist.setSha256(file.source().sha256());
    netlist.getDefinitions().add(reader.top);
    netlist.setTop(reader.top);
    return netlist;
  }

  private void parse(String text) {
    Matcher statement = STATEMENT.matcher(text);
    List<String> operands =
        statement.matches()
            ? List.of(statement.group(3).strip().split("\\s*,\\s*", -1))
            : List.of("");
    if (!operands.stream().allMatch(SIGNAL.asMatchPredicate())) {
      throw error("this line is not a statement", "Write INPUT(a), OUTPUT(y) or y = GATE(a, b).");
    }
    String kind = statement.group(2).toUpperCase(Locale.ROOT);
    String output = statement.group(1);
    if (operands.size() > 1
        && List.of("INPUT", "OUTPUT", "DFF", "NOT", "BUF", "BUFF").contains(kind)) {
      throw error(kind + " is given " + operands.size() + " signals", "Give it one.");
    }
    if (output != null) {
      add(kind.equals("DFF") ? flipFlop(output, operands.get(0)) : gate(kind, output, operands));
    } else if (kind.equals("INPUT") || kind.equals("OUTPUT")) {
      addTerminal(kind.equals("INPUT") ? Direction.INPUT : Direction.OUTPUT, operands.get(0));
    } else {
      throw error(kind + " drives no signal", "Write y = " + kind + "(...).");
    }
  }

  private void addTerminal(Direction direction, String name) {
    Terminal terminal = FACTORY.createTerminal();
    terminal.setDirection(direction);
    terminal.setNet(net(name));
    add(terminal);
  }

  private Latch flipFlop(String output, String input) {
    if (!nets.containsKey(CLOCK)) {
      addTerminal(Direction.INPUT, CLOCK);
    }
    Latch latch = FACTORY.createLatch();
    latch.setInput(net(input));
    latch.setOutput(net(output));
    latch.setTrigger(Trigger.get("re"));
    latch.setClock(net(CLOCK));
    return latch;
  }

  private Lut gate(String kind, String output, List<String> operands) {
    Lut lut = FACTORY.createLut();
    lut.setOutput(net(output));
    for (String operand : operands) {
      LutInput input = FACTORY.createLutInput();
      input.setNet(net(operand));
      lut.getInputs().add(input);
    }
    int width = operands.size();
    lut.getCubes()
        .addAll(
            switch (kind) {
              case "AND", "NAND", "BUF", "BUFF" -> List.of("1".repeat(width));
              case "OR", "NOR", "NOT" -> List.of("0".repeat(width));
              case "XOR", "XNOR" -> oddRows(width);
              default ->
                  throw error(
                      "there is no gate " + kind,
                      "The gates are AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF and DFF.");
            });
    lut.setOnSet(!List.of("NAND", "OR", "XNOR").contains(kind));
    return lut;
  }

  private List<String> oddRows(int width) {
    if (width > MAX_PARITY_INPUTS) {
      throw error(
          "this parity gate has " + width + " inputs",
          "Split it into gates of at most " + MAX_PARITY_INPUTS + ".");
    }
    return IntStream.range(0, 1 << width)
        .filter(row -> Integer.bitCount(row) % 2 == 1)
        .mapToObj(row -> Integer.toBinaryString(row | 1 << width).substring(1))
        .toList();
  }

  private void add(Statement statement) {
    statement.setLine(line);
    top.getStatements().add(statement);
  }

  private Net net(String name) {
    return nets.computeIfAbsent(
        name,
        unknown -> {
          Net net = FACTORY.createNet();
          net.setName(name);
          net.setLine(line);
          top.getNets().add(net);
          return net;
        });
  }

  private InputException error(String cause, String remedy) {
    return new InputException("bench.syntax", file.at(line), cause, remedy);
  }
}
