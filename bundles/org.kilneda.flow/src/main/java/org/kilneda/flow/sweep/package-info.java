/**
 * Many runs that differ a little, each in a process of its own, and what can be said of them
 * together.
 */
package org.kilneda.flow.sweep;
