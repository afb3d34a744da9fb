/** Tests of the partitioner against brute force and graphs with known cuts. */
package org.kilneda.partition;
