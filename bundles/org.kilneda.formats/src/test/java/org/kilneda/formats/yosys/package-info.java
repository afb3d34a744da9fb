/** Tests of the files that go to Yosys. */
package org.kilneda.formats.yosys;
