package org.kilneda.ui.assist;

import java.util.List;
import java.util.Optional;

/**
 * A command of a script as it is written, from {@code start} up to {@code end}. It has at least one
 * word.
 */
record TclCommand(int start, int end, List<Word> words) {
  /**
   * A word, with any braces or quotes.
   *
   * @param inner the commands in its brackets, or those of the body that it is
   */
  record Word(int start, String text, List<TclCommand> inner) {
    int end() {
      return start + text.length();
    }
  }

  String name() {
    return words.get(0).text();
  }

  /** Returns the innermost of some commands that has a word at an offset. */
  static Optional<TclCommand> at(List<TclCommand> commands, int offset) {
    return commands.stream()
        .filter(command -> command.start <= offset && offset < command.end)
        .findFirst()
        .flatMap(
            command ->
                command
                    .wordAt(offset)
                    .flatMap(
                        word ->
                            word.inner().isEmpty()
                                ? Optional.of(command)
                                : at(word.inner(), offset)));
  }

  Optional<Word> wordAt(int offset) {
    return words.stream().filter(word -> word.start() <= offset && offset < word.end()).findFirst();
  }
}
