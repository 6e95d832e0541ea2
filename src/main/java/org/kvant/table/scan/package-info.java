/**
 * The hot path: an order log's bytes straight to longs, on two threads, with no allocation per row. It decides nothing
 * itself. Any row that is not plain, and the first sight of any word, goes to the general reader.
 */
package org.kvant.table.scan;
