package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.packing.Packing;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.vpr.Dialect;
import org.kilneda.formats.vpr.PackingReader;
import org.kilneda.formats.vpr.PackingWriter;
import org.kilneda.formats.vpr.Stored;

/** Writes and reads {@code NAME.net}. */
public final class PackingFile {
  private PackingFile() {}

  static void write(RunResult result, Path file, OutputStream out) throws IOException {
    Dialect dialect = result.request().options().get(Dialect.OPTION);
    PackingWriter.write(result.packing(), file.getFileName().toString(), dialect, out);
  }

  /** Reads a packing, and throws an {@link InputException} with what a check finds in it. */
  public static Stored<Packing> read(
      Path file,
      Circuit circuit,
      Fabric fabric,
      Function<Packing, List<Diagnostic>> check,
      DiagnosticSink diagnostics) {
    return StoredFaults.requireNone(
        file, PackingReader.read(file, circuit, fabric, diagnostics), check);
  }
}
