/** What the exchange publishes and decides. Change it through {@code Exchanges.change}, so that results follow. */
package org.kvant.store.exchange;
