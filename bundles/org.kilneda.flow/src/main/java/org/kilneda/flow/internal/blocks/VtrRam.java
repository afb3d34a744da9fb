package org.kilneda.flow.internal.blocks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;

/** The two RAMs that designs for VTR instantiate, with words of any width. */
public enum VtrRam {
  SINGLE_PORT_RAM(""),
  DUAL_PORT_RAM("1", "2");

  private final List<String> marks;

  VtrRam(String... marks) {
    this.marks = List.of(marks);
  }

  /** Returns the one that a module's name stands for. */
  public static Optional<VtrRam> named(String module) {
    return Stream.of(values()).filter(ram -> ram.module().equals(module)).findAny();
  }

  /** Returns the one that a model is, whatever it is called. */
  static Optional<VtrRam> withPortsOf(CellModel model) {
    Set<String> names =
        model.ports().stream().map(CellModel.Port::name).collect(Collectors.toSet());
    return Stream.of(values()).filter(ram -> names.equals(Set.copyOf(ram.ports()))).findAny();
  }

  public String module() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> ports() {
    return Stream.of(Stream.of("clk"), marked("addr"), marked("data"), marked("we"), marked("out"))
        .flatMap(names -> names)
        .toList();
  }

  /** Returns the names that a pin has on each port, such as {@code addr1} and {@code addr2}. */
  public Stream<String> marked(String stem) {
    return marks.stream().map(mark -> stem + mark);
  }
}
