package org.kilneda.formats.yosys;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;

/**
 * The files of a Verilog design, as a command line or a file list gives them.
 *
 * @param sources in the order in which they are read
 * @param libraries files and folders whose modules count only where no source has one of the name
 * @param libraryExtensions how the files of such folders end, besides .v and .sv
 * @param lists the file lists that all this comes from
 * @param warnings about what those hold in vain
 */
public record VerilogFiles(
    List<Path> sources,
    List<Path> includeFolders,
    Map<String, String> macros,
    List<Path> libraries,
    List<String> libraryExtensions,
    List<Path> lists,
    List<Diagnostic> warnings) {

  public static VerilogFiles of(List<Path> sources, List<Path> includeFolders) {
    return new VerilogFiles(
        sources, includeFolders, Map.of(), List.of(), List.of(), List.of(), List.of());
  }

  /** Returns these files and then some more, whose macros take precedence. */
  public VerilogFiles plus(VerilogFiles more) {
    Map<String, String> merged = new LinkedHashMap<>(macros);
    merged.putAll(more.macros);
    return new VerilogFiles(
        joined(sources, more.sources),
        joined(includeFolders, more.includeFolders),
        merged,
        joined(libraries, more.libraries),
        joined(libraryExtensions, more.libraryExtensions),
        joined(lists, more.lists),
        joined(warnings, more.warnings));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
