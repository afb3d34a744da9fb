package org.kilneda.formats.internal.tcl;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.formats.internal.InputFile;

/** The commands that name and read other scripts, and the refusal of all that would do more. */
final class FileCommands {
  private static final List<String> FORBIDDEN =
      List.of("exec", "open", "socket", "load", "cd", "glob", "close", "gets", "read", "exit");

  private final TclInterpreter tcl;
  private final Deque<String> running = new ArrayDeque<>();
  private final Set<Path> sourced = new LinkedHashSet<>();
  private final Set<Location> missing = new LinkedHashSet<>();

  FileCommands(TclInterpreter tcl) {
    this.tcl = tcl;
  }

  void define() {
    tcl.define("source", this::source);
    tcl.define("file", call -> file(call.subcommand()));
    tcl.define("puts", this::print);
    for (String name : FORBIDDEN) {
      tcl.define(
          name,
          call -> {
            throw forbidden(call);
          });
    }
  }

  List<Path> sourced() {
    return List.copyOf(sourced);
  }

  List<Location> missing() {
    return List.copyOf(missing);
  }

  /** Does something on behalf of a file, from whose folder relative names then count. */
  TclValue within(String file, Supplier<TclValue> work) {
    running.push(file);
    try {
      return tcl.budget().nested(work);
    } finally {
      running.pop();
    }
  }

  /** Returns the file that is running. It is absolute, so that names made from it are found. */
  String script() {
    return slashed(pathOf(running.element()).toAbsolutePath());
  }

  private static InputException forbidden(TclCall call) {
    return call.error(
        "sdc.forbidden",
        "is not allowed: constraints cannot use processes, sockets or files, except by source",
        "Do that before the run, and source the result. Use return to end a file early.");
  }

  private TclValue source(TclCall given) {
    TclCall call =
        given.takeOptions("-echo -verbose -quiet -notrace", 1, new HashMap<>()).expect("file");
    Path file = resolve(call.text(0));
    tcl.budget().step(1000);
    sourced.add(file);
    if (!Files.exists(file)) {
      missing.add(call.location());
      tcl.report(
          Diagnostic.warning(
              "sdc.missing-source",
              call.location(),
              "there is no file \"" + file + "\", so ALL OF ITS CONSTRAINTS ARE MISSING",
              "Correct the name, which counts from this file's folder, or remove the line. Until"
                  + " then, --fail-on-timing fails."));
      return TclValue.EMPTY;
    }
    if (!Files.isRegularFile(file)) {
      throw call.error(
          "sdc.forbidden", "names \"" + file + "\", which is no regular file", "Name a script.");
    }
    tcl.budget().scan(file.toFile().length());
    return tcl.run(InputFile.open(file));
  }

  private Path resolve(String name) {
    return pathOf(running.element()).resolveSibling(pathOf(name));
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw TclError.badValue(name, "the name of a file");
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private TclValue file(TclCall call) {
    if (call.name().equals("file join")) {
      Path joined = Path.of("");
      for (TclValue part : call.expect("name ?name ...?").words()) {
        joined = joined.resolve(pathOf(part.text()));
        tcl.budget().scan(joined.toString().length());
      }
      return TclValue.of(slashed(joined));
    }
    String name = call.count() == 1 ? call.text(0) : "";
    Path path = pathOf(name);
    String tail = Objects.toString(path.getFileName(), "");
    String extension = tail.contains(".") ? tail.substring(tail.lastIndexOf('.')) : "";
    Path top = path.isAbsolute() ? path : Path.of(".");
    String result =
        switch (call.name()) {
          case "file dirname" -> slashed(Objects.requireNonNullElse(path.getParent(), top));
          case "file tail" -> tail;
          case "file extension" -> extension;
          case "file rootname" -> name.substring(0, name.length() - extension.length());
          case "file normalize" -> slashed(resolve(name).toAbsolutePath().normalize());
          case "file exists" -> TclValue.of(Files.exists(resolve(name))).text();
          default ->
              throw call.unknownSubcommand(
                  "dirname, exists, extension, join, normalize, rootname and tail");
        };
    call.expect("name");
    return TclValue.of(result);
  }

  private TclValue print(TclCall given) {
    TclCall call = given.takeOptions("-nonewline", 1, new HashMap<>()).expect("?channel? text");
    if (call.count() == 2 && !List.of("stdout", "stderr").contains(call.text(0))) {
      throw forbidden(call);
    }
    String text = TclError.quote(call.text(call.count() - 1).strip());
    tcl.report(
        new Diagnostic(Severity.INFO, "sdc.puts", call.location(), "", "prints " + text, ""));
    return TclValue.EMPTY;
  }
}
