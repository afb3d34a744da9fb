/**
 * The published placers that are kept for study, each a composition of the shared parts and a few
 * of its own.
 */
package org.kilneda.place.classic;
