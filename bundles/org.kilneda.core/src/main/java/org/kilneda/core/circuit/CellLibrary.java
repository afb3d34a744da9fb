package org.kilneda.core.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The primitives of an architecture: BLIF's own four, then its black boxes. */
public final class CellLibrary {
  /** The index of the first black box. */
  public static final int BUILT_IN_COUNT = 4;

  private final List<CellModel> models = new ArrayList<>();

  /**
   * Makes a library.
   *
   * @param lutSize the inputs of the architecture's largest LUT
   * @param blackBoxes models with indices counting from {@link #BUILT_IN_COUNT}
   */
  public CellLibrary(int lutSize, List<CellModel> blackBoxes) {
    add(".input", CellModel.Kind.INPUT_PAD, bit("inpad", PortKind.OUTPUT, -1));
    add(".output", CellModel.Kind.OUTPUT_PAD, bit("outpad", PortKind.INPUT, -1));
    add(
        ".names",
        CellModel.Kind.LUT,
        new CellModel.Port("in", PortKind.INPUT, lutSize, -1, List.of(1), false),
        bit("out", PortKind.OUTPUT, -1));
    add(
        ".latch",
        CellModel.Kind.LATCH,
        bit("D", PortKind.INPUT, 2),
        bit("Q", PortKind.OUTPUT, 2),
        bit("clk", PortKind.CLOCK, -1));
    models.addAll(blackBoxes);
  }

  private void add(String name, CellModel.Kind kind, CellModel.Port... ports) {
    models.add(new CellModel(models.size(), name, kind, List.of(ports), false));
  }

  private static CellModel.Port bit(String name, PortKind kind, int clockPort) {
    return new CellModel.Port(name, kind, 1, clockPort, List.of(), false);
  }

  public List<CellModel> models() {
    return Collections.unmodifiableList(models);
  }

  public CellModel inputPad() {
    return models.get(0);
  }

  public CellModel outputPad() {
    return models.get(1);
  }

  public CellModel lut() {
    return models.get(2);
  }

  public CellModel latch() {
    return models.get(3);
  }

  public int lutSize() {
    return lut().port(0).width();
  }

  public Optional<CellModel> find(String name) {
    for (CellModel model : models) {
      if (model.name().equals(name)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }
}
