/** The compact record of a result that an incremental run starts from. */
package org.kilneda.formats.state;
