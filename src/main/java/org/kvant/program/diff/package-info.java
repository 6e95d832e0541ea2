/** A program put into words, term by term, and the difference of two versions in the same words. */
package org.kvant.program.diff;
