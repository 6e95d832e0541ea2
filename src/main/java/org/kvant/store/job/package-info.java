/** The durable queue. A job is added in the transaction that calls for it, and removed in the one that completes it. */
package org.kvant.store.job;
