/** Finds what users should hear of, tells each of it once, and delivers it by mail and webhook. */
@NullMarked
package org.kvant.service.notice;

import org.jspecify.annotations.NullMarked;
