package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.formats.yosys.SourceFilter;
import org.kilneda.formats.yosys.VerilogText;

/**
 * Writes the Yosys commands that read Verilog, and derive each module that the top one uses. Macros
 * and parameters reach Yosys as Verilog, so the name of the top module, which is a plain
 * identifier, is the only text of the user's in a script.
 */
final class SourceReader {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[-+]?(\\d[\\d_]*(\\.\\d[\\d_]*)?(e[-+]?\\d+)?|(\\d[\\d_]*)?'s?(b[01xz?_]+|o[0-7xz?_]+|d[\\d_]+|h[\\da-fxz?_]+))");
  private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]|\\\\.)*+\"");

  /** The module that instantiates the top one with its parameters. */
  private static final String WRAPPER = "kiln$wrapper";

  private static final String INSTANCES = "instances.il";

  private final VerilogDesign design;
  private final Yosys yosys;
  private final Workspace workspace;

  SourceReader(VerilogDesign design, Yosys yosys) {
    this.design = design;
    this.yosys = yosys;
    workspace = yosys.workspace();
  }

  /**
   * Returns the commands.
   *
   * @throws InputException if a source cannot be parsed, or lacks the top module or a parameter
   */
  String commands() throws IOException {
    design.top().ifPresent(SourceReader::requireIdentifier);
    workspace.stageSources();
    // The warnings come again when the design is elaborated.
    YosysLog quiet = new YosysLog(workspace, DiagnosticSink.IGNORE);
    quiet.check(yosys.run(reading(true), 0, "reading"));
    ModuleOutline outline = new ModuleOutline(workspace.file(Yosys.TRACE));
    String commands = elaborating(topOf(outline));
    List<ModuleOutline.Misconnection> suspects = outline.misconnections();
    if (!suspects.isEmpty()) {
      quiet.check(yosys.run(commands + "dump -o " + INSTANCES + " * %C\n", 0, "reading"));
      refuseThoseInUse(suspects);
    }
    return commands;
  }

  private void refuseThoseInUse(List<ModuleOutline.Misconnection> suspects) throws IOException {
    String instances = Files.readString(workspace.file(INSTANCES), StandardCharsets.ISO_8859_1);
    List<Diagnostic> errors =
        suspects.stream()
            .filter(suspect -> instances.contains("\"" + suspect.position() + "\""))
            .map(
                suspect ->
                    Diagnostic.error(
                        "verilog.unknown-port",
                        locate(suspect.position()),
                        suspect.cause(),
                        suspect.remedy()))
            .toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  private Location locate(String position) {
    return workspace.locate(position).orElse(Location.of(workspace.sources().get(0)));
  }

  private String elaborating(ModuleOutline.Module top) throws IOException {
    requireIdentifier(top.name);
    if (design.parameters().isEmpty()) {
      return reading(false) + "hierarchy -top " + top.name + "\n";
    }
    // Yosys's own -chparam loses the sign of a number, and takes neither negative nor real ones.
    String values =
        design.parameters().entrySet().stream()
            .map(parameter -> "." + parameter.getKey() + "(" + literalOf(parameter, top) + ")")
            .collect(Collectors.joining(", "));
    String wrapper =
        "module " + WRAPPER + "; " + top.name + " #(" + values + ") top(); endmodule\n";
    return reading(false)
        + String.join(
            "\n",
            "read_verilog -defer " + workspace.write("wrapper.v", wrapper),
            "hierarchy -top " + WRAPPER,
            "setattr -mod -set top 1 " + WRAPPER + "/top %M",
            "delete " + WRAPPER,
            "rename -top " + top.name + "\n");
  }

  private String reading(boolean dumps) throws IOException {
    // The empty line ends a value whose last character is a backslash.
    String macros =
        design.macros().entrySet().stream()
            .map(macro -> "`define " + macro.getKey() + " " + macro.getValue() + "\n\n")
            .collect(Collectors.joining());
    StringBuilder script =
        new StringBuilder(
            "read_verilog " + workspace.write("macros.v", SourceFilter.MODULES + macros) + "\n");
    List<Path> sources = workspace.sources();
    for (int index = 0; index < sources.size(); index++) {
      boolean isLibrary = workspace.isLibrary(index);
      script
          .append(dumps && isLibrary ? "log " + ModuleOutline.END_OF_SOURCES + "\n" : "")
          .append("read_verilog -defer")
          .append(dumps ? " -dump_ast1 -no_dump_ptr" : "")
          .append(isLibrary ? " -nooverwrite" : "")
          .append(VerilogText.isSystemVerilog(sources.get(index)) ? " -sv" : "");
      workspace.linksFor(index).forEach(link -> script.append(" -I").append(link));
      script.append(' ').append(Workspace.copyOf(index)).append('\n');
    }
    return script.toString();
  }

  private ModuleOutline.Module topOf(ModuleOutline outline) {
    Optional<String> top = design.top();
    if (top.isEmpty()) {
      return outline.top().orElseThrow(() -> YosysLog.noModule(workspace));
    }
    return outline
        .find(top.get())
        .orElseThrow(
            () ->
                new InputException(
                    "verilog.no-top",
                    Location.of(workspace.sources().get(0)),
                    "there is no module \"" + top.get() + "\"",
                    Spelling.hint(top.get(), outline.names())
                        + "Give option top the name of a module in these files."));
  }

  /**
   * Returns a parameter's value as Verilog. What is no number is a string, with or without quotes.
   */
  private String literalOf(Map.Entry<String, String> parameter, ModuleOutline.Module top) {
    String name = parameter.getKey();
    String value = parameter.getValue();
    Location where = locate(top.position);
    if (!top.parameters.contains(name)) {
      throw new InputException(
          "verilog.unknown-parameter",
          where,
          "the top module \"" + top.name + "\" has no parameter \"" + name + "\"",
          Spelling.hint(name, top.parameters)
              + (top.parameters.isEmpty()
                  ? "It has none; check which module is the top."
                  : "Its parameters are: " + String.join(", ", top.parameters) + "."));
    }
    if (NUMBER.matcher(value).matches() || STRING.matcher(value).matches()) {
      return value;
    }
    if (top.numbers.contains(name) || value.matches("(?i)0x[\\da-f]+|-?\\d*'.*")) {
      throw new InputException(
          "verilog.parameter-value",
          where,
          "parameter \"" + name + "\" is given \"" + value + "\", which is no Verilog number",
          "Write one such as 12, -3 or 8'hff. If a string is meant, put it in double quotes.");
    }
    return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static void requireIdentifier(String name) {
    if (!VerilogText.isIdentifier(name)) {
      throw new InputException(
          "verilog.top-name",
          Location.NONE,
          "\"" + name + "\" cannot be the name of the top module",
          "Give a plain Verilog identifier: letters, digits, _ and $.");
    }
  }
}
