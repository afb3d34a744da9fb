package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.flow.internal.blocks.BlockRoles;
import org.kilneda.flow.internal.blocks.FlipFlopModel;
import org.kilneda.flow.internal.blocks.FlipFlopModel.Control;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.synthesis.Binding.Source;

/**
 * The kinds of flip-flop that an architecture can hold, as Yosys's one-bit cell types. Yosys builds
 * all other kinds from these and logic. A type's name spells its controls: {@code $_SDFFE_PN1P_}
 * has a rising clock, an active-low synchronous set to 1, and an active-high enable.
 */
final class FlipFlopTypes {
  static final String RISING_EDGE = "$_DFF_P_";
  static final String FALLING_EDGE = "$_DFF_N_";

  /**
   * An enable or a synchronous reset of fewer flip-flops is logic, as a block has few pins for
   * them.
   */
  private static final int LEAST_SHARING = 4;

  /** The sets and resets that one register can have. */
  private static final List<List<Control>> RESETS =
      List.of(
          List.of(),
          List.of(Control.SYNC_RESET),
          List.of(Control.SYNC_SET),
          List.of(Control.ASYNC_RESET),
          List.of(Control.ASYNC_SET),
          List.of(Control.ASYNC_SET, Control.ASYNC_RESET));

  private final HardBlocks blocks;
  private final Map<String, Binding> bindings = new TreeMap<>();

  /** Each type gets the model with the fewest ports that has its controls. */
  FlipFlopTypes(HardBlocks blocks) {
    this.blocks = blocks;
    List<FlipFlopModel> models = new ArrayList<>(blocks.flipFlops());
    models.sort(Comparator.comparingInt(model -> model.model().ports().size()));
    for (FlipFlopModel model : models) {
      for (List<Control> resets : RESETS) {
        if (resets.stream().allMatch(model::has)) {
          bind(model, resets, false);
          bind(model, resets, model.has(Control.ENABLE));
        }
      }
    }
    if (usesLatch()) {
      bindings.remove(RISING_EDGE);
    }
  }

  private void bind(FlipFlopModel model, List<Control> resets, boolean hasEnable) {
    Map<Integer, Source> sources =
        new TreeMap<>(
            Map.of(
                model.clock(),
                new Source("C"),
                model.data(),
                new Source("D"),
                model.out(),
                new Source("Q")));
    for (Control control : Control.values()) {
      model
          .pin(control)
          .filter(pin -> pin.isActiveLow() != (control == Control.ENABLE))
          .ifPresent(pin -> sources.put(pin.port(), Source.ONE));
    }
    StringBuilder levels = new StringBuilder("P");
    for (Control reset : resets) {
      boolean sets = reset == Control.SYNC_SET || reset == Control.ASYNC_SET;
      levels.append(connect(model, reset, sets && resets.size() > 1 ? "S" : "R", sources));
      levels.append(resets.size() > 1 ? "" : sets ? "1" : "0");
    }
    levels.append(hasEnable ? connect(model, Control.ENABLE, "E", sources) : "");
    boolean isSynchronous =
        resets.contains(Control.SYNC_RESET) || resets.contains(Control.SYNC_SET);
    String family = resets.size() > 1 ? "DFFSR" : isSynchronous ? "SDFF" : "DFF";
    bindings.putIfAbsent(
        "$_" + family + (hasEnable ? "E_" : "_") + levels + "_",
        new Binding(model.model(), sources, model.roles().initialParameter()));
  }

  /** Connects a control to a port of the cell, and returns the letter of its active level. */
  private static String connect(
      FlipFlopModel model, Control control, String port, Map<Integer, Source> sources) {
    BlockRoles.Pin pin = model.pin(control).orElseThrow();
    sources.put(pin.port(), new Source(port));
    return pin.isActiveLow() ? "N" : "P";
  }

  /** Where nothing stores a bit, the packer says so of a {@code .latch}. */
  private boolean usesLatch() {
    return blocks.hasPlainFlipFlop() || blocks.flipFlops().isEmpty();
  }

  /** Returns the types that become black boxes. */
  Map<String, Binding> bindings() {
    return bindings;
  }

  /** Returns whether a type becomes BLIF's own flip-flop. */
  boolean isLatch(String type) {
    return usesLatch() && (type.equals(RISING_EDGE) || type.equals(FALLING_EDGE));
  }

  /** Returns whether some flip-flop has an asynchronous set or reset, or else both at once. */
  boolean hasAsynchronous(boolean both) {
    return blocks.flipFlops().stream()
        .anyMatch(
            model ->
                both
                    ? model.has(Control.ASYNC_RESET) && model.has(Control.ASYNC_SET)
                    : model.has(Control.ASYNC_RESET) || model.has(Control.ASYNC_SET));
  }

  /** Returns the commands that leave only these types, and level-sensitive latches. */
  List<String> legalisation() {
    List<String> commands = new ArrayList<>();
    if (!hasAsynchronous(true)) {
      commands.add(
          "async2sync t:$_DFFSR* t:$_ALDFF*"
              + (hasAsynchronous(false) ? "" : " t:$_DFF_???_ t:$_DFFE_????_"));
    }
    StringBuilder command =
        new StringBuilder(
            "dfflegalize -mince "
                + LEAST_SHARING
                + " -minsrst "
                + LEAST_SHARING
                + " -cell $_DLATCH_?_ 01");
    command.append(usesLatch() ? " -cell $_DFF_?_ 01" : "");
    bindings.forEach(
        (type, binding) ->
            command.append(
                " -cell " + type + (binding.initialParameter().isPresent() ? " 01" : " x")));
    commands.add(command.toString());
    return commands;
  }
}
