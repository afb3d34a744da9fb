package org.kilneda.flow.picture;

/** One entry of a legend. */
public record Key(int colour, String label) {}
