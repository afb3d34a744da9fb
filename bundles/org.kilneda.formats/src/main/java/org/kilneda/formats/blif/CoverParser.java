package org.kilneda.formats.blif;

import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.LineTokenizer;
import org.kilneda.model.netlist.Lut;

/** Reads the rows that follow a {@code .names} line. */
final class CoverParser {
  private final LineTokenizer lines;

  /** A large netlist has millions of rows, but only a few hundred different ones. */
  private final Map<String, String> sharedCubes = new HashMap<>();

  private Lut lut;

  CoverParser(LineTokenizer lines) {
    this.lines = lines;
  }

  void begin(Lut owner) {
    lut = owner;
  }

  void end() {
    lut = null;
  }

  boolean isOpen() {
    return lut != null;
  }

  void parseRow() {
    int last = lines.count() - 1;
    String cube = last == 1 ? lines.token(0) : joinTokensBefore(last);
    boolean value = lines.is(last, "1");
    if (!(value || lines.is(last, "0")) || !isCube(cube)) {
      throw malformedRow();
    }
    if (lut.getCubes().isEmpty()) {
      lut.setOnSet(value);
    } else if (value != lut.isOnSet()) {
      throw lines.error(
          "blif.cover",
          "the cover of \"" + lut.getOutput().getName() + "\" mixes rows for 1 with rows for 0",
          "Keep only the rows that give 1; every other input then gives 0.");
    }
    String shared = sharedCubes.putIfAbsent(cube, cube);
    lut.getCubes().add(shared == null ? cube : shared);
  }

  private String joinTokensBefore(int end) {
    StringBuilder cube = new StringBuilder();
    for (int i = 0; i < end; i++) {
      cube.append(lines.token(i));
    }
    return cube.toString();
  }

  private boolean isCube(String cube) {
    for (int i = 0; i < cube.length(); i++) {
      char c = cube.charAt(i);
      if (c != '0' && c != '1' && c != '-') {
        return false;
      }
    }
    return cube.length() == lut.getInputs().size();
  }

  private InputException malformedRow() {
    int width = lut.getInputs().size();
    return lines.error(
        "blif.cover",
        "\""
            + lines.rest(0)
            + "\" is not a row for the "
            + width
            + "-input .names on line "
            + lut.getLine(),
        width == 0
            ? "A constant has the single row 1, or no row if it is 0."
            : "Write 0, 1 or - for each input, then a space, then the output as 0 or 1.");
  }
}
