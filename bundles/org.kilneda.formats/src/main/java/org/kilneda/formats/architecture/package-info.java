/** VTR's architecture XML, and the architectures that are built into Kiln. */
package org.kilneda.formats.architecture;
