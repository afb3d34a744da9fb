/** What a run is made of: steps, the state that they pass on, and the loop over them. */
package org.kilneda.flow.internal.run;
