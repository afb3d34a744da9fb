package org.kilneda.formats.architecture;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.ModelPortSpec;
import org.kilneda.model.architecture.ModelSpec;

/**
 * Reads VTR's architecture XML into an {@link Architecture}.
 *
 * <p>Every element and attribute is interpreted, kept for {@link ArchitectureWriter}, or refused.
 * Names and pin ranges are not resolved here; lowering does that.
 */
public final class ArchitectureReader extends SpecReader {
  private static final String[] SECTIONS = {
    "models",
    "tiles",
    "layout",
    "device",
    "switchlist",
    "segmentlist",
    "complexblocklist",
    "directlist",
    "switchblocklist",
    "clocknetworks",
    "power",
    "clocks"
  };

  private final Architecture architecture = FACTORY.createArchitecture();

  private final WiringReader wiring;

  private ArchitectureReader(XmlCursor xml) {
    super(xml);
    wiring = new WiringReader(xml);
  }

  /**
   * Reads a file, which may be compressed.
   *
   * @throws InputException if it is malformed or uses what Kiln does not support
   */
  public static Architecture read(Path file, DiagnosticSink sink) {
    return read(InputFile.open(file), sink);
  }

  /** Reads an architecture from text, which messages call {@code name}. */
  public static Architecture parse(String name, String text, DiagnosticSink sink) {
    return read(InputFile.ofText(name, text), sink);
  }

  private static Architecture read(InputFile file, DiagnosticSink sink) {
    try (XmlCursor xml = XmlCursor.of(file, sink)) {
      Architecture architecture = new ArchitectureReader(xml).document(sink);
      architecture.setFileName(file.name());
      architecture.setSha256(file.source().sha256());
      return architecture;
    } catch (InputException first) {
      throw UnsupportedFeatures.in(file).orElse(first);
    }
  }

  private Architecture document(DiagnosticSink sink) {
    xml.root("architecture");
    here(architecture);
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      once(seen);
      section();
    }
    for (String section :
        List.of("tiles", "layout", "device", "switchlist", "segmentlist", "complexblocklist")) {
      require(seen, section, architecture, "architecture");
    }
    wiring.missingFigures().ifPresent(sink::report);
    return architecture;
  }

  private void section() {
    switch (xml.name()) {
      case "models" -> models();
      case "tiles" -> new TileReader(xml).tiles(architecture.getTiles());
      case "layout" -> new LayoutReader(xml).layouts(architecture);
      case "device" -> architecture.setDevice(new DeviceReader(xml).device());
      case "switchlist" -> wiring.switches(architecture.getSwitches());
      case "segmentlist" -> wiring.segments(architecture.getSegments());
      case "directlist" -> wiring.directs(architecture.getDirects());
      case "complexblocklist" -> new PbReader(xml).blocks(architecture.getBlocks());
      case "switchblocklist" -> new SwitchBlockReader(xml).list(architecture.getSwitchBlocks());
      case "clocknetworks" -> architecture.setClockNetworks(new ClockNetworkReader(xml).networks());
      // VPR passes over an overrideslist.
      case "power", "clocks", "overrideslist" -> keepElement(architecture);
      default -> throw xml.unexpected(SECTIONS);
    }
  }

  private void models() {
    while (xml.nextChild("model")) {
      ModelSpec model = here(FACTORY.createModelSpec());
      model.setName(xml.string("name"));
      model.setNeverPrune(xml.flag("never_prune", false));
      while (xml.nextChild()) {
        switch (xml.name()) {
          case "input_ports" -> modelPorts(model.getInputs());
          case "output_ports" -> modelPorts(model.getOutputs());
          default -> throw xml.unexpected("input_ports", "output_ports");
        }
      }
      architecture.getModels().add(model);
    }
  }

  private void modelPorts(List<ModelPortSpec> ports) {
    while (xml.nextChild("port")) {
      ModelPortSpec port = here(FACTORY.createModelPortSpec());
      port.setName(xml.string("name"));
      port.setClock(xml.flag("is_clock", false));
      port.setNonClockGlobal(xml.flag("is_non_clock_global", false));
      port.setClockedBy(xml.string("clock", null));
      port.getCombinationalSinks().addAll(words(xml.string("combinational_sink_ports", "")));
      xml.end();
      ports.add(port);
    }
  }
}
