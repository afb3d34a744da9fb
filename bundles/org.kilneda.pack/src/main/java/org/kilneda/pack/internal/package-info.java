/**
 * The clustering itself: the choice of seeds and of the molecules that join them, with or without
 * directives and a guiding placement.
 */
package org.kilneda.pack.internal;
