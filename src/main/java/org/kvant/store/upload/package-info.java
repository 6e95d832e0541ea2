/** Uploaded files, whole and compressed on disk, and the rows that say what became of them. */
package org.kvant.store.upload;
