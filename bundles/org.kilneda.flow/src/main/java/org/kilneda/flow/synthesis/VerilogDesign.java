package org.kilneda.flow.synthesis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.core.option.Options;
import org.kilneda.formats.yosys.VerilogFiles;

/**
 * All that says which circuit some Verilog, or a JSON netlist, stands for.
 *
 * @param macros those of the files, and of the options
 * @param parameters of the top module, as the user writes them
 * @param designFile beside which included files and memory files are sought too
 */
public record VerilogDesign(
    VerilogFiles files,
    Optional<String> top,
    Map<String, String> macros,
    Map<String, String> parameters,
    Optional<Path> designFile) {

  public static VerilogDesign of(VerilogFiles files, Options options, Optional<Path> designFile) {
    Map<String, String> macros = new TreeMap<>(files.macros());
    options.find(Synthesis.DEFINE).ifPresent(macros::putAll);
    return new VerilogDesign(
        files,
        options.find(Synthesis.TOP),
        macros,
        options.find(Synthesis.PARAMETER).orElse(Map.of()),
        designFile);
  }

  static VerilogDesign of(List<Path> sources, Optional<String> top) {
    return new VerilogDesign(
        VerilogFiles.of(sources, List.of()), top, Map.of(), Map.of(), Optional.empty());
  }

  /**
   * Returns the files that are read besides the sources: lists, libraries, and the included files
   * and memory files whose names are spelt out. It needs no Yosys.
   */
  public List<Path> furtherFiles() {
    SourceSurvey survey = new SourceSurvey(this);
    return Stream.of(
            files.lists(),
            survey.libraries(),
            survey.named().stream().map(SourceSurvey.Named::file).toList())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Returns the macros, the parameters and the include folders, each as {@code KEY=VALUE}. */
  public List<String> settings() {
    return Stream.of(
            macros.entrySet().stream().map(macro -> "define=" + macro),
            parameters.entrySet().stream().map(parameter -> "parameter=" + parameter),
            files.includeFolders().stream().map(folder -> "include=" + folder))
        .flatMap(settings -> settings)
        .toList();
  }
}
