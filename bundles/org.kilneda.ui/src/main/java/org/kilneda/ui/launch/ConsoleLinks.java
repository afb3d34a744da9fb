package org.kilneda.ui.launch;

import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.console.IHyperlink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.ui.Navigation;

/** Makes links of the places in diagnostics, and of the files in a run's summary. */
public final class ConsoleLinks implements IConsoleLineTracker {
  private static final Pattern PLACE =
      Pattern.compile(
          "^(?<place>(?<file>\\S.*?)(?::(?<line>\\d{1,9}))?): (?:error|warning|info): |^ "
              + " (?:timing|report) +(?<result>\\S.*)$");

  private IConsole console;

  /** Opens a line in the source editor, or a report in whatever suits it. */
  private record Link(Location place) implements IHyperlink {
    @Override
    public void linkActivated() {
      if (place.file().endsWith(".html")) {
        Program.launch(place.file());
      } else {
        Navigation.openSource(Navigation.activePage(), place);
      }
    }

    @Override
    public void linkEntered() {
      // The console changes the pointer.
    }

    @Override
    public void linkExited() {
      // The console changes the pointer back.
    }
  }

  @Override
  public void init(IConsole value) {
    console = value;
  }

  @Override
  public void lineAppended(IRegion line) {
    try {
      Matcher match = PLACE.matcher(console.getDocument().get(line.getOffset(), line.getLength()));
      if (!match.find()) {
        return;
      }
      String group = match.group("result") == null ? "place" : "result";
      String file = match.group(group.equals("place") ? "file" : group);
      int number = match.group("line") == null ? 0 : Integer.parseInt(match.group("line"));
      if (new File(file).isAbsolute()) {
        console.addLink(
            new Link(new Location(file, number)),
            line.getOffset() + match.start(group),
            match.group(group).length());
      }
    } catch (BadLocationException clearedMeanwhile) {
      // There is no line left to link.
    }
  }

  @Override
  public void dispose() {
    console = null;
  }
}
