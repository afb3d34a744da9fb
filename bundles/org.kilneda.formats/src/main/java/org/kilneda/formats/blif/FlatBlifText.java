package org.kilneda.formats.blif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;

/** Writes the lines of a flat BLIF file, for the writers of a {@link Circuit}. */
final class FlatBlifText {
  private static final int FLUSH_AT = 1 << 15;

  private final Circuit circuit;
  private final OutputStream out;
  private final StringBuilder text = new StringBuilder(2 * FLUSH_AT);
  private final BitSet usedModels = new BitSet();
  private boolean hasOpenPins;

  /** Starts the model, with its ports. */
  FlatBlifText(Circuit circuit, Stream<String> inputs, Stream<String> outputs, OutputStream out) {
    this.circuit = circuit;
    this.out = out;
    line(".model", Stream.of(circuit.name()));
    line(".inputs", inputs);
    line(".outputs", outputs);
  }

  static IntStream atomsOf(Circuit circuit, CellModel.Kind kind) {
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> circuit.model(atom).kind() == kind);
  }

  void line(String keyword, Stream<String> words) {
    text.append(keyword);
    words.forEach(this::word);
    endLine();
  }

  void buffer(String input, String output) {
    if (!input.equals(output)) {
      text.append(".names");
      signal(input);
      word(output);
      endLine();
      text.append("1 1\n");
    }
  }

  /** Writes a LUT with some columns of its cover. Any other is an open input, and reads as 0. */
  void lut(int atom, int[] columns, List<String> inputs, String output) {
    text.append(".names");
    inputs.forEach(this::signal);
    word(output);
    endLine();
    List<String> cover = circuit.details(atom).cover();
    int start = text.length();
    for (String row : cover) {
      if (columns.length >= row.length() - 2 || !needsOpenInput(row, columns)) {
        for (int column : columns) {
          text.append(row.charAt(column));
        }
        text.append(columns.length == 0 ? "" : " ").append(row.charAt(row.length() - 1));
        text.append('\n');
      }
    }
    boolean listsZeros = !cover.isEmpty() && cover.get(0).endsWith("0");
    if (text.length() == start && (listsZeros || columns.length > 0)) {
      text.append("-".repeat(columns.length)).append(columns.length == 0 ? "" : " ");
      text.append(listsZeros ? "1\n" : "0\n");
    }
  }

  private static boolean needsOpenInput(String row, int[] columns) {
    char[] cube = row.substring(0, row.length() - 1).toCharArray();
    for (int column : columns) {
      cube[column] = '-';
    }
    return String.valueOf(cube).indexOf('1') >= 0;
  }

  void latch(int atom, IntFunction<String> signalOfPort) {
    AtomDetails details = circuit.details(atom);
    text.append(".latch");
    signal(signalOfPort.apply(0));
    word(signalOfPort.apply(1));
    word(details.fallingEdge() ? "fe" : "re");
    signal(signalOfPort.apply(2));
    text.append(' ').append(details.initialValue()).append('\n');
  }

  /** Takes the {@link #binding} of each pin that is not open. */
  void blackBox(int atom, List<String> bindings) {
    usedModels.set(circuit.model(atom).index());
    line(".subckt", Stream.concat(Stream.of(circuit.model(atom).name()), bindings.stream()));
    circuit
        .details(atom)
        .parameters()
        .forEach((name, value) -> line(".param", Stream.of(name, value)));
  }

  static String binding(CellModel.Port port, int bit, String signal) {
    return formal(port, bit) + "=" + signal;
  }

  private static String formal(CellModel.Port port, int bit) {
    return port.width() > 1 ? port.name() + "[" + bit + "]" : port.name();
  }

  /** Ends the model, and declares the black boxes that it has. The stream stays open. */
  void finish() throws IOException {
    if (hasOpenPins) {
      text.append(".names " + SignalTracer.UNCONNECTED + "\n");
    }
    text.append(".end\n");
    for (CellModel model : circuit.library().models()) {
      if (usedModels.get(model.index())) {
        text.append("\n.model ").append(model.name()).append('\n');
        line(".inputs", formalsOf(model, false));
        line(".outputs", formalsOf(model, true));
        text.append(".blackbox\n.end\n");
      }
    }
    flush();
  }

  private static Stream<String> formalsOf(CellModel model, boolean outputs) {
    return model.ports().stream()
        .filter(port -> (port.kind() == PortKind.OUTPUT) == outputs)
        .flatMap(port -> IntStream.range(0, port.width()).mapToObj(bit -> formal(port, bit)));
  }

  private void signal(String name) {
    hasOpenPins |= name.equals(SignalTracer.UNCONNECTED);
    word(name);
  }

  private void word(String word) {
    text.append(' ').append(word);
  }

  /** A name's own last backslash must not be taken for a continuation. */
  private void endLine() {
    text.append(text.charAt(text.length() - 1) == '\\' ? " \\\n\n" : "\n");
  }

  void flushIfLong() throws IOException {
    if (text.length() >= FLUSH_AT) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
