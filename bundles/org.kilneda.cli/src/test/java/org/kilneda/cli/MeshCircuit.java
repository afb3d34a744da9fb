package org.kilneda.cli;

/** A square of cells, each of three LUTs and a flip-flop that depend on the cells around it. */
final class MeshCircuit {

  private MeshCircuit() {}

  static String of(int side) {
    StringBuilder blif =
        new StringBuilder(
            ".model mesh\n.inputs clk in\n.outputs " + cell(side - 1, side - 1, side) + "\n");
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        String own = cell(x, y, side);
        blif.append(
            ".names %s %s %s %s_a\n101 1\n"
                .formatted(own, cell(x - 1, y, side), cell(x, y - 1, side), own));
        blif.append(
            ".names %s %s %s_a %s_b\n011 1\n"
                .formatted(cell(x + 1, y, side), cell(x, y + 1, side), own, own));
        blif.append(
            ".names %s_a %s_b %s %s_d\n110 0\n".formatted(own, own, cell(x - 2, y + 1, side), own));
        blif.append(".latch %s_d %s re clk 0\n".formatted(own, own));
      }
    }
    return blif + ".end\n";
  }

  private static String cell(int x, int y, int side) {
    return x < 0 && y == 0 ? "in" : "c" + Math.abs(x) % side + "_" + Math.abs(y) % side;
  }
}
