package org.kilneda.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What Kiln does with each of VPR's flags. One that is in none of these tables is refused. */
final class VprFlags {
  /** These take no value. */
  static final Set<String> STAGES = Set.of("--pack", "--place", "--route", "--analysis");

  /** {@link VprRequest} obeys these. */
  static final List<String> OBEYED =
      words(
          """
          --circuit_file --net_file --place_file --route_file --outfile_prefix --sdc_file
          --read_vpr_constraints --fix_clusters --read_rr_graph --write_rr_graph
          --route_chan_width --device --num_workers --timing_analysis --verify_file_digests
          --terminate_if_timing_fails --clock_modeling
          """);

  /** These set the option that has the same meaning in Kiln. */
  static final Map<String, String> OPTION_KEYS =
      new TreeMap<>(
          Map.of(
              "--seed", "seed",
              "--inner_num", "place.inner-num",
              "--timing_tradeoff", "place.timing-tradeoff",
              "--td_place_exp_last", "place.criticality-exponent",
              "--max_router_iterations", "route.max-iterations",
              "--astar_fac", "route.astar-factor",
              "--pres_fac_mult", "route.present-growth",
              "--timing_report_npaths", "report.paths"));

  /** These are accepted with the values that describe what Kiln does anyway. */
  private static final List<String> FIXED =
      words(
          """
          --disp=off --arch_format=vtr --circuit_format=auto --circuit_format=blif
          --circuit_format=eblif --echo_file=off --target_utilization=1 --target_utilization=1.0
          --constant_net_method=global --exit_before_pack=off
          --strict_checks=on --allow_dangling_combinational_nodes=off --absorb_buffer_luts=on
          --const_gen_inference=comb_seq --sweep_dangling_primary_ios=on --sweep_dangling_nets=on
          --sweep_dangling_blocks=on --sweep_constant_primary_outputs=off --fix_pins=free
          --save_placement_per_temperature=off --route_type=detailed --flat_routing=off
          --exit_after_first_routing_iteration=off --generate_rr_node_overuse_report=off
          --reorder_rr_graph_nodes_algorithm=none --routing_budgets_algorithm=disable
          --save_routing_per_iteration=off --read_rr_edge_metadata=off --check_route=full
          --full_stats=off --gen_post_synthesis_netlist=off --timing_report_skew=off
          --gen_post_implementation_merged_netlist=off --noc=off
          """);

  /** These steer algorithms, or logs of them, that Kiln does not have. */
  private static final List<String> TUNING =
      words(
          """
          --auto --timing_update_type --suppress_warnings --netlist_verbosity
          --read_router_lookahead --read_intra_cluster_router_lookahead
          --read_placement_delay_lookup
          --connection_driven_clustering --allow_unrelated_clustering --alpha_clustering
          --beta_clustering --timing_driven_clustering --cluster_seed_type
          --clustering_pin_feasibility_filter --balance_block_type_utilization
          --target_ext_pin_util --pack_prioritize_transitive_connectivity
          --pack_high_fanout_threshold --pack_transitive_fanout_threshold
          --pack_feasible_block_array_size --pack_verbosity --use_attraction_groups
          --pack_num_moves --pack_move_type
          --place_effort_scaling --init_t --exit_t --alpha_t --place_algorithm
          --place_quench_algorithm --place_chan_width --place_rlim_escape --enable_analytic_placer
          --place_static_move_prob --place_high_fanout_net --place_bounding_box_mode
          --RL_agent_placement --place_agent_multistate --place_checkpointing
          --place_agent_epsilon --place_agent_gamma --place_dm_rlim --place_reward_fun
          --place_crit_limit --place_timing_cost_func --place_agent_algorithm --place_agent_space
          --placer_debug_block --placer_debug_net --recompute_crit_iter
          --inner_loop_recompute_divider --quench_recompute_divider --td_place_exp_first
          --place_delay_model --place_delay_model_reducer --place_delay_offset
          --place_delay_ramp_delta_threshold --place_delay_ramp_slope --place_tsu_rel_margin
          --place_tsu_abs_margin --allowed_tiles_for_delay_model
          --first_iter_pres_fac --initial_pres_fac -max_pres_fac --max_pres_fac --acc_fac
          --bb_factor --base_cost_type --bend_cost --min_route_chan_width_hint
          --verify_binary_search --router_algorithm --min_incremental_reroute_fanout
          --max_logged_overused_rr_nodes --router_opt_choke_points --route_verbosity
          --astar_offset --router_profiler_astar_fac --max_criticality --criticality_exp
          --router_init_wirelength_abort_threshold --incremental_reroute_delay_ripup
          --routing_failure_predictor --congested_routing_iteration_threshold --route_bb_update
          --router_high_fanout_threshold --router_high_fanout_max_slope --router_lookahead
          --router_max_convergence_count --router_reconvergence_cpd_threshold
          --router_initial_timing --router_update_lower_bound_delays --router_heap
          --router_debug_net --router_debug_sink_rr --router_debug_iteration --check_route
          --check_rr_graph --strict_checks --timing_report_detail
          """);

  /** These take every word up to the next flag. */
  static final Set<String> LISTS =
      Set.of("--target_ext_pin_util", "--pack_high_fanout_threshold", "--place_static_move_prob");

  private VprFlags() {}

  static boolean isObeyed(String flag) {
    return OBEYED.contains(flag) || OPTION_KEYS.containsKey(flag);
  }

  static boolean onlyTunes(String flag) {
    return TUNING.contains(flag);
  }

  /** Returns the values with which a flag asks for what Kiln does anyway; mostly there are none. */
  static List<String> fixedValues(String flag) {
    List<String> values = new ArrayList<>();
    for (String setting : FIXED) {
      if (setting.startsWith(flag + "=")) {
        values.add(setting.substring(flag.length() + 1));
      }
    }
    return values;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().replace('\n', ' ').split(" "));
  }
}
