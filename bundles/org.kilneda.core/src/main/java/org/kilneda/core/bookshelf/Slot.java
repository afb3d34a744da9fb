package org.kilneda.core.bookshelf;

/** The position of one cell: a site, and one of that site's slots for the cell's resource. */
public record Slot(int x, int y, int index) {}
