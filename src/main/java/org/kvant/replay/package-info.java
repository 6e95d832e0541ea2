/**
 * Replays a firm's orders and trades against its obligations into small measurements. This is the only costly step.
 * It goes one contract at a time, and holds only the orders that are live and a batch of trades.
 */
package org.kvant.replay;
