package org.kilneda.ui.assist;

import java.util.Collection;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kilneda.ui.Icons;

/**
 * Something that content assist can insert.
 *
 * @param spelling turns the name into the text to insert, quoted as the language needs
 */
record Candidate(String name, Icons icon, String help, UnaryOperator<String> spelling) {
  /** Returns candidates that differ only by their names. */
  static Stream<Candidate> of(
      Collection<String> names, Icons icon, String help, UnaryOperator<String> spelling) {
    return names.stream().map(name -> new Candidate(name, icon, help, spelling));
  }
}
