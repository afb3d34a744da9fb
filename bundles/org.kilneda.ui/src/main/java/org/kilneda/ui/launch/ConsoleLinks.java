package org.kilneda.ui.launch;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.kilneda.core.diagnostic.Location;

/**
 * Makes a link of every file that a run names, with its line if it has one. Paths may hold spaces
 * and commas, so it is the disk that says where one ends.
 */
public final class ConsoleLinks implements IConsoleLineTracker {
  /** The run's command line is there to be selected and copied, which links would hinder. */
  private static final Pattern COMMAND = Pattern.compile("kiln [a-z]+ ");

  private static final Pattern START = Pattern.compile("(?<![^ \"'(])[^ \"'(]");
  private static final Pattern END = Pattern.compile(":(?<line>\\d{1,9})|(?=[ \"'),.:;]|$)");

  private IConsole console;

  /** A place, and where a line of the console names it. */
  private record Mention(Location place, int start, int end) {}

  @Override
  public void init(IConsole value) {
    console = value;
  }

  @Override
  public void lineAppended(IRegion line) {
    try {
      String text = console.getDocument().get(line.getOffset(), line.getLength());
      if (!COMMAND.matcher(text).lookingAt()) {
        for (Mention mention : mentionsIn(text)) {
          console.addLink(
              new FileLink(mention.place(), console.getProcess().getLaunch()),
              line.getOffset() + mention.start(),
              mention.end() - mention.start());
        }
      }
    } catch (BadLocationException clearedMeanwhile) {
      // There is no line left to link.
    }
  }

  /** Finds absolute paths and, after one, the names of files beside it. */
  private static List<Mention> mentionsIn(String text) {
    List<Mention> found = new ArrayList<>();
    String folder = null;
    int from = 0;
    for (Matcher start = START.matcher(text); start.find(from); ) {
      boolean isAbsolute = new File(text.substring(start.start())).isAbsolute();
      Optional<Mention> mention =
          isAbsolute || folder != null
              ? longestAt(text, start.start(), isAbsolute ? null : folder)
              : Optional.empty();
      from = mention.map(Mention::end).orElse(start.end());
      if (mention.isPresent()) {
        found.add(mention.get());
        folder = new File(mention.get().place().file()).getParent();
      }
    }
    return found;
  }

  /** Returns the longest path of a file at an offset. Beside another, it is one word with a dot. */
  private static Optional<Mention> longestAt(String text, int start, String folder) {
    Optional<Mention> longest = Optional.empty();
    for (Matcher end = END.matcher(text).region(start + 1, text.length()); end.find(); ) {
      String path = text.substring(start, end.start());
      if (folder != null && path.contains(" ")) {
        break;
      }
      File file = new File(folder, path);
      if ((folder == null || path.contains(".")) && file.isFile()) {
        int line = end.group("line") == null ? 0 : Integer.parseInt(end.group("line"));
        longest = Optional.of(new Mention(new Location(file.getPath(), line), start, end.end()));
      }
    }
    return longest;
  }

  @Override
  public void dispose() {
    console = null;
  }
}
