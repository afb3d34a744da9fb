package org.kilneda.formats.internal.tcl;

import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;

/** A word of a parsed command, or a part of one, before substitution gives it a value. */
sealed interface Word {
  /** A command's name and its arguments. */
  record Command(List<Word> words, Location location) {}

  /** A word without substitutions. */
  record Literal(TclValue value) implements Word {}

  /** A variable, by a name that may have an array's index in it. */
  record Variable(Word name, Location location) implements Word {}

  /** A script in brackets. */
  record Brackets(List<Command> script) implements Word {}

  /** Several parts with nothing between them. */
  record Joined(List<Word> parts) implements Word {}

  /** A list after <code>{*}</code>, each of whose elements becomes a word. */
  record Expanded(Word list) implements Word {}

  /** Text that could not be parsed. It is an error only once it is reached. */
  record Malformed(Diagnostic fault) implements Word {}
}
