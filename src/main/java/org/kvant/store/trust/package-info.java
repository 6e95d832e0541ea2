/** The exchange's checks, the rulings on doubts, and what each close found. */
@NullMarked
package org.kvant.store.trust;

import org.jspecify.annotations.NullMarked;
