package org.kilneda.formats.vpr;

import java.io.IOException;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.Sketch;
import org.kilneda.formats.internal.xml.XmlCursor;

/**
 * Kiln's one addition to a {@code .net} file, which VPR passes over: the x and y that each block
 * was packed for. With it, placing from the file gives what the whole run gives.
 */
final class SketchElement {

  static final String NAME = "kiln_sketch";

  private SketchElement() {}

  static void write(Sketch sketch, ByteOutput out) throws IOException {
    out.text("\t<" + NAME + " width=\"")
        .number(sketch.width())
        .text("\" height=\"")
        .number(sketch.height())
        .text("\">\n");
    for (int block = 0; block < sketch.x().length; block++) {
      out.text("\t\t")
          .text(format(sketch.x()[block]))
          .ascii(' ')
          .text(format(sketch.y()[block]))
          .ascii('\n');
    }
    out.text("\t</" + NAME + ">\n");
  }

  private static String format(float value) {
    return value == (int) value ? Integer.toString((int) value) : Float.toString(value);
  }

  /** A sketch is only a start, so one that does not suit the blocks before it costs a warning. */
  static Optional<Sketch> read(XmlCursor xml, int blocks, DiagnosticSink sink) {
    Location where = xml.location();
    String[] words =
        (xml.string("width", "") + " " + xml.string("height", "") + " " + xml.text()).split("\\s+");
    Optional<Sketch> sketch =
        words.length == 2 + 2 * blocks ? parse(words, blocks) : Optional.empty();
    if (sketch.isEmpty()) {
      sink.report(
          Diagnostic.warning(
              "net.bad-sketch",
              where,
              "this sketch is ignored, because it does not give a position on its device for each"
                  + " of the "
                  + blocks
                  + " blocks",
              "Remove the element. The blocks are placed afresh."));
    }
    return sketch;
  }

  private static Optional<Sketch> parse(String[] words, int blocks) {
    try {
      Sketch sketch =
          new Sketch(
              Integer.parseInt(words[0]),
              Integer.parseInt(words[1]),
              new float[blocks],
              new float[blocks]);
      for (int block = 0; block < blocks; block++) {
        sketch.x()[block] = Float.parseFloat(words[2 + 2 * block]);
        sketch.y()[block] = Float.parseFloat(words[3 + 2 * block]);
      }
      return Optional.of(sketch).filter(Sketch::isWithinDevice);
    } catch (NumberFormatException noNumber) {
      return Optional.empty();
    }
  }
}
