/**
 * How a file was saved, apart from what it says: compression, encoding, separators, and the spelling of numbers and
 * dates. Every reader sees only rows of cells, so each of these is dealt with once.
 */
package org.kvant.input;
