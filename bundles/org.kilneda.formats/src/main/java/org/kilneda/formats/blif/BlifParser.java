package org.kilneda.formats.blif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.formats.internal.LineTokenizer;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Direction;
import org.kilneda.model.netlist.Netlist;

/** Splits a BLIF file into models, and decides what becomes of each directive. */
final class BlifParser {
  private static final String UNNAMED_MODEL = "top";
  private static final int LONGEST_QUOTATION = 40;

  private final LineTokenizer lines;
  private final DiagnosticSink sink;
  private final Set<String> ignoredDirectives = new HashSet<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final CoverParser covers;

  /** The open model, or null between models. */
  private DefinitionParser model;

  BlifParser(LineTokenizer lines, DiagnosticSink sink) {
    this.lines = lines;
    this.sink = sink;
    covers = new CoverParser(lines);
  }

  void parseInto(Netlist netlist) {
    while (lines.nextLine()) {
      if (lines.firstChar(0) == '.') {
        covers.end();
        parseDirective(lines.token(0));
      } else if (covers.isOpen()) {
        covers.parseRow();
      } else {
        throw lines.error(
            "blif.syntax",
            "expected a BLIF directive, but found \"" + abbreviate(lines.rest(0)) + "\"",
            definitions.isEmpty()
                ? "Kiln reads netlists in BLIF. Synthesise other formats to it, with Yosys for one."
                    + " Only \"kiln partition\" reads .bench and .hgr files."
                : "If this continues the line before, end that line with a backslash.");
      }
    }
    if (model != null) {
      warn("blif.no-end", "the file stops here without .end", "Check that it was not cut short.");
      endModel();
    }
    netlist.getDefinitions().addAll(definitions);
  }

  private void parseDirective(String directive) {
    switch (directive) {
      case ".names" -> covers.begin(model().parseLut());
      case ".latch" -> model().parseLatch();
      case ".subckt" -> model().parseInstance();
      case ".inputs" -> model().parseTerminals(Direction.INPUT);
      case ".outputs" -> model().parseTerminals(Direction.OUTPUT);
      case ".clock" -> model().parseClocks();
      case ".conn" -> model().parseJoin();
      case ".cname" -> model().parseCellName();
      case ".attr" -> model().parseAttribute();
      case ".param" -> model().parseParameter();
      case ".blackbox" -> model().definition().setBlackBox(true);
      case ".model" -> parseModel();
      case ".end" -> endModel();
      case ".exdc" -> skipDontCares();
      case ".area",
          ".delay",
          ".wire",
          ".wire_load_slope",
          ".cycle",
          ".clock_event",
          ".input_arrival",
          ".default_input_arrival",
          ".output_required",
          ".default_output_required",
          ".input_drive",
          ".default_input_drive",
          ".output_load",
          ".default_output_load",
          ".max_input_load",
          ".default_max_input_load" ->
          ignoreTiming(directive);
      case ".gate", ".mlatch", ".start_kiss" ->
          throw lines.error(
              "blif.unsupported",
              directive + " describes logic that is not mapped to look-up tables",
              "Map the design to .names and .latch first, for example with ABC's \"if -K 6\".");
      case ".search" ->
          throw lines.error(
              "blif.unsupported",
              ".search refers to another file, which Kiln does not follow",
              "Append the models of that file to this one, and remove the line.");
      default ->
          throw lines.error(
              "blif.unknown-directive",
              "\"" + abbreviate(directive) + "\" is not a BLIF directive",
              "Use .model, .inputs, .outputs, .names, .latch, .subckt, .blackbox, .conn, .cname,"
                  + " .attr, .param or .end.");
    }
  }

  /** Returns the open model. BLIF lets the first one go without a {@code .model} line. */
  private DefinitionParser model() {
    if (model == null && definitions.isEmpty()) {
      beginModel(UNNAMED_MODEL);
    } else if (model == null) {
      throw lines.error(
          "blif.syntax",
          lines.token(0) + " stands outside any model",
          "Move it above the .end before it, or start a new .model.");
    }
    return model;
  }

  private void parseModel() {
    if (lines.count() > 2) {
      throw lines.error("blif.syntax", ".model takes one name", "Write the name without spaces.");
    }
    if (model != null) {
      endModel();
    }
    beginModel(lines.count() == 2 ? lines.token(1) : UNNAMED_MODEL);
  }

  private void beginModel(String name) {
    model = new DefinitionParser(name, lines);
    definitions.add(model.definition());
  }

  private void endModel() {
    model().finish();
    model = null;
  }

  private void skipDontCares() {
    model();
    warn(
        "blif.ignored",
        "the external don't-cares from here to .end are ignored",
        "They matter only to logic synthesis; remove them to silence this warning.");
    while (lines.nextLine()) {
      if (lines.is(0, ".end")) {
        endModel();
        return;
      }
      if (lines.is(0, ".model")) {
        parseModel();
        return;
      }
    }
  }

  private void ignoreTiming(String directive) {
    if (ignoredDirectives.add(directive)) {
      warn(
          "blif.ignored",
          directive + " is ignored, here and wherever else it appears",
          "Delays come from the architecture, and timing constraints from an SDC file.");
    }
  }

  private void warn(String code, String cause, String remedy) {
    sink.report(Diagnostic.warning(code, lines.location(), cause, remedy));
  }

  private static String abbreviate(String text) {
    return text.length() <= LONGEST_QUOTATION ? text : text.substring(0, LONGEST_QUOTATION) + "...";
  }
}
