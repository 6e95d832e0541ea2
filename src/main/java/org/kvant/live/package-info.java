/** A date in progress: where each obligation stands at a moment, at a cost that does not grow with the day. */
@NullMarked
package org.kvant.live;

import org.jspecify.annotations.NullMarked;
