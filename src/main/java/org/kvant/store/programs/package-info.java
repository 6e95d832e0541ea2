/** Programs' versions and drafts, confirmed readings, and the open interest that ratings take. */
package org.kvant.store.programs;
