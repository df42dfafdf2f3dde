/**
 * What every call needs around its work: threads, progress and cancelling, the heap, and the errors
 * for bad input.
 */
package org.noncross.runtime;
