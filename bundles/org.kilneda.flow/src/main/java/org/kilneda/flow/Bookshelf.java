package org.kilneda.flow;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.StepLoop;
import org.kilneda.flow.internal.steps.Keys;
import org.kilneda.flow.internal.steps.Steps;
import org.kilneda.formats.bookshelf.BookshelfReader;
import org.kilneda.formats.bookshelf.CellPlacementFile;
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
    RunState done = new Runner(progress, diagnostics).perform(Steps.OF_BOOKSHELF, request);
    CellPlacer.Result placed = done.get(Keys.CELL_PLACEMENT);
    return new BookshelfResult(
        placed.placement(),
        placed.moves(),
        placed.figures(),
        done.get(StepLoop.SECONDS).get(Stage.PLACE),
        done.get(StepLoop.TOTAL_SECONDS));
  }

  static InputException unsupported(RunRequest request, String cause) {
    return new InputException(
        "bookshelf.unsupported",
        Location.of(request.circuits().get(0)),
        cause,
        "Give its .aux file to \"kiln run\", \"kiln check\" or \"kiln sweep\".");
  }

  /**
   * Reads a design and a placement of it.
   *
   * @throws InputException if a file is wrong, or the placement is illegal
   */
  public static CellPlacement check(
      RunRequest request, Path placementFile, DiagnosticSink diagnostics) {
    new RequestPlan(request.withoutInput(InputRole.PLACEMENT))
        .warnings()
        .forEach(diagnostics::report);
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
