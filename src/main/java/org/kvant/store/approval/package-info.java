/** Requests for a second admin's approval. */
package org.kvant.store.approval;
