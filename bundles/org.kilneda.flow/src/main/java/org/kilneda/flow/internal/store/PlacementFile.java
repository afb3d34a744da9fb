package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.vpr.DeviceSource;
import org.kilneda.formats.vpr.PlacementReader;
import org.kilneda.formats.vpr.PlacementWriter;
import org.kilneda.formats.vpr.Stored;

/** Writes and reads {@code NAME.place}, which names the packing's file by its digest. */
public final class PlacementFile {
  private PlacementFile() {}

  static void write(RunResult result, SourceFile packing, OutputStream out) throws IOException {
    PlacementWriter.write(result.placement().orElseThrow(), packing, out);
  }

  /** Reads a placement, and throws an {@link InputException} with what a check finds in it. */
  public static Stored<Placement> read(
      Path file,
      BlockNetlist netlist,
      Optional<SourceFile> packing,
      DeviceSource devices,
      Function<Placement, List<Diagnostic>> check,
      DiagnosticSink diagnostics) {
    return StoredFaults.requireNone(
        file,
        PlacementReader.read(file, netlist, packing.orElse(null), devices, diagnostics),
        check);
  }
}
