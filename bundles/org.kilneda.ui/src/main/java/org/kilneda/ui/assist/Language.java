package org.kilneda.ui.assist;

import java.util.List;
import java.util.Optional;

/**
 * What an editor knows of one kind of file. The text may be unfinished or wrong. Whatever needs the
 * design is asked for away from the UI thread, and may wait for it to load.
 */
interface Language {
  /**
   * Returns what can be written at an offset. It must be quick, and leave the work to the
   * completion's supplier.
   */
  Optional<Completion> complete(String text, int offset);

  /** Says what the word at an offset is, or what it matches. */
  Optional<String> explain(String text, int offset);

  List<Heading> outline(String text);
}
