package org.kilneda.explore;

import java.util.List;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.option.Options;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.fabric.IslandXml;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.blif.BlifReader;

/** Circuits and fabrics for the tests. */
public final class Circuits {
  private Circuits() {}

  public static Circuit of(String blif) {
    return NetlistLowering.lower(
        BlifReader.parse("test.blif", blif, DiagnosticSink.IGNORE),
        new CellLibrary(64, List.of()),
        DiagnosticSink.IGNORE);
  }

  /** Returns the generated architecture's options, from words such as {@code k=4}. */
  public static Island island(String settings) {
    Options options = Options.DEFAULTS;
    for (String setting : settings.split(" ")) {
      options =
          options.withText(
              Island.PARAMETERS,
              "arch." + setting.split("=")[0],
              setting.split("=")[1],
              Location.NONE);
    }
    return Island.of(options);
  }

  public static Device device(String settings, int side) {
    return DeviceLayouts.of(
        ArchitectureLowering.lower(
            ArchitectureReader.parse(
                "island", IslandXml.of(island(settings)), DiagnosticSink.IGNORE),
            DiagnosticSink.IGNORE),
        side,
        side);
  }
}
