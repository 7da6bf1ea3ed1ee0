/** Internal: what stands behind the results, errors, trees and limits of the API. */
@NullMarked
package dev.naur.internal.result;

import org.jspecify.annotations.NullMarked;
