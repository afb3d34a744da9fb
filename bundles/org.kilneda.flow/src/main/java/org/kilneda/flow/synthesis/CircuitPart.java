package org.kilneda.flow.synthesis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.VerilogText;

/** A file or a folder that the user names for a circuit. */
public record CircuitPart(Kind kind, Path path) {
  /** What the path names. */
  public enum Kind {
    /** A netlist, or a Verilog file. */
    CIRCUIT("circuit"),
    /** A list of Verilog files, as simulators take it. */
    FILE_LIST("file-list"),
    /** A folder of files that Verilog includes. */
    INCLUDE("include");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** Returns its key in a design file, which is also its role in a summary. */
    public String key() {
      return key;
    }

    public static Optional<Kind> withKey(String key) {
      return Arrays.stream(values()).filter(kind -> kind.key.equals(key)).findFirst();
    }
  }

  /** Takes a circuit whose name ends in {@code .f} for a file list. */
  public CircuitPart {
    if (kind == Kind.CIRCUIT && path.toString().toLowerCase(Locale.ROOT).endsWith(".f")) {
      kind = Kind.FILE_LIST;
    }
  }

  /** Returns the part that results are named after: a source, or else a list, or else a header. */
  public static Optional<CircuitPart> principalOf(List<CircuitPart> parts) {
    return parts.stream()
        .filter(part -> part.kind == Kind.CIRCUIT && !VerilogText.isHeader(part.path))
        .findFirst()
        .or(() -> parts.stream().filter(part -> part.kind == Kind.FILE_LIST).findFirst())
        .or(() -> parts.stream().filter(part -> part.kind == Kind.CIRCUIT).findFirst());
  }

  /** Returns, for the caller to throw, the error that some parts have no principal one. */
  public static InputException noneGiven() {
    return new InputException(
        "usage.arguments",
        Location.NONE,
        "no circuit is given",
        "Name a netlist, Verilog files or a design file, or a file list with -f.");
  }

  /** Returns the word that names it on a command line, from any folder. */
  public String argument() {
    return (kind == Kind.CIRCUIT ? "" : "--" + kind.key + "=") + path.toAbsolutePath();
  }
}
