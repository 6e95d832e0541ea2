/** Notifications: what each user has chosen, has been told, and has yet to be sent. */
@NullMarked
package org.kvant.store.notice;

import org.jspecify.annotations.NullMarked;
