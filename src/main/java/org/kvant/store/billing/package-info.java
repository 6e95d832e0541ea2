/** Legal details, VAT, and what became of each statement after its issue. */
package org.kvant.store.billing;
