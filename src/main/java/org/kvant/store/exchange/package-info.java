/** What the exchange publishes and decides. Change it through {@code ExchangeChanges}, so that results follow. */
package org.kvant.store.exchange;
