/** Versions of programs that are still being written. */
package org.kvant.store.programs;
