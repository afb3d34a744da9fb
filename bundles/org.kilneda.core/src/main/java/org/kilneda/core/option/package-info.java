/** Options, each declared once; help, validation and documentation are derived from that. */
package org.kilneda.core.option;
