package org.kilneda.flow.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.option.Work;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.ClockOptions;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.compose.Chain;
import org.kilneda.route.RouteOptions;

/** What a request is going to compute, read and leave out, and so which of its options are idle. */
public record RequestPlan(RunRequest request) implements RunPlan {
  /** The placers that have no number of moves to set. */
  private static final List<String> FIXED_BUDGET = List.of("cluster-seed", "genetic", "tabu");

  /** The placers whose cost is wirelength alone. */
  private static final List<String> UNTIMED =
      joined(FIXED_BUDGET, "grasp", "greedy", "local-search", "threshold");

  /** The placers that have neither analytic placement nor its warm anneal. */
  private static final List<String> NOT_ANALYTIC =
      joined(
          UNTIMED, "anneal", "force", "gordian", "macro", "multilevel", "partition", "quadratic");

  @Override
  public Options options() {
    return request.options();
  }

  public Optional<Path> input(InputRole role) {
    return request.input(role);
  }

  public boolean has(InputRole role) {
    return input(role).isPresent();
  }

  /** Returns whether the run ends with a stage's result or a later one, computed or read. */
  public boolean reaches(Stage stage) {
    return stage.compareTo(options().get(FlowOptions.STOP_AFTER)) <= 0;
  }

  /** A Bookshelf design is placed, and no more. */
  public boolean computes(Stage stage) {
    return Bookshelf.isFor(request)
        ? stage == Stage.PLACE
        : reaches(stage) && !has(InputRole.replacing(stage));
  }

  public boolean isIncremental() {
    return has(InputRole.EARLIER_RUN) && computes(Stage.PACK);
  }

  /** Returns whether the run finds power. Weakened buffers are always reported with it. */
  public boolean findsPower() {
    Options options = options();
    boolean isAsked =
        options.isSet(PowerOptions.POWER)
            ? options.get(PowerOptions.POWER)
            : has(InputRole.ACTIVITY) || FlowOptions.ofPower().stream().anyMatch(options::isSet);
    return reaches(Stage.ROUTE) && (isAsked || tunesBuffers());
  }

  /** Returns whether the routing's buffers get modes, from a budget or from a file. */
  public boolean tunesBuffers() {
    return reaches(Stage.ROUTE) && (options().isSet(PowerOptions.BUDGET) || has(InputRole.BUFFERS));
  }

  /** Returns whether the clock gets skews, by a method or from a file. */
  public boolean skewsClock() {
    return reaches(Stage.ROUTE) && (options().isSet(ClockOptions.SKEW) || has(InputRole.SKEW));
  }

  public boolean writesFasm() {
    return reaches(Stage.ROUTE) && FlowOptions.writes(options(), FlowOptions.Output.FASM);
  }

  public boolean writesPostRoute() {
    return reaches(Stage.ROUTE) && FlowOptions.writes(options(), FlowOptions.Output.POST_ROUTE);
  }

  public boolean retimes() {
    return options().get(ClockOptions.RETIME) != ClockOptions.Retime.OFF;
  }

  public boolean findsYield() {
    return YieldOptions.isOn(request);
  }

  @Override
  public List<String> placers() {
    return Work.CHOSEN_PLACER.holds(this)
        ? Chain.namesIn(PlaceOptions.placerOf(options()))
        : List.of();
  }

  @Override
  public Optional<IdleReason> whyNot(Work work) {
    return switch (work) {
      case PACKING -> whyNotComputed(Stage.PACK);
      case PLACING -> whyNotComputed(Stage.PLACE);
      case ROUTING -> whyNotComputed(Stage.ROUTE);
      case HAS_PLACEMENT -> whyNotReached(Stage.PLACE);
      case HAS_ROUTING -> whyNotReached(Stage.ROUTE);
      case GUIDED_PACKING ->
          whyNotPacked(
              isIncremental() || PackOptions.isGuided(options()),
              "packing is not guided",
              "Set pack.guided=on");
      case ELEMENT_MOVES ->
          whyNotPacked(
              PackOptions.movesElements(options()),
              "no elements are moved",
              "Set pack.element-moves=on");
      case CHOSEN_PLACER ->
          whyNot(Work.PLACING)
              .or(
                  () ->
                      unless(
                          !isIncremental(),
                          "an incremental run has a placer of its own",
                          "Run afresh"));
      case TIMED_PLACING -> whyNotPlacedBeyond(UNTIMED, "analytic");
      case ANNEALING -> whyNotPlacedBeyond(FIXED_BUDGET, "anneal");
      case ANALYTIC_PLACING -> whyNotPlacedBeyond(NOT_ANALYTIC, "analytic");
      case GENERATED_ARCHITECTURE ->
          unless(
              request.architecture().equals(Island.NAME),
              "the architecture is not the generated one",
              "Give --arch " + Island.NAME);
      case GENERATED_GRAPH -> unlessAbsent(InputRole.ROUTING_GRAPH, "the routing graph comes");
      case BUILT_IN_VARIATION -> unlessAbsent(InputRole.VARIATION, "the variation comes");
      case OWN_SKEWS -> unlessAbsent(InputRole.SKEW, "the skews come");
      case BOOKSHELF ->
          unless(Bookshelf.isFor(request), "the design is not in Bookshelf", "Give an .aux file");
      case HARD_BLOCK_BEHAVIOUR ->
          unless(
              Synthesis.takes(request.circuits().get(0)) || writesPostRoute(),
              "nothing is synthesised, and no post-route netlist is written",
              "Give Verilog");
      case POWER_ANALYSIS ->
          whyNot(Work.HAS_ROUTING).or(() -> unless(findsPower(), "power is off", "Set power=on"));
      case STATISTICAL_TIMING -> unless(findsYield(), "statistical timing is off", "Set ssta=on");
      case SCALED_BY_EFFORT -> unlessObeyed(scalesByEffort());
      case RANDOM_CHOICES -> unlessObeyed(drawsFromSeed());
      case PRESET -> unlessObeyed(obeysPreset());
    };
  }

