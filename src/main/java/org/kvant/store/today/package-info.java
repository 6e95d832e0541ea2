/** Streams: their rows in the database and their bytes on disk. */
@NullMarked
package org.kvant.store.today;

import org.jspecify.annotations.NullMarked;
