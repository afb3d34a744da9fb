package org.kilneda.flow;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kilneda.flow.internal.postroute.PostRouteDesign;
import org.kilneda.timing.EndpointSlack;

/**
 * The routed design for other timers and for simulators: a netlist, its delays, its constraints and
 * its cells. Each file's text is made when it is written.
 */
public final class PostRouteFiles {
  private final PostRouteDesign design;

  PostRouteFiles(PostRouteDesign design) {
    this.design = design;
  }

  /** Returns the netlist, with the models that simulate its cells. */
  public FileSet.Contents verilog() {
    return contents(design::verilog);
  }

  /** Returns the delays and timing checks of the netlist's instances. */
  public FileSet.Contents sdf() {
    return contents(design::sdf);
  }

  /** Returns the run's constraints in the netlist's names. */
  public FileSet.Contents sdc() {
    return contents(design::sdc);
  }

  /** Returns the library of the netlist's cells. */
  public FileSet.Contents liberty() {
    return contents(design::liberty);
  }

  /** Returns the netlist's pin or port at which a slack is found, as OpenSTA prints it. */
  public String nameOf(EndpointSlack endpoint) {
    return design.endpointName(endpoint.end().pin());
  }

  private static FileSet.Contents contents(Supplier<Stream<String>> lines) {
    return out -> {
      // Only forEach passes nested streams on line by line, and it can throw no IOException.
      Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      try {
        lines.get().forEachOrdered(line -> writeLine(line, text));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      text.flush();
    };
  }

  private static void writeLine(String line, Writer text) {
    try {
      text.write(line);
      text.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
