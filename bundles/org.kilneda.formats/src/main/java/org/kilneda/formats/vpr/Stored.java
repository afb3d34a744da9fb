package org.kilneda.formats.vpr;

import org.kilneda.core.diagnostic.SourceFile;

/**
 * A result and the file that holds it, whose digest the next stage's file records.
 *
 * @param <T> the kind of result
 */
public record Stored<T>(T value, SourceFile source) {}
