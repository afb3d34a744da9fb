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
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.Placer;
import org.kilneda.place.Placers;
import org.kilneda.place.compose.Link;

/** Runs the stages. It writes no file and keeps no state, so runs may go on side by side. */
public final class Flow {
  private Flow() {}

  /** Returns the version of Kiln. */
  public static String version() {
    return "0.1.0";
  }

  /**
   * Packs, places, routes and times a design. The result of every stage, computed or read, is
   * checked for legality.
   *
   * @param diagnostics receives warnings
   * @throws InputException if a file or an option is wrong, or a result that was read is illegal
   * @throws InfeasibleException if the design does not fit or does not route
   * @throws java.util.concurrent.CancellationException if {@code progress} asks to stop
   */
  public static RunResult run(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return run(request, progress, diagnostics, null);
  }

  /**
   * Does the same, and shows the placement as it forms: about once a temperature and at the end, on
   * the thread of the run. That does not change the result.
   */
  public static RunResult run(
      RunRequest request,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<Placement> observer) {
    return new Run(
            request,
            () -> Sources.load(request, progress, diagnostics),
            progress,
            diagnostics,
            observer)
        .execute();
  }

  /** Does the same on the request's circuit and architecture, which have been loaded before. */
  public static RunResult run(
      RunRequest request,
      Sources sources,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<Placement> observer) {
    return new Run(request, () -> sources, progress, diagnostics, observer).execute();
  }

  /**
   * Returns the device that a request's options state. Without one, packing sizes it.
   *
   * @throws InputException if the fabric has no such device
   */
  public static Optional<Device> statedDevice(RunRequest request, Fabric fabric) {
    return new DeviceChoice(fabric, request.options()).chosen();
  }

  /**
   * Reports the warnings and errors that a run would find in the timing constraints, the directives
   * and the variation before it packs. An error in one does not hide those in another.
   */
  public static void validate(RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    List<Runnable> checks =
        List.of(
            () -> new Timing(request, sources, diagnostics),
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
    YieldAnalysis analysis = new YieldAnalysis(request, diagnostics);
    statedDevice(request, sources.fabric()).ifPresent(analysis::requireSuits);
  }

  private static void validateDirectives(
      RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    DeviceChoice devices = new DeviceChoice(sources.fabric(), request.options());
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
