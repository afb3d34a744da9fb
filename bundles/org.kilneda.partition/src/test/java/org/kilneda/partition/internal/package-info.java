/** Tests of the parts of a bisection. */
package org.kilneda.partition.internal;
