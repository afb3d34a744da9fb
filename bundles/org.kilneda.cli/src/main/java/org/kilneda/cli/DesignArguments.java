package org.kilneda.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.CircuitPart;

/** The arguments that name a design and its files, which {@code run} and {@code check} share. */
final class DesignArguments {
  static final String ARCHITECTURE = "--arch";

  private DesignArguments() {}

  static void declareDesign(Syntax syntax) {
    syntax.parameter(
        "CIRCUIT|NAME.kiln",
        false,
        "A netlist in BLIF or Yosys's JSON, a Verilog file, a Bookshelf .aux file, or a design"
            + " file. Flags override it.");
    syntax.furtherParameters("MORE.v", "The other files of a Verilog design.");
    declareParts(syntax);
    syntax.flag(
        ARCHITECTURE, "FILE|NAME", "A VTR architecture file, or a name from `kiln architectures`.");
    declareInput(syntax, InputRole.MAPPING, "What the hard blocks of the architecture do.");
    declareInput(syntax, InputRole.SDC, "Timing constraints.");
    declareInput(syntax, InputRole.CONSTRAINTS, "Placement directives, in VPR's constraints XML.");
    declareInput(syntax, InputRole.FIXED_CLUSTERS, "Sites for some blocks, as in a .place file.");
    Verbosity.declare(syntax);
  }

  static void declareParts(Syntax syntax) {
    syntax.repeatedFlag(
        "-f",
        "--" + CircuitPart.Kind.FILE_LIST.key(),
        "LIST",
        "A list of Verilog files, as simulators take it. May be repeated.");
    syntax.repeatedFlag(
        "-I",
        "--" + CircuitPart.Kind.INCLUDE.key(),
        "DIR",
        "A folder of included files and memory files. May be repeated.");
  }

  static void declareVariation(Syntax syntax) {
    syntax.flag(
        flagOf(InputRole.VARIATION),
        "FILE|NAME|G,S,L",
        "Process variation: a file, a name from `kiln variations`, or the global, spatial and local"
            + " sigma of every delay.");
  }

  static void declareInput(Syntax syntax, InputRole role, String help) {
    syntax.flag(flagOf(role), "FILE", help);
  }

  static String flagOf(InputRole role) {
    return "--" + role.key();
  }

  static RunRequest request(Arguments arguments, DiagnosticSink diagnostics) {
    return request(arguments, FlowOptions.all(), diagnostics);
  }

  static RunRequest request(
      Arguments arguments, List<Option<?>> known, DiagnosticSink diagnostics) {
    Options overrides = arguments.options(known);
    return overridden(
        design(arguments, diagnostics), overrides, EnumSet.allOf(InputRole.class), arguments);
  }

  /** Returns the circuit or the design file that is named, without the flags. */
  static RunRequest design(Arguments arguments, DiagnosticSink diagnostics) {
    Path design = Path.of(arguments.parameter().orElse(""));
    if (design.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
      throw new InputException(
          "usage.architecture-first",
          Location.of(design),
          "this looks like an architecture, but the circuit comes first",
          "Give it with "
              + ARCHITECTURE
              + ", or use \"kiln vpr\", which takes VPR's command line.");
    }
    return RunRequest.of(arguments.parts(), diagnostics);
  }

  /** Returns a design with some options, and with the files that the flags name. */
  static RunRequest overridden(
      RunRequest design, Options overrides, Set<InputRole> roles, Arguments arguments) {
    RunRequest request = design.withOptions(overrides);
    Optional<String> architecture = arguments.text(ARCHITECTURE);
    if (architecture.isPresent()) {
      request = request.withArchitecture(architecture.get());
    }
    for (InputRole role : roles) {
      Optional<String> text = arguments.text(flagOf(role));
      if (text.isPresent() && role == InputRole.VARIATION && YieldOptions.isModel(text.get())) {
        request = request.with(YieldOptions.MODEL, YieldOptions.modelOf(text.get(), Location.NONE));
      } else if (text.isPresent()) {
        request = request.withInput(role, Path.of(text.get()));
      }
    }
    return request;
  }
}
