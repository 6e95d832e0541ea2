/** A user's notifications, and the choice of them. */
@NullMarked
package org.kvant.web.notice;

import org.jspecify.annotations.NullMarked;
