/** Final statements with their documents, and disputes: what must stay as it was written. */
package org.kvant.store.monthend;
