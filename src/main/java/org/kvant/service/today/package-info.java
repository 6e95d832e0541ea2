/** Takes growing logs, and keeps each firm's running day up to date with them. */
@NullMarked
package org.kvant.service.today;

import org.jspecify.annotations.NullMarked;
