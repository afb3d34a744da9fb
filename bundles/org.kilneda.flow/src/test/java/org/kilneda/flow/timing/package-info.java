/** Tests of whole runs under timing constraints. */
package org.kilneda.flow.timing;
