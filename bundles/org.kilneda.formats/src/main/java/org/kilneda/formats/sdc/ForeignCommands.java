package org.kilneda.formats.sdc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.formats.internal.tcl.TclCall;
import org.kilneda.formats.internal.tcl.TclValue;

/**
 * The commands that Kiln does not carry out: those that cannot matter to it, those that it has no
 * model for, and vendors' own.
 */
final class ForeignCommands {
  /**
   * The commands that cannot matter, as an architecture's delays depend on no load, slew, library
   * or corner.
   */
  static final List<String> HARMLESS =
      NamePattern.split(
          """
          create_voltage_area derive_clock_uncertainty get_lib_cells get_lib_pins get_libs
          group_path set_clock_transition set_critical_range set_dont_touch set_dont_touch_network
          set_dont_use set_drive set_driving_cell set_fanout_load set_fix_hold
          set_fix_multiple_port_nets set_ideal_transition set_input_transition
          set_level_shifter_strategy set_level_shifter_threshold set_load set_logic_dc set_max_area
          set_max_capacitance set_max_dynamic_power set_max_fanout set_max_leakage_power
          set_max_time_borrow set_max_transition set_min_capacitance set_operating_conditions
          set_port_fanout_number set_propagated_clock set_property set_pvt set_resistance
          set_size_only set_switching_activity set_voltage set_wire_load_min_block_size
          set_wire_load_mode set_wire_load_model set_wire_load_selection_group
          """);

  private static final String MARGIN = "Allow for it with set_clock_uncertainty.";
  private static final String CUT = "Use set_false_path on the paths that are not to be timed.";
  private static final String SENSE =
      "Kiln takes a clock's sense from the logic. Stop one with set_disable_timing.";
  private static final String BOUND = "Bound the paths with set_max_delay and set_min_delay.";

  /** The standard commands that would change the timing, each with what to do instead. */
  private static final Map<String, String> UNMODELLED =
      Map.of(
          "set_timing_derate", MARGIN,
          "set_data_check", BOUND,
          "set_min_pulse_width", "Check the clock's waveform by hand.",
          "set_ideal_network", CUT,
          "set_ideal_latency", CUT,
          "set_clock_sense", SENSE,
          "set_sense", SENSE);

  private static final Map<String, String> VENDORS =
      Map.of(
          "Quartus",
          """
          create_timing_netlist derive_clocks derive_pll_clocks get_assignment_groups get_clock_info
          get_current_instance get_edges get_entity_instances get_fanins get_fanouts
          get_global_assignment get_node_info get_nodes get_partitions get_pin_info get_port_info
          get_register_info post_message query_collection read_sdc remove_clock remove_clock_groups
          set_active_clocks set_annotated_delay set_data_delay set_global_assignment
          set_instance_assignment set_location_assignment set_max_skew set_net_delay
          set_project_mode update_timing_netlist
          """,
          "Vivado",
          """
          add_cells_to_pblock all_fanin all_fanout connect_debug_port create_debug_core
          create_debug_port create_pblock create_waiver current_project get_bels get_debug_cores
          get_debug_ports get_iobanks get_pblocks get_sites read_xdc resize_pblock set_bus_skew
          set_external_delay set_input_jitter set_msg_config set_system_jitter
          """,
          "Synplify",
          "define_attribute define_clock define_global_attribute define_scope_collection",
          "Radiant",
          "ldc_create_group ldc_create_region ldc_set_location ldc_set_port ldc_set_sysconfig",
          "OpenSTA",
          "get_fanin get_fanout unset_propagated_clock unset_timing_derate set_assigned_delay");

  private final Design design;
  private final Set<String> ignored = new LinkedHashSet<>();
  private Location firstIgnored = Location.NONE;

  ForeignCommands(Design design) {
    this.design = design;
  }

  /** Says why a command has no effect, if it is one of these. */
  static Optional<String> remarkOn(String name) {
    return HARMLESS.contains(name)
        ? Optional.of("It cannot matter here, and is ignored.")
        : Optional.ofNullable(UNMODELLED.get(name))
            .map(remedy -> "Kiln cannot model it. " + remedy);
  }

  static Set<String> unmodelled() {
    return UNMODELLED.keySet();
  }

  void ignore(SdcCommand command) {
    firstIgnored = ignored.isEmpty() ? command.location() : firstIgnored;
    ignored.add(command.name());
  }

  /** Returns the one note that names all commands which were ignored, if any was. */
  Optional<Diagnostic> note() {
    String cause = "these commands have no effect in Kiln: " + String.join(", ", ignored);
    return Optional.of(new Diagnostic(Severity.INFO, "sdc.no-effect", firstIgnored, "", cause, ""))
        .filter(note -> !ignored.isEmpty());
  }

  void warnOf(SdcCommand command) {
    if (command.name().equals("set_timing_derate")) {
      command.parse(
          "-early -late -min -max -rise -fall -clock -data -cell_delay -cell_check -net_delay"
              + " -static -dynamic -increment",
          "");
      if (command.number(command.take("factor"), "factor") == (command.has("-increment") ? 0 : 1)) {
        ignore(command);
        return;
      }
    }
    design.omissions().warnOfNoModel(command, "", UNMODELLED.get(command.name()));
  }

  /** Runs {@code set_units}, or Quartus's {@code set_time_format}. */
  void setUnits(SdcCommand command) {
    command.parse(
        "",
        "-time -unit -decimal_places -capacitance -resistance -voltage -current -power -distance"
            + " -digits");
    command.requireNoOperands();
    List<SdcCommand.Option> times = command.uses("-time", "-unit");
    for (SdcCommand.Option use : times) {
      if (!command.scale().set(use.value().text())) {
        throw command.badValue(use.value().text(), "unit", "Give one such as ns or 100ps.");
      }
    }
    if (times.isEmpty() || command.scale().fromNs(1) == 1) {
      ignore(command);
    }
  }

  TclValue currentDesign(SdcCommand command) {
    ignore(command);
    return TclValue.of(design.circuit().name());
  }

  void currentInstance(SdcCommand command) {
    command.parse("", "");
    if (!List.of(List.of(), List.of(".")).contains(Design.namesIn(command.operands()))
        || !Design.objectsIn(command.operands()).isEmpty()) {
      throw command.error(
          "sdc.unsupported",
          "cannot leave the top, as the netlist is flat",
          "Write each name in full.");
    }
  }

  void setSeparator(SdcCommand command) {
    command.parse("", "");
    String separator = command.take("separator");
    if (!separator.matches("[/.|]")) {
      throw command.badValue(separator, "separator", "Use /, . or |.");
    }
  }

  /** Returns the error for a command that is not defined. */
  static InputException unknown(TclCall call) {
    for (Map.Entry<String, String> vendor : VENDORS.entrySet()) {
      if (NamePattern.split(vendor.getValue()).contains(call.name())) {
        return call.error(
            "sdc.vendor-command",
            "is " + vendor.getKey() + "'s own command, which Kiln does not have",
            call.name().matches("derive_.*clocks")
                ? "Use create_clock or create_generated_clock for each of those clocks."
                : "Remove it, or say the same in standard SDC.");
      }
    }
    return new InputException(
        "sdc.unknown-command",
        call.location(),
        "there is no command \"" + call.name() + "\"",
        "Check the spelling; the manual's page on SDC lists the commands. If brackets are part of a"
            + " name, put braces around that name.");
  }
}
