/** A firm's objections to single obligations, and what the exchange decides about them. */
package org.kvant.service.monthend.dispute;
