/**
 * Whose word each figure rests on: the exchange's checks, doubts, and what they are worth. A worth is the month
 * calculated again without the thing doubted, by the same code that pays.
 */
@NullMarked
package org.kvant.trust;

import org.jspecify.annotations.NullMarked;
