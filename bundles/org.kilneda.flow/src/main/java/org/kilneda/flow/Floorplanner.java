package org.kilneda.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.floorplan.Directives;
import org.kilneda.core.floorplan.RoomCheck;
import org.kilneda.core.floorplan.SiteDemand;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.lowering.floorplan.AtomFinder;
import org.kilneda.core.lowering.floorplan.FloorplanLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.internal.steps.ReadDevice;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.flow.internal.timing.Variation;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.Section;
import org.kilneda.model.floorplan.Selector;
import org.kilneda.pack.CarryChains;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.directed.DeviceChoice;
import org.kilneda.timing.ConnectionWeights;

/**
 * Answers an editor's questions about directives for one circuit on one device. None takes a run.
 * Any thread may ask, but the model must not change meanwhile.
 */
public final class Floorplanner {
  /**
   * Something wrong with a floorplan.
   *
   * @param directive empty if the device is too small whatever the directives
   */
  public record Problem(Diagnostic diagnostic, Optional<Directive> directive) {}

  private final Circuit circuit;
  private final Sites sites;
  private final SiteDemand demand;
  private final List<CarryChain> chains;
  private final AtomFinder finder;

  /** What each selector has been found to select. An editor asks again after every edit. */
  private final Map<List<Object>, int[]> selections = new ConcurrentHashMap<>();

  private Floorplanner(Circuit circuit, Device device) {
    this.circuit = circuit;
    sites = new Sites(device);
    demand = new SiteDemand(circuit, device.fabric());
    chains = List.copyOf(CarryChains.of(circuit, device.fabric()));
    finder = new AtomFinder(circuit, this::chains);
  }

  public static Floorplanner of(Circuit circuit, Device device) {
    return new Floorplanner(circuit, device);
  }

  /**
   * Reads a design's circuit and architecture. If its options give no device, it packs the circuit
   * to find the one that a run without directives would have.
   *
   * @throws InputException if a file or an option is wrong
   */
  public static Floorplanner load(
      RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    Sources sources = Sources.load(request, progress, diagnostics);
    DeviceChoice devices = ReadDevice.statedBy(request.options(), sources.fabric());
    if (devices.chosen().isPresent()) {
      return of(sources.circuit(), devices.chosen().get());
    }
    ConnectionWeights timer =
        new Timing(request, sources, new Variation(request, diagnostics), diagnostics)
            .beforePacking();
    PackingProblem problem =
        new PackingProblem(sources.circuit(), sources.fabric(), timer, request.options(), progress);
    return of(sources.circuit(), devices.deviceFor(devices.pack(problem)));
  }

  public Circuit circuit() {
    return circuit;
  }

  public Device device() {
    return sites.device();
  }

  public List<CarryChain> chains() {
    return chains;
  }

  /** Returns what a directive selects, in ascending order. A malformed pattern selects nothing. */
  public int[] atomsOf(Directive directive) {
    BitSet atoms = new BitSet();
    directive
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Selector selector) {
                Arrays.stream(atomsOf(selector)).forEach(atoms::set);
              }
            });
    return atoms.stream().toArray();
  }

  public int[] atomsOf(Selector selector) {
    List<Object> key =
        Arrays.asList(selector.getPattern(), selector.getMatching(), selector.getExtent());
    return selections.computeIfAbsent(key, any -> find(selector)).clone();
  }

  private synchronized int[] find(Selector selector) {
    try {
      return finder.select(List.of(selector), "", DiagnosticSink.IGNORE);
    } catch (InputException malformed) {
      return new int[0];
    }
  }

  /**
   * Returns, for each type of block that some atoms need, the least need against an area's sites.
   */
  public List<SiteDemand.Balance> balance(int[] atoms, List<Region.Rectangle> rectangles) {
    Map<String, SiteDemand.Balance> worst = new TreeMap<>();
    synchronized (demand) {
      for (SiteDemand.Balance kind :
          demand.balances(atoms, sites, sites.within(new Region(rectangles)))) {
        worst.merge(
            kind.types(), kind, (one, other) -> other.needed() > one.needed() ? other : one);
      }
    }
    return List.copyOf(worst.values());
  }

  /**
   * Returns the warnings and errors that a run would find before packing. Where a run stops at the
   * first conflict, this sets the blamed directive aside and goes on.
   */
  public synchronized List<Problem> validate(Floorplan floorplan) {
    List<Problem> problems = new ArrayList<>();
    Map<Directive, Directives> lowered = new LinkedHashMap<>();
    for (Section section : floorplan.getSections()) {
      for (Directive directive : section.getDirectives()) {
        DiagnosticSink sink = found -> problems.add(new Problem(found, Optional.of(directive)));
        try {
          lowered.put(directive, FloorplanLowering.lower(floorplan, directive, finder, sink));
        } catch (InputException e) {
          e.diagnostics().forEach(sink::report);
        }
      }
    }
    for (Optional<Diagnostic> error = firstError(lowered.values()); error.isPresent(); ) {
      Optional<Directive> blamed = blamed(error.get(), lowered.keySet());
      problems.add(new Problem(error.get(), blamed));
      blamed.ifPresent(lowered::remove);
      error = blamed.flatMap(removed -> firstError(lowered.values()));
    }
    return problems;
  }

  private Optional<Diagnostic> firstError(Collection<Directives> parts) {
    try {
      RoomCheck check =
          new RoomCheck(new Zoning(circuit, Directives.joined(parts)), device().fabric());
      check.requireBlocks();
      check.requireSites(sites, chains);
      return Optional.empty();
    } catch (KilnException e) {
      return Optional.of(e.diagnostics().get(0));
    }
  }

  /**
   * An error is about a directive's name. Among namesakes, it lies in the last that starts before
   * it.
   */
  private static Optional<Directive> blamed(Diagnostic error, Collection<Directive> directives) {
    return directives.stream()
        .filter(
            directive -> Objects.requireNonNullElse(directive.getName(), "").equals(error.object()))
        .filter(
            directive ->
                directive.getLine() <= error.location().line() || error.location().line() == 0)
        .max(Comparator.comparingInt(Directive::getLine));
  }
}
