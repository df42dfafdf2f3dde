/**
 * Users' data and distributions: checks, the passage between the data's scale and [0, 1], and the
 * atoms of a discrete or mixed null.
 */
package org.noncross.distribution;
