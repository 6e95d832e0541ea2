/** The record of who did what and when. Triggers keep it append-only. */
package org.kvant.store.audit;
