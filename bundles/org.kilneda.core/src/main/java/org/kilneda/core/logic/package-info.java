/** What the LUTs of a circuit compute, and in which order they can be evaluated. */
package org.kilneda.core.logic;
