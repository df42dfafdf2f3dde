/** The entry points of the R and Python packages. They translate to the API and compute nothing. */
package org.noncross.bridge;
