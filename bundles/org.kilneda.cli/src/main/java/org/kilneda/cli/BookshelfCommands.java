package org.kilneda.cli;

import java.nio.file.Path;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.bookshelf.SiteMap;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.BookshelfFolder;
import org.kilneda.flow.BookshelfResult;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.SummaryLines;

/** What {@code kiln run} and {@code kiln check} do with a Bookshelf design. */
final class BookshelfCommands {
  private BookshelfCommands() {}

  static void run(RunRequest request, Path out, Terminal terminal) {
    BookshelfFolder folder = new BookshelfFolder(out, request);
    BookshelfResult result = Bookshelf.place(request, terminal.progress(), terminal);
    folder.write(result);
    terminal.summarise(
        request.name()
            + " is placed. A Bookshelf design has no routing graph, so the run ends here.");
    SummaryLines printer = new SummaryLines(terminal::summarise);
    describe(result.placement(), printer);
    printer.line("time", Decimals.of(result.totalSeconds(), 2) + " s");
    printer.line("placement", BookshelfFolder.placementIn(out, request).toString());
  }

  static void check(RunRequest request, Path folder, Terminal terminal) {
    Path file =
        request.input(InputRole.PLACEMENT).orElse(BookshelfFolder.placementIn(folder, request));
    CellPlacement placement = Bookshelf.check(request, file, terminal);
    terminal.summarise("The placement of " + request.name() + " is legal.");
    SummaryLines printer = new SummaryLines(terminal::summarise);
    printer.line("placement", file.toString());
    describe(placement, printer);
  }

  private static void describe(CellPlacement placement, SummaryLines printer) {
    SiteMap map = placement.design().map();
    printer.line("device", map.width() + " x " + map.height());
    printer.line(
        "cells",
        placement.slots().size()
            + ", in "
            + placement.sliceCount()
            + (placement.sliceCount() == 1 ? " slice" : " slices"));
    printer.line("half-perimeter", Long.toString(placement.halfPerimeter()));
  }
}
