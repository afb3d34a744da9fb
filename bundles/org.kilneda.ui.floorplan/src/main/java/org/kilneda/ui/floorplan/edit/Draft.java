package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.flow.Floorplanner;
import org.kilneda.launch.EngineJob;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.ui.floorplan.scene.Scene;

/**
 * The floorplan editor's working copy of the directives, on one scene, with its undo history. It
 * belongs to the UI thread.
 */
public final class Draft {
  private final CommandStack commands;
  private final Runnable changed;
  private final Map<EObject, int[]> atoms = new HashMap<>();

  /** Where the user drew what has no position, until a run has placed it. */
  private final Map<Directive, Region.Rectangle> sketches = new HashMap<>();

  private Floorplan floorplan = FloorplanFactory.eINSTANCE.createFloorplan();
  private Optional<String> lock = Optional.empty();
  private Scene scene;
  private Floorplanner planner;
  private Map<Object, Mark> marks = Map.of();
  private List<Floorplanner.Problem> problems = List.of();
  private List<Bundle> bundles = List.of();
  private int version;

  /** Makes a draft that calls {@code changed} after each change to its marks or its problems. */
  public Draft(CommandStack commands, Runnable changed) {
    this.commands = commands;
    this.changed = changed;
    commands.addCommandStackEventListener(
        event -> {
          if (event.isPostChangeEvent()) {
            refresh();
          }
        });
  }

  /** Returns whether there is a scene yet. Nothing else may be asked before. */
  public boolean isReady() {
    return scene != null;
  }

  public void show(Scene next, Floorplanner nextPlanner) {
    if (scene == null || !scene.placement().equals(next.placement())) {
      sketches.clear();
    }
    scene = next;
    planner = nextPlanner;
    refresh();
  }

  /**
   * Starts over with other directives.
   *
   * @param whyLocked present if they must not be edited
   */
  public void open(Floorplan next, Optional<String> whyLocked) {
    floorplan = next;
    lock = whyLocked;
    commands.flush();
    refresh();
  }

  private void refresh() {
    if (isReady()) {
      atoms.clear();
      problems = List.of();
      marks = Marks.of(this);
      changed.run();
      validate();
    }
  }

  /** Checks a copy, and counts its bundles, in a job, since the user may go on editing. */
  private void validate() {
    int checked = ++version;
    Floorplan copy = EcoreUtil.copy(floorplan);
    List<Directive> originals = Parts.all(floorplan, Directive.class);
    List<Directive> copies = Parts.all(copy, Directive.class);
    Floorplanner judge = planner;
    Map<Directive, int[]> regions = new LinkedHashMap<>();
    marks().stream()
        .filter(Mark::isResizable)
        .flatMap(mark -> mark.directive().stream())
        .forEach(region -> regions.put(region, atomsOf(region)));
    boolean hasInstances = scene.state().scopes().scopeCount() > 1;
    Display display = Display.getCurrent();
    EngineJob.of(
            "Checking the directives",
            this,
            progress -> {
              List<Floorplanner.Problem> found =
                  judge.validate(copy).stream()
                      .map(
                          problem ->
                              new Floorplanner.Problem(
                                  problem.diagnostic(),
                                  problem.directive().map(copies::indexOf).map(originals::get)))
                      .toList();
              List<Bundle> counted = Bundle.between(regions, judge.circuit());
              if (hasInstances) {
                Logic.prepare(judge);
              }
              display.asyncExec(
                  () -> {
                    if (version == checked && !(found.isEmpty() && counted.equals(bundles))) {
                      problems = found;
                      bundles = counted;
                      changed.run();
                    }
                  });
            })
        .schedule();
  }

  /** Stops the answers of jobs from arriving. */
  public void close() {
    version++;
  }

  public Floorplan floorplan() {
    return floorplan;
  }

  public Scene scene() {
    return scene;
  }

  public Floorplanner planner() {
    return planner;
  }

  public Collection<Mark> marks() {
    return marks.values();
  }

  public Optional<Mark> markOf(Object model) {
    return Optional.ofNullable(marks.get(model));
  }

  /** Returns the bundles between the regions as of the last check, the thickest first. */
  public List<Bundle> bundles() {
    return bundles;
  }

  /** Returns what a run would object to, errors first. */
  public List<Floorplanner.Problem> problems() {
    return problems.stream()
        .sorted(Comparator.comparing(problem -> problem.diagnostic().severity() != Severity.ERROR))
        .toList();
  }

  public Optional<Diagnostic> problemWith(Directive directive) {
    return problems().stream()
        .filter(problem -> problem.directive().equals(Optional.of(directive)))
        .map(Floorplanner.Problem::diagnostic)
        .findFirst();
  }

  /** Returns the atoms of a directive or of a relative group. */
  public int[] atomsOf(EObject owner) {
    return atoms.computeIfAbsent(
        owner,
        key -> {
          BitSet all = new BitSet();
          Parts.selectors(owner)
              .forEach(selector -> Arrays.stream(planner.atomsOf(selector)).forEach(all::set));
          return all.stream().toArray();
        });
  }

  /** Returns the atoms that a directive constrains. To pin a chain's head is to pin all of it. */
  public int[] atomsHeldBy(Directive directive) {
    return chainPinnedBy(directive).map(CarryChain::atoms).orElseGet(() -> atomsOf(directive));
  }

  /** Returns the atoms that a mark stands for. */
  public int[] atomsOf(Mark mark) {
    return chainOf(mark)
        .map(CarryChain::atoms)
        .orElseGet(
            () ->
                atomsOf(
                    mark.model() instanceof RelativeGroup group
                        ? group
                        : mark.directive().orElseThrow()));
  }

  /** Returns the chain of a mark that is one, free or pinned. */
  public Optional<CarryChain> chainOf(Mark mark) {
    return mark.model() instanceof CarryChain chain
        ? Optional.of(chain)
        : mark.directive().flatMap(this::chainPinnedBy);
  }

  Optional<CarryChain> chainPinnedBy(Directive directive) {
    return Kind.of(directive) == Kind.PINNED_CHAIN
        ? chainAmong(atomsOf(directive))
        : Optional.empty();
  }

  /** Returns the first chain that has one of some atoms, which are in ascending order. */
  public Optional<CarryChain> chainAmong(int[] some) {
    return planner.chains().stream()
        .filter(
            chain ->
                Arrays.stream(chain.atoms()).anyMatch(atom -> Arrays.binarySearch(some, atom) >= 0))
        .findFirst();
  }

  Optional<Region.Rectangle> sketchOf(Directive directive) {
    return Optional.ofNullable(sketches.get(directive));
  }

  void sketch(Directive directive, Region.Rectangle tiles) {
    sketches.put(directive, tiles);
  }

  /** Proposes a change, unless the directives are locked. */
  Proposal propose(List<Region.Rectangle> area, String note, String label, Runnable change) {
    return lock.map(reason -> Proposal.refusal(area, reason))
        .orElseGet(
            () ->
                new Proposal(area, note, Optional.of(new ModelCommand(label, floorplan, change))));
  }

  public void execute(Command command) {
    commands.execute(command);
  }
}
