/** Worked examples on both sides of each threshold, from files in to result files out. */
package org.kvant.rules;
