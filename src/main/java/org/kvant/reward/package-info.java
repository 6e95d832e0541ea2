/**
 * Turns measurements into misses, places and money. A month's result is a pure function of them, and each amount is
 * explained by the same pass that computes it, so pages, statements and the command line cannot disagree.
 */
package org.kvant.reward;
