/** The only connections that a portal opens to its users: mail, and webhooks with the rule of where they may go. */
@NullMarked
package org.kvant.outgoing;

import org.jspecify.annotations.NullMarked;
