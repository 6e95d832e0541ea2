/** The exchange's checks, the doubts that they and the replay raise, and what an admin decides about them. */
@NullMarked
package org.kvant.service.trust;

import org.jspecify.annotations.NullMarked;
