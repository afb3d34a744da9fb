package org.kilneda.ui.assist;

import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What can replace the text from {@code start} up to {@code end}.
 *
 * @param typed what the user has written of the name, without its quoting
 */
record Completion(int start, int end, String typed, Supplier<Stream<Candidate>> candidates) {}
