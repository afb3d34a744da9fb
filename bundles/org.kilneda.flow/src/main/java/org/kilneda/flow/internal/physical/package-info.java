/** What joins packing to placement: a run's directives, and packing that knows positions. */
package org.kilneda.flow.internal.physical;
