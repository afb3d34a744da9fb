/** A run's timing: its checks, its variation, and the weights that the stages optimise. */
package org.kilneda.flow.internal.timing;
