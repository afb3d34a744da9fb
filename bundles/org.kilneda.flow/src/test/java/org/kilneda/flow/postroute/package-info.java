/** Tests that simulate post-route netlists with Icarus Verilog. */
package org.kilneda.flow.postroute;
