package org.kilneda.formats.blif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.LineTokenizer;
import org.kilneda.model.netlist.Binding;
import org.kilneda.model.netlist.Cell;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Direction;
import org.kilneda.model.netlist.InitialValue;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Join;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.LutInput;
import org.kilneda.model.netlist.Net;
import org.kilneda.model.netlist.NetlistFactory;
import org.kilneda.model.netlist.Property;
import org.kilneda.model.netlist.Statement;
import org.kilneda.model.netlist.Terminal;
import org.kilneda.model.netlist.Trigger;

/** Adds the statements of one {@code .model} to its definition, each from the current line. */
final class DefinitionParser {
  /** The control of a latch that has a trigger but no clock. */
  static final String NO_CLOCK = "NIL";

  private static final NetlistFactory FACTORY = NetlistFactory.eINSTANCE;
  private static final String LATCH_FORM = ".latch INPUT OUTPUT [re|fe CLOCK] [0|1|2|3]";

  private final LineTokenizer lines;
  private final Definition definition = FACTORY.createDefinition();
  private final Map<String, Net> nets = new HashMap<>();
  private final Set<Net> inputs = new HashSet<>();
  private final List<Terminal> clocks = new ArrayList<>();
  private Statement latest;

  DefinitionParser(String name, LineTokenizer lines) {
    this.lines = lines;
    definition.setName(name);
    definition.setLine(lines.line());
  }

  Definition definition() {
    return definition;
  }

  void parseTerminals(Direction direction) {
    for (int i = 1; i < lines.count(); i++) {
      Terminal terminal = terminal(direction, i);
      add(terminal);
      if (direction == Direction.INPUT) {
        inputs.add(terminal.getNet());
      }
    }
  }

  void parseClocks() {
    for (int i = 1; i < lines.count(); i++) {
      clocks.add(terminal(Direction.INPUT, i));
    }
  }

  /** Completes the model: a clock is an input, whether or not it is also listed as one. */
  void finish() {
    for (Terminal clock : clocks) {
      if (inputs.add(clock.getNet())) {
        definition.getStatements().add(clock);
      }
    }
  }

  /** Returns the new table, whose cover is on the lines that follow. */
  Lut parseLut() {
    requireArguments(1, Integer.MAX_VALUE, ".names INPUT... OUTPUT");
    Lut lut = FACTORY.createLut();
    int last = lines.count() - 1;
    for (int i = 1; i < last; i++) {
      LutInput input = FACTORY.createLutInput();
      input.setNet(net(lines.token(i)));
      lut.getInputs().add(input);
    }
    lut.setOutput(net(lines.token(last)));
    add(lut);
    return lut;
  }

  void parseLatch() {
    requireArguments(2, 5, LATCH_FORM);
    Latch latch = FACTORY.createLatch();
    latch.setInput(net(lines.token(1)));
    latch.setOutput(net(lines.token(2)));
    if (lines.count() >= 5) {
      latch.setTrigger(trigger(lines.token(3)));
      latch.setClock(lines.is(4, NO_CLOCK) ? null : net(lines.token(4)));
    }
    if (lines.count() == 4 || lines.count() == 6) {
      latch.setInitialValue(initialValue(lines.token(lines.count() - 1)));
    }
    add(latch);
  }

  void parseInstance() {
    String form = ".subckt MODEL PORT=NET...";
    requireArguments(1, Integer.MAX_VALUE, form);
    Instance instance = FACTORY.createInstance();
    instance.setType(lines.token(1));
    int next = 2;
    while (next < lines.count()) {
      String pair = lines.token(next++);
      // Spaces may stand on either side of the equals sign.
      if (next < lines.count() && lines.firstChar(next) == '=') {
        pair += lines.token(next++);
      }
      if (next < lines.count() && pair.endsWith("=") && lines.token(next).indexOf('=') < 0) {
        pair += lines.token(next++);
      }
      int equals = pair.indexOf('=');
      if (equals <= 0 || equals == pair.length() - 1) {
        throw malformed("\"" + pair + "\" does not connect a port to a net", form);
      }
      Binding binding = FACTORY.createBinding();
      binding.setPort(pair.substring(0, equals));
      binding.setNet(net(pair.substring(equals + 1)));
      instance.getBindings().add(binding);
    }
    add(instance);
  }

  void parseJoin() {
    requireArguments(2, 2, ".conn SOURCE TARGET");
    Join join = FACTORY.createJoin();
    join.setSource(net(lines.token(1)));
    join.setTarget(net(lines.token(2)));
    add(join);
  }

  void parseCellName() {
    requireArguments(1, 1, ".cname NAME");
    Cell cell = latestCell();
    if (cell.getName() != null) {
      throw lines.error(
          "blif.syntax",
          "the cell on line " + cell.getLine() + " is already named \"" + cell.getName() + "\"",
          "Keep one .cname.");
    }
    cell.setName(checkedName(lines.token(1)));
  }

  void parseAttribute() {
    latestCell().getAttributes().add(property());
  }

  void parseParameter() {
    latestCell().getParameters().add(property());
  }

  private Property property() {
    requireArguments(1, Integer.MAX_VALUE, lines.token(0) + " NAME VALUE");
    Property property = FACTORY.createProperty();
    property.setName(lines.token(1));
    property.setValue(lines.count() > 2 ? lines.rest(2) : "");
    return property;
  }

  private Cell latestCell() {
    if (latest instanceof Cell cell) {
      return cell;
    }
    throw lines.error(
        "blif.syntax",
        lines.token(0) + " does not follow a cell",
        "Put it directly after the .names, .latch or .subckt that it describes.");
  }

  private Trigger trigger(String word) {
    Trigger trigger = Trigger.get(word);
    if (trigger == null || trigger == Trigger.UNSPECIFIED) {
      throw malformed("\"" + word + "\" is not a type of latch", LATCH_FORM);
    }
    return trigger;
  }

  private InitialValue initialValue(String word) {
    InitialValue value = InitialValue.get(word);
    if (value == null) {
      throw malformed("\"" + word + "\" is not an initial value", LATCH_FORM);
    }
    return value;
  }

  private Terminal terminal(Direction direction, int token) {
    Terminal terminal = FACTORY.createTerminal();
    terminal.setDirection(direction);
    terminal.setNet(net(lines.token(token)));
    terminal.setLine(lines.line());
    return terminal;
  }

  private Net net(String name) {
    Net net = nets.get(name);
    if (net == null) {
      net = FACTORY.createNet();
      net.setName(checkedName(name));
      net.setLine(lines.line());
      nets.put(name, net);
      definition.getNets().add(net);
    }
    return net;
  }

  /** A quoted name can hold spaces, which separate names in every file that a run writes. */
  private String checkedName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) <= ' ') {
        throw lines.error(
            "blif.name",
            "the name " + name + " holds a space or a control character",
            "Rename it; the result files cannot store such a name.");
      }
    }
    return name;
  }

  private void add(Statement statement) {
    statement.setLine(lines.line());
    definition.getStatements().add(statement);
    latest = statement;
  }

  private void requireArguments(int least, int most, String form) {
    int given = lines.count() - 1;
    if (given < least || given > most) {
      throw malformed(
          lines.token(0) + " has too " + (given < least ? "few" : "many") + " arguments", form);
    }
  }

  private InputException malformed(String cause, String form) {
    return lines.error("blif.syntax", cause, "Write \"" + form + "\".");
  }
}
