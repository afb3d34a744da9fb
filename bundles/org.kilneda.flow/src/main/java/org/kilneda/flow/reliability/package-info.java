/** Gate-level reliability, from a user's files to a report. */
package org.kilneda.flow.reliability;
