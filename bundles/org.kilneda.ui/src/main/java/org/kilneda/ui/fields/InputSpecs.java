package org.kilneda.ui.fields;

import java.util.List;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.CircuitPart;

/**
 * The input files of a run, as the design's form, its text, the wizards and the launch tabs show
 * them.
 */
public final class InputSpecs {
  private static final String NONE = "none";

  public static final SettingSpec CIRCUIT =
      SettingSpec.ofPath(
          CircuitPart.Kind.CIRCUIT.key(),
          "Circuit",
          FilePicker.several(FilePicker.CIRCUITS),
          "a netlist, or Verilog files with ; between them",
          "The netlist, or the Verilog sources.");
  public static final SettingSpec FILE_LIST =
      SettingSpec.ofPath(
              CircuitPart.Kind.FILE_LIST.key(),
              "File lists",
              FilePicker.several("*.f"),
              NONE,
              "Lists of Verilog files and flags, as simulators take them with -f.")
          .in(SettingSpec.VERILOG);
  public static final SettingSpec INCLUDE =
      SettingSpec.ofPath(
              CircuitPart.Kind.INCLUDE.key(),
              "Include folders",
              FilePicker.FOLDERS,
              NONE,
              "Where included files and memory files are sought, if they are not beside their"
                  + " source.")
          .in(SettingSpec.VERILOG);
  public static final SettingSpec ARCHITECTURE = architecture("architecture");

  private InputSpecs() {}

  /** The architecture has one key in a design file, and another on the command line. */
  public static SettingSpec architecture(String key) {
    return SettingSpec.ofPath(
            key,
            "Architecture",
            FilePicker.one(FilePicker.XML),
            "the built-in default",
            "A built-in architecture, or a VTR architecture file.")
        .offering(Architectures.names());
  }

  /** Returns the inputs that a design file can name. */
  public static List<SettingSpec> ofDesign() {
    return List.of(
        CIRCUIT,
        ARCHITECTURE,
        of(InputRole.SDC),
        of(InputRole.CONSTRAINTS),
        of(InputRole.VARIATION).offering(YieldOptions.presets()),
        FILE_LIST,
        INCLUDE,
        of(InputRole.MAPPING));
  }

  public static SettingSpec of(InputRole role) {
    return switch (role) {
      case SDC -> file(role, "Timing constraints", FilePicker.SDC);
      case CONSTRAINTS -> file(role, "Placement directives", FilePicker.XML);
      case VARIATION -> file(role, "Process variation", FilePicker.VARIATION);
      case MAPPING -> file(role, "Hard block mapping", "*.mapping").in(SettingSpec.VERILOG);
      case FIXED_CLUSTERS -> file(role, "Fixed clusters", "*");
      case EARLIER_RUN -> file(role, "Incremental from", FilePicker.FOLDER.patterns());
      case PACKING -> file(role, "Given packing", "*.net");
      case PLACEMENT -> file(role, "Given placement", "*.place");
      case ROUTING -> file(role, "Given routing", "*.route");
      case ROUTING_GRAPH -> file(role, "Given routing graph", FilePicker.XML);
      case SKEW -> file(role, "Given clock skews", "*.skew");
      case BUFFERS -> file(role, "Given buffer modes", "*.csv");
      case MACROS -> file(role, "Macro library", "*.macros");
      case ACTIVITY -> file(role, "Switching activity", "*.act");
    };
  }

  private static SettingSpec file(InputRole role, String label, String patterns) {
    return SettingSpec.ofPath(role.key(), label, FilePicker.one(patterns), NONE, helpOn(role));
  }

  private static String helpOn(InputRole role) {
    return switch (role) {
      case SDC -> "An SDC file, with clocks, port delays and exceptions.";
      case CONSTRAINTS -> "Regions and locations, which the floorplan editor writes.";
      case VARIATION -> "A model of variation, which turns statistical timing on.";
      case MAPPING -> "What the hard blocks do. Unless set, they are recognised by their ports.";
      case FIXED_CLUSTERS -> "Sites for some blocks, as lines of a .place file.";
      case EARLIER_RUN -> "Earlier results, of which as much is kept as the edits allow.";
      case PACKING -> "A .net file, taken instead of packing.";
      case PLACEMENT -> "A .place file, taken instead of placing.";
      case ROUTING -> "A .route file, taken instead of routing.";
      case ROUTING_GRAPH -> "A graph in VPR's XML, taken instead of generating one.";
      case SKEW -> "A .skew file, taken instead of assigning skews.";
      case BUFFERS -> "A buffers.csv file, taken instead of tuning the buffers.";
      case MACROS -> "Layouts for the macro placer to use again.";
      case ACTIVITY -> "The activity of some nets, for power analysis.";
    };
  }
}
