package org.kilneda.formats.internal.tcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/**
 * The errors of one file's commands. The use of a variable whose {@code set} has failed is left
 * out, since it would only bury the cause.
 */
final class FileErrors {
  private static final int MAX_ERRORS = 100;

  private final List<Diagnostic> errors = new ArrayList<>();

  /** The variables whose {@code set} has failed, in this file or in another of the script. */
  private final Set<String> failedVariables;

  FileErrors(Set<String> failedVariables) {
    this.failedVariables = failedVariables;
  }

  void add(Word.Command failed, InputException fault) {
    for (Diagnostic error : fault.diagnostics()) {
      // The first always counts, as a catch may have hidden the error that it follows from.
      if (errors.isEmpty() || !isFull() && !failedVariables.contains(error.object())) {
        errors.add(error);
      }
    }
    List<Word> words = failed.words();
    if (words.size() == 3
        && textOf(words.get(0)).equals("set")
        && !textOf(words.get(1)).isEmpty()) {
      failedVariables.add(textOf(words.get(1)));
    }
  }

  private static String textOf(Word word) {
    return word instanceof Word.Literal literal ? literal.value().text() : "";
  }

  boolean isFull() {
    return errors.size() >= MAX_ERRORS;
  }

  void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new InputException(List.copyOf(errors));
    }
  }
}
