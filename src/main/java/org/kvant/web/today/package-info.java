/** The Today page, and the API of streams and live figures. */
@NullMarked
package org.kvant.web.today;

import org.jspecify.annotations.NullMarked;
