/** The stored measurements: a row per firm and date, whatever the number of events. */
package org.kvant.store.result;
