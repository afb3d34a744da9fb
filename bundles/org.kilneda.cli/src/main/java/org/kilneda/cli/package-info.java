/** The {@code kiln} program: its commands, and how they talk to a shell. */
package org.kilneda.cli;
