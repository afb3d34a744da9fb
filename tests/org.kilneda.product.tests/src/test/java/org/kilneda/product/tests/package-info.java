/** Tests of Kiln as it is installed. */
package org.kilneda.product.tests;
