/**
 * Background work. The queue is our own, not a scheduler library's, because jobs must join the caller's SQLite
 * transaction, run one at a time per firm, and resume at once after a crash.
 */
package org.kvant.service.job;
