/** The markup that the flow's reports and pictures share, and no other bundle needs. */
package org.kilneda.flow.internal;
