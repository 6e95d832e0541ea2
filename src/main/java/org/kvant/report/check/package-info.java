/** Reads what an exchange can give in place of its logs: its own measure of presence, daily volumes and anonymous trades. */
@NullMarked
package org.kvant.report.check;

import org.jspecify.annotations.NullMarked;
