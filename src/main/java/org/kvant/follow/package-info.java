/** The firm's side of a stream: tails a log and sends it to a portal. */
@NullMarked
package org.kvant.follow;

import org.jspecify.annotations.NullMarked;
