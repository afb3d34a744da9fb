package org.kilneda.formats.blif;

import java.io.IOException;
import org.kilneda.model.netlist.Binding;
import org.kilneda.model.netlist.Cell;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Direction;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Join;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.LutInput;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.model.netlist.Property;
import org.kilneda.model.netlist.Statement;
import org.kilneda.model.netlist.Terminal;
import org.kilneda.model.netlist.Trigger;

/**
 * Writes the netlist model as BLIF, using the extensions only where the model does. The top model
 * comes first, where other tools look for it; all else keeps its order.
 */
public final class BlifWriter {
  private static final int LINE_WIDTH = 100;

  private final Appendable out;
  private int column;
  private boolean endsInBackslash;

  private BlifWriter(Appendable out) {
    this.out = out;
  }

  /** Writes text that {@link BlifReader} reads as the same netlist. */
  public static void write(Netlist netlist, Appendable out) throws IOException {
    BlifWriter writer = new BlifWriter(out);
    writer.writeDefinition(netlist.getTop());
    for (Definition definition : netlist.getDefinitions()) {
      if (definition != netlist.getTop()) {
        out.append('\n');
        writer.writeDefinition(definition);
      }
    }
  }

  private void writeDefinition(Definition definition) throws IOException {
    line(".model", definition.getName());
    Direction openList = null;
    for (Statement statement : definition.getStatements()) {
      if (statement instanceof Terminal terminal) {
        if (terminal.getDirection() != openList) {
          openList = terminal.getDirection();
          line(openList == Direction.INPUT ? ".inputs" : ".outputs");
        }
        wrapped(terminal.getNet().getName());
        continue;
      }
      openList = null;
      if (statement instanceof Join join) {
        line(".conn", join.getSource().getName(), join.getTarget().getName());
      } else {
        writeCell((Cell) statement);
      }
    }
    if (definition.isBlackBox()) {
      line(".blackbox");
    }
    line(".end");
    endLine();
  }

  private void writeCell(Cell cell) throws IOException {
    if (cell instanceof Lut lut) {
      writeLut(lut);
    } else if (cell instanceof Latch latch) {
      writeLatch(latch);
    } else {
      writeInstance((Instance) cell);
    }
    if (cell.getName() != null) {
      line(".cname", cell.getName());
    }
    for (Property attribute : cell.getAttributes()) {
      line(".attr", attribute.getName(), attribute.getValue());
    }
    for (Property parameter : cell.getParameters()) {
      line(".param", parameter.getName(), parameter.getValue());
    }
  }

  private void writeLut(Lut lut) throws IOException {
    line(".names");
    for (LutInput input : lut.getInputs()) {
      wrapped(input.getNet().getName());
    }
    wrapped(lut.getOutput().getName());
    for (String cube : lut.getCubes()) {
      line(cube, lut.isOnSet() ? "1" : "0");
    }
    if (lut.getCubes().isEmpty() && !lut.isOnSet()) {
      line("-".repeat(lut.getInputs().size()), "1"); // An empty cover would be read as 0.
    }
  }

  private void writeLatch(Latch latch) throws IOException {
    line(".latch", latch.getInput().getName(), latch.getOutput().getName());
    boolean specified = latch.getTrigger() != Trigger.UNSPECIFIED;
    if (specified || latch.getClock() != null) {
      word((specified ? latch.getTrigger() : Trigger.RISING_EDGE).getLiteral());
      word(latch.getClock() == null ? DefinitionParser.NO_CLOCK : latch.getClock().getName());
    }
    word(latch.getInitialValue().getLiteral());
  }

  private void writeInstance(Instance instance) throws IOException {
    line(".subckt", instance.getType());
    for (Binding binding : instance.getBindings()) {
      wrapped(binding.getPort() + "=" + binding.getNet().getName());
    }
  }

  /** Starts a line, which stays open for more words. */
  private void line(String... words) throws IOException {
    endLine();
    for (String word : words) {
      word(word);
    }
  }

  private void wrapped(String word) throws IOException {
    if (column + word.length() + " \\".length() >= LINE_WIDTH) {
      out.append(" \\\n ");
      column = 1;
    }
    word(word);
  }

  private void word(String word) throws IOException {
    if (word.isEmpty()) {
      return;
    }
    if (column > 0) {
      out.append(' ');
      column++;
    }
    out.append(word);
    column += word.length();
    endsInBackslash = word.endsWith("\\");
  }

  private void endLine() throws IOException {
    if (column > 0) {
      // A name's own last backslash must not be taken for a continuation.
      out.append(endsInBackslash ? " \\\n\n" : "\n");
      column = 0;
    }
  }
}
