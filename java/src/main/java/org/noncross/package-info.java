/**
 * Exact boundary-crossing probabilities of order statistics. Start at {@link
 * org.noncross.Noncross}.
 *
 * <p>This package is the whole public API. Its subpackages are internal and change without notice.
 */
package org.noncross;
