package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.ModeSpec;
import org.kilneda.model.architecture.ModelPortSpec;
import org.kilneda.model.architecture.ModelSpec;
import org.kilneda.model.architecture.PbSpec;
import org.kilneda.model.architecture.PortSpec;

/** Makes the cell library: the models, as wide as the widest primitive that implements each. */
final class LibraryLowering {
  private static final String SUBCIRCUIT = ".subckt";
  private static final List<String> BUILT_IN = List.of(".input", ".output", ".names", ".latch");

  private final ArchitectureDiagnostics problems;
  private final NameTable<String> declared;

  /** For each model that the packer can use, the greatest width of each port. */
  private final Map<String, Map<String, Integer>> widths = new HashMap<>();

  LibraryLowering(ArchitectureDiagnostics problems) {
    this.problems = problems;
    declared = new NameTable<>("model", problems);
  }

  /** Returns the name, in the library, of what a primitive implements. */
  static String modelName(PbSpec primitive) {
    String text = primitive.getBlifModel().strip();
    return text.startsWith(SUBCIRCUIT) ? text.substring(SUBCIRCUIT.length()).strip() : text;
  }

  CellLibrary lower(Architecture architecture) {
    for (String name : BUILT_IN) {
      declared.define(architecture, name, name);
    }
    for (ModelSpec model : architecture.getModels()) {
      declared.define(model, model.getName(), model.getName());
    }
    for (PbSpec block : architecture.getBlocks()) {
      measure(block, true);
    }
    List<CellModel> blackBoxes = new ArrayList<>();
    for (ModelSpec model : architecture.getModels()) {
      if (widths.containsKey(model.getName())) {
        blackBoxes.add(blackBox(model, CellLibrary.BUILT_IN_COUNT + blackBoxes.size()));
      } else {
        problems.warn(
            model,
            "unused-model",
            "no primitive that can be packed implements model \"" + model.getName() + "\"",
            "Circuits cannot use it. Add a pb_type for it, or remove it.");
      }
    }
    return new CellLibrary(width(".names", "in"), blackBoxes);
  }

  private void measure(PbSpec pb, boolean packable) {
    if (pb.getBlifModel() != null) {
      String model = declared.resolve(pb, modelName(pb));
      if (packable) {
        widths.putIfAbsent(model, new HashMap<>());
        for (PortSpec port : pb.getPorts()) {
          int width = PortLowering.isSliced(pb, port) ? 1 : port.getPinCount();
          widths.get(model).put(port.getName(), Math.max(width, width(model, port.getName())));
        }
      }
    }
    for (ModeSpec mode : pb.getModes()) {
      if (!packable && Boolean.FALSE.equals(mode.getDisablePacking())) {
        problems.warn(
            mode,
            "idle-annotation",
            "disable_packing=\"false\" has no effect inside a mode whose packing is disabled",
            "Disable only the innermost modes that are not to be used.");
      }
      for (PbSpec child : mode.getChildren()) {
        measure(child, packable && !Boolean.TRUE.equals(mode.getDisablePacking()));
      }
    }
  }

  private int width(String model, String port) {
    return widths.getOrDefault(model, Map.of()).getOrDefault(port, 0);
  }

  private CellModel blackBox(ModelSpec model, int index) {
    List<ModelPortSpec> specs = new ArrayList<>(model.getInputs());
    specs.addAll(model.getOutputs());
    int inputCount = model.getInputs().size();
    NameTable<Integer> all = new NameTable<>("port", problems);
    NameTable<Integer> clocks = new NameTable<>("port with is_clock=\"1\" named", problems);
    NameTable<Integer> outputs = new NameTable<>("output port", problems);
    for (int i = 0; i < specs.size(); i++) {
      ModelPortSpec spec = specs.get(i);
      all.define(spec, spec.getName(), i);
      if (spec.isClock()) {
        clocks.define(spec, spec.getName(), i);
      }
      if (i >= inputCount) {
        outputs.define(spec, spec.getName(), i);
      }
    }
    List<CellModel.Port> ports = new ArrayList<>();
    for (ModelPortSpec spec : specs) {
      boolean output = ports.size() >= inputCount;
      PortKind inputKind = spec.isClock() ? PortKind.CLOCK : PortKind.INPUT;
      ports.add(
          new CellModel.Port(
              spec.getName(),
              output ? PortKind.OUTPUT : inputKind,
              width(model.getName(), spec.getName()),
              spec.getClockedBy() == null ? -1 : clocks.resolve(spec, spec.getClockedBy()),
              sinks(spec, output, outputs),
              output && spec.isClock()));
    }
    return new CellModel(
        index, model.getName(), CellModel.Kind.BLACK_BOX, List.copyOf(ports), model.isNeverPrune());
  }

  private List<Integer> sinks(ModelPortSpec spec, boolean output, NameTable<Integer> outputs) {
    if (output && !spec.getCombinationalSinks().isEmpty()) {
      throw problems.error(
          spec,
          "bad-port",
          "output \"" + spec.getName() + "\" has combinational_sink_ports",
          "List on each input the outputs that it reaches.");
    }
    Set<Integer> sinks = new LinkedHashSet<>();
    for (String sink : spec.getCombinationalSinks()) {
      sinks.add(outputs.resolve(spec, sink));
    }
    return List.copyOf(sinks);
  }
}
