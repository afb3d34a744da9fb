package org.kilneda.core.bookshelf;

/** A site, and one of the places that it has for a resource. */
public record Slot(int x, int y, int index) {}
