package org.kilneda.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.check.SliceCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.bookshelf.BookshelfReader;
import org.kilneda.formats.bookshelf.CellPlacementFile;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.slices.ThresholdCellPlacer;
import org.kilneda.place.slices.AnalyticCellPlacer;
import org.kilneda.place.slices.CellPlacer;

/**
 * Places and checks designs of the ISPD 2016 contest. They have neither routing nor timing, so that
 * is all of a run.
 */
public final class Bookshelf {
  public static final Option<Boolean> STRICT =
      Option.of(
          "slice.strict",
          new OptionType.Toggle(),
          false,
          "Whether it is an error that a flip-flop is in the slice of its LUT, but not beside that"
              + " LUT's pair. The contest allows that.");

  /** The options that have an effect on a run. */
  private static final List<Option<?>> OBEYED =
      List.of(
          PlaceOptions.PLACER,
          PlaceOptions.INNER_NUM,
          PlaceOptions.MULTILEVEL,
          CommonOptions.EFFORT,
          CommonOptions.SEED,
          CommonOptions.THREADS,
          FlowOptions.STOP_AFTER,
          ClassicOptions.PART_SIZE,
          ClassicOptions.SMALL_NETS_FIRST);

  private Bookshelf() {}

  /** Returns whether a request's circuit is the {@code .aux} file of such a design. */
  public static boolean isFor(RunRequest request) {
    return isDesign(request.circuits().get(0));
  }

  public static boolean isDesign(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(BookshelfReader.EXTENSION);
  }

  /**
   * Places a design, and checks the result. It writes no file.
   *
   * @throws InputException if a file or an option is wrong
   * @throws InfeasibleException if the design does not fit
   */
  public static BookshelfResult place(
      RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    long start = System.nanoTime();
    CellPlacer placer = placerOf(request.options());
    warnOfIdle(request, diagnostics);
    progress.begin("read");
    CellDesign design = BookshelfReader.read(request.circuits().get(0));
    progress.begin(Stage.PLACE.key());
    long placing = System.nanoTime();
    CellPlacer.Result placed = placer.place(design, request.options(), progress);
    Verdict.onStage(Stage.PLACE, SliceCheck.check(placed.placement(), cell -> Location.NONE));
    long end = System.nanoTime();
    return new BookshelfResult(
        placed.placement(),
        placed.moves(),
        placed.figures(),
        (end - placing) / 1e9,
        (end - start) / 1e9);
  }

  private static CellPlacer placerOf(Options options) {
    if (options.get(FlowOptions.STOP_AFTER) == Stage.PACK) {
      throw new InputException(
          "bookshelf.stage",
          Location.NONE,
          "a Bookshelf design has no packing apart from its placement",
          "Leave out --stop-after.");
    }
    String name = options.find(PlaceOptions.PLACER).orElse("analytic");
    return switch (name) {
      case "analytic" -> new AnalyticCellPlacer();
      case "threshold" -> new ThresholdCellPlacer();
      default ->
          throw new InputException(
              "bookshelf.placer",
              Location.NONE,
              "placer \"" + name + "\" does not place Bookshelf designs",
              "Choose analytic or threshold.");
    };
  }

  private static void warnOfIdle(RunRequest request, DiagnosticSink diagnostics) {
    List<String> idle = new ArrayList<>();
    FlowOptions.all().stream()
        .filter(option -> request.options().isSet(option) && !OBEYED.contains(option))
        .forEach(option -> idle.add(option.key()));
    Arrays.stream(InputRole.values())
        .filter(role -> request.input(role).isPresent())
        .forEach(role -> idle.add(role.key()));
    if (!request.architecture().equals(BuiltInArchitectures.DEFAULT)) {
      idle.add("arch");
    }
    if (!idle.isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              "option.idle",
              Location.NONE,
              "a Bookshelf design has no use for " + String.join(", ", idle),
              "Its own files say what the device is and which cells are fixed."));
    }
    IdleOptions.report(request, diagnostics);
  }

  /**
   * Reads a design and a placement of it.
   *
   * @throws InputException if a file is wrong, or the placement is illegal
   */
  public static CellPlacement check(
      RunRequest request, Path placementFile, DiagnosticSink diagnostics) {
    warnOfIdle(request.withoutInput(InputRole.PLACEMENT), diagnostics);
    CellDesign design = BookshelfReader.read(request.circuits().get(0));
    CellPlacementFile file = new CellPlacementFile(placementFile, design.cells());
    CellPlacement placement = new CellPlacement(design, file.slots());
    List<Diagnostic> faults = new ArrayList<>(SliceCheck.check(placement, file::locationOf));
    List<Diagnostic> stricter = SliceCheck.ofDrivenFlipFlops(placement, file::locationOf);
    if (request.options().get(STRICT)) {
      faults.addAll(stricter);
    } else if (!stricter.isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              stricter.get(0).code(),
              stricter.get(0).location(),
              stricter.get(0).cause(),
              "The contest allows that. Set "
                  + STRICT.key()
                  + "=on to list all such cells as errors."));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return placement;
  }
}