  /** Returns a warning for each option that is changed, and each file that is given, in vain. */
  public List<Diagnostic> warnings() {
    if (Bookshelf.isFor(request)) {
      return BookshelfOptions.warningsOf(this);
    }
    List<Diagnostic> warnings = new ArrayList<>(idleAmong(FlowOptions.all()));
    Options options = options();
    if (tunesBuffers() && options.isSet(PowerOptions.POWER) && !options.get(PowerOptions.POWER)) {
      warnings.add(
          new IdleReason("buffers are tuned for power", "Tune none").about(PowerOptions.POWER));
    }
    for (InputRole role : InputRole.values()) {
      input(role)
          .flatMap(file -> role.condition().whyNot(this).map(why -> unread(role, file, why)))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private static Diagnostic unread(InputRole role, Path file, IdleReason why) {
    String fact =
        role == InputRole.EARLIER_RUN ? "this earlier run is not used" : "this file is not read";
    return Diagnostic.warning(
            "usage.unread-input",
            Location.of(file),
            fact + ", because " + why.cause(),
            why.remedy() + ", or leave this out.")
        .about(role.key());
  }

  /** The effort also decides whether packing moves elements, if no option does. */
  private boolean scalesByEffort() {
    return whyNotPlacedBeyond(List.of("cluster-seed"), "").isEmpty()
        || Work.GUIDED_PACKING.holds(this)
        || computes(Stage.PACK) && options().find(PackOptions.ELEMENT_MOVES).orElse(true)
        || computes(Stage.ROUTE) && !RouteOptions.isTextbook(options());
  }

  private boolean drawsFromSeed() {
    return computes(Stage.PACK) && !options().isSet(PackOptions.SEED)
        || computes(Stage.PLACE)
        || findsYield()
        || options().get(FlowOptions.DISTURBANCE) && reaches(Stage.PLACE);
  }

  private boolean obeysPreset() {
    Set<String> preset = options().preset().keySet();
    return FlowOptions.all().stream()
        .anyMatch(option -> preset.contains(option.key()) && option.condition().holds(this));
  }

  private Optional<IdleReason> whyNotReached(Stage stage) {
    return unless(
        reaches(stage),
        "the run stops after " + options().get(FlowOptions.STOP_AFTER).key(),
        "Stop later");
  }

  private Optional<IdleReason> whyNotComputed(Stage stage) {
    return whyNotReached(stage)
        .or(
            () ->
                unless(
                    computes(stage),
                    "the " + stage.product() + " comes from a file",
                    "Leave out that file"));
  }

  private Optional<IdleReason> whyNotPacked(boolean isChosen, String cause, String remedy) {
    return whyNot(Work.PACKING).or(() -> unless(isChosen, cause, remedy));
  }

  /** Returns why no placer runs that is not made only of some placers. */
  private Optional<IdleReason> whyNotPlacedBeyond(List<String> placers, String example) {
    boolean isOther = isIncremental() || !placers.containsAll(placers());
    return whyNot(Work.PLACING)
        .or(() -> unless(isOther, "it belongs to another placer", "Set placer=" + example));
  }

  private Optional<IdleReason> unlessAbsent(InputRole role, String subject) {
    return unless(!has(role), subject + " from a file", "Leave out that file");
  }

  private static Optional<IdleReason> unlessObeyed(boolean isObeyed) {
    return unless(isObeyed, "no stage that obeys it is computed", "Compute another stage");
  }

  private static Optional<IdleReason> unless(boolean holds, String cause, String remedy) {
    return holds ? Optional.empty() : Optional.of(new IdleReason(cause, remedy));
  }

  private static List<String> joined(List<String> some, String... more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }
}
