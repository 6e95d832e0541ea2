/** The receipts of uploaded reference files, and the dates that reports span. */
package org.kvant.store.reference;
