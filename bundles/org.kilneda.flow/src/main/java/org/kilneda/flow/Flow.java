package org.kilneda.flow;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.internal.physical.RunDirectives;
import org.kilneda.flow.internal.steps.ReadDevice;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.flow.internal.timing.Variation;
import org.kilneda.pack.directed.DeviceChoice;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.Placer;
import org.kilneda.place.Placers;
import org.kilneda.place.compose.Link;

/**
 * Validates requests and lists placers. Its {@code run} methods are short forms of {@link Runner}.
 */
public final class Flow {
  private Flow() {}

  /** Returns the version of Kiln. */
  public static String version() {
    return "0.1.0";
  }

  /** Runs a design as {@link Runner#run} does. */
  public static RunResult run(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return new Runner(progress, diagnostics).run(request);
  }

  /** Runs a design, and shows its placement as {@link Runner#withObserver} does. */
  public static RunResult run(
      RunRequest request,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<Placement> observer) {
    return new Runner(progress, diagnostics).withObserver(observer).run(request);
  }

  /** Runs a design whose circuit and architecture have been loaded before. */
  public static RunResult run(
      RunRequest request,
      Sources sources,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<Placement> observer) {
    return new Runner(progress, diagnostics)
        .withSources(sources)
        .withObserver(observer)
        .run(request);
  }

  /**
   * Returns the device that a request's options state. Without one, packing sizes it.
   *
   * @throws InputException if the fabric has no such device
   */
  public static Optional<Device> statedDevice(RunRequest request, Fabric fabric) {
    return ReadDevice.statedBy(request.options(), fabric).chosen();
  }

  /**
   * Reports the warnings and errors that a run would find in the timing constraints, the directives
   * and the variation before it packs. An error in one does not hide those in another.
   */
  public static void validate(RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    List<Runnable> checks =
        List.of(
            () -> new Timing(request, sources, new Variation(request, diagnostics), diagnostics),
            () -> validateDirectives(request, sources, diagnostics),
            () -> validateVariation(request, sources, diagnostics));
    for (Runnable check : checks) {
      try {
        check.run();
      } catch (KilnException e) {
        e.diagnostics().forEach(diagnostics::report);
      }
    }
  }

  private static void validateVariation(
      RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    Variation variation = new Variation(request, diagnostics);
    variation.model();
    statedDevice(request, sources.fabric()).ifPresent(variation::requireSuits);
  }

  private static void validateDirectives(
      RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    DeviceChoice devices = ReadDevice.statedBy(request.options(), sources.fabric());
    Optional<Path> file = request.input(InputRole.CONSTRAINTS);
    if (file.isPresent() && devices.chosen().isPresent()) {
      Floorplanner.of(sources.circuit(), devices.chosen().get())
          .validate(Floorplans.read(file.get(), diagnostics))
          .forEach(problem -> diagnostics.report(problem.diagnostic()));
    } else {
      new RunDirectives(request, sources, devices, diagnostics);
    }
  }

  /**
   * Reads a design's circuit as a run would, synthesis included, and does no more.
   *
   * @throws InputException if the circuit or the architecture is wrong
   */
  public static Circuit circuit(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return Sources.load(request, progress, diagnostics).circuit();
  }

  /** Returns the placers that {@link PlaceOptions#PLACER} can name, with a line about each. */
  public static Map<String, String> placers() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Placer placer : Placers.all()) {
      descriptions.put(placer.name(), placer.description());
    }
    return descriptions;
  }

  /**
   * Returns the steps that {@link PlaceOptions#PLACER} can chain, with the kind of each and a line
   * about it.
   */
  public static Map<String, String> placerSteps() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Link link :
        Placers.links().stream().sorted(Comparator.comparingInt(Flow::rankOf)).toList()) {
      descriptions.put(
          link.name(),
          List.of("wrapper", "start", "refiner").get(rankOf(link)) + ": " + link.description());
    }
    return descriptions;
  }

  private static int rankOf(Link link) {
    return link instanceof Link.Wrapper ? 0 : link instanceof Link.Start ? 1 : 2;
  }
}
