/** Generates a bundle's EMF model code during the build, with no Eclipse workspace. */
package org.kilneda.emfgen;
