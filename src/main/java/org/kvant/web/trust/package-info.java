/** The pages and API routes of checks, doubts and rulings. */
@NullMarked
package org.kvant.web.trust;

import org.jspecify.annotations.NullMarked;
