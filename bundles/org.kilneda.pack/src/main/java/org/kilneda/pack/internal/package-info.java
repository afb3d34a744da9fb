/** The packer's parts. */
package org.kilneda.pack.internal;
