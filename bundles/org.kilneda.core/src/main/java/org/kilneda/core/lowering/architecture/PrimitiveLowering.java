package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.PrimitiveTiming;
import org.kilneda.model.architecture.PbSpec;
import org.kilneda.model.architecture.PortSpec;

/**
 * Makes the template of a {@code pb_type} with a {@code blif_model}. A LUT or a memory becomes a
 * node around its primitives, with the names that VPR gives the parts in a {@code .net} file.
 */
final class PrimitiveLowering {
  private final CellLibrary library;
  private final ArchitectureDiagnostics problems;

  PrimitiveLowering(CellLibrary library, ArchitectureDiagnostics problems) {
    this.library = library;
    this.problems = problems;
  }

  PbTemplate lower(PbSpec pb, int count) {
    if (!pb.getModes().isEmpty()) {
      throw invalid(pb, "has both a blif_model and contents", "Remove one or the other.");
    }
    List<PbPort> ports = PortLowering.lower(pb.getPorts(), problems);
    return switch (pb.getPbClass()) {
      case LUT -> lut(pb, ports, count);
      case MEMORY -> memory(pb, ports, count);
      case FLIPFLOP, NONE -> PbTemplate.of(primitive(pb, pb.getName(), ports), count, List.of());
    };
  }

  private PbType primitive(PbSpec pb, String name, List<PbPort> outerPorts) {
    CellModel model = library.find(LibraryLowering.modelName(pb)).orElseThrow();
    List<PortSpec> specs = PortLowering.ordered(pb.getPorts());
    List<PbPort> ports = new ArrayList<>();
    int offset = 0;
    for (PbPort port : outerPorts) {
      PortSpec spec = specs.get(ports.size());
      int width = PortLowering.isSliced(pb, spec) ? 1 : port.width();
      int modelPort = modelPort(model, spec, port.kind(), width);
      ports.add(
          new PbPort(
              port.name(),
              port.kind(),
              width,
              offset,
              PbPort.Equivalence.NONE,
              port.global(),
              modelPort));
      offset += width;
    }
    if (model.kind() != CellModel.Kind.BLACK_BOX && ports.size() < model.ports().size()) {
      throw invalid(pb, "lacks a port of " + model.name(), "Give it " + portNames(model) + ".");
    }
    PrimitiveTiming timing = new TimingLowering(pb, model, ports, problems).lower();
    return new PbType(name, PbType.Role.PRIMITIVE, List.copyOf(ports), List.of(), model, timing);
  }

  private int modelPort(CellModel model, PortSpec spec, PortKind kind, int width) {
    int index = model.portIndex(spec.getName());
    if (index < 0) {
      String kindOfName = "port of model " + model.name() + " named";
      throw problems.unknown(spec, kindOfName, spec.getName(), portNames(model));
    }
    CellModel.Port port = model.port(index);
    if (port.kind() != kind || width > port.width()) {
      String tag = port.kind().name().toLowerCase(Locale.ROOT);
      throw problems.error(
          spec,
          "model-mismatch",
          "port \"" + port.name() + "\" differs from that of model " + model.name(),
          "Declare it as <" + tag + ">, with num_pins at most " + port.width() + ".");
    }
    return index;
  }

  private static List<String> portNames(CellModel model) {
    return model.ports().stream().map(CellModel.Port::name).toList();
  }

  private PbTemplate lut(PbSpec pb, List<PbPort> ports, int count) {
    String name = pb.getName();
    PbType lut = primitive(pb, name.equals("lut") ? "lut_child" : "lut", ports);
    if (lut.model().kind() != CellModel.Kind.LUT) {
      throw invalid(pb, "is of class lut, but is no .names", "Write blif_model=\".names\".");
    }
    int output = ports.get(1).offset();
    int inner = lut.pinCount();
    String complete = "complete:" + name;
    String direct = "direct:" + name;
    List<PbEdge> asWire = new ArrayList<>();
    List<PbEdge> asLut = new ArrayList<>();
    for (int input = 0; input < output; input++) {
      float max = zeroIfNaN(lut.timing().maxDelayNs()[input][output]);
      float min = zeroIfNaN(lut.timing().minDelayNs()[input][output]);
      asWire.add(new PbEdge(input, output, 0, 0, complete, max, min, List.of()));
      asLut.add(edge(input, inner + input, direct));
    }
    asLut.add(edge(inner + output, output, direct));
    return PbTemplate.of(
        new PbType(name, PbType.Role.LUT, ports, List.of("wire", name), null, null),
        count,
        List.of(
            new PbTemplate.Mode(List.of(), asWire),
            new PbTemplate.Mode(List.of(PbTemplate.of(lut, 1, List.of())), asLut)));
  }

  private PbTemplate memory(PbSpec pb, List<PbPort> ports, int count) {
    String sliceName = pb.getName().equals("memory_slice") ? "memory_slice_1bit" : "memory_slice";
    PbType slice = primitive(pb, sliceName, ports);
    int slices = sliceCount(pb);
    if ((long) slices * slice.pinCount() > ModeWiring.MAX_EDGES) {
      throw invalid(pb, "has too many pins in its slices", "Check its num_pins.");
    }
    List<PortSpec> specs = PortLowering.ordered(pb.getPorts());
    List<PbEdge> edges = new ArrayList<>();
    int ownPins = PortLowering.pinCount(ports);
    int interconnects = 0;
    for (int p = 0; p < ports.size(); p++) {
      PbPort port = ports.get(p);
      PbPort inner = slice.ports().get(p);
      boolean sliced = PortLowering.isSliced(pb, specs.get(p));
      for (int s = 0; s < slices; s++) {
        String name = sliced ? "direct" + interconnects : "direct" + (interconnects + s) + "_" + s;
        for (int bit = 0; bit < inner.width(); bit++) {
          int outside = port.offset() + (sliced ? s : bit);
          int inside = ownPins + s * slice.pinCount() + inner.offset() + bit;
          boolean out = port.kind() == PortKind.OUTPUT;
          edges.add(out ? edge(inside, outside, name) : edge(outside, inside, name));
        }
      }
      interconnects += sliced ? 1 : slices;
    }
    return PbTemplate.of(
        new PbType(pb.getName(), PbType.Role.MEMORY, ports, List.of(sliceName), null, null),
        count,
        List.of(new PbTemplate.Mode(List.of(PbTemplate.of(slice, slices, List.of())), edges)));
  }

  private int sliceCount(PbSpec memory) {
    Set<Integer> widths = new TreeSet<>();
    for (PortSpec port : memory.getPorts()) {
      if (PortLowering.isSliced(memory, port)) {
        widths.add(port.getPinCount());
      }
    }
    if (widths.size() != 1) {
      throw invalid(
          memory,
          widths.isEmpty() ? "has no data port" : "has data ports of the widths " + widths,
          "Give a memory equally wide ports with port_class data_in and data_out.");
    }
    return widths.iterator().next();
  }

  private static PbEdge edge(int from, int to, String interconnect) {
    return new PbEdge(from, to, 0, 0, interconnect, 0, 0, List.of());
  }

  private static float zeroIfNaN(float delay) {
    return Float.isNaN(delay) ? 0 : delay;
  }

  private InputException invalid(PbSpec pb, String fault, String remedy) {
    return problems.error(pb, "bad-pb-type", "pb_type \"" + pb.getName() + "\" " + fault, remedy);
  }
}
