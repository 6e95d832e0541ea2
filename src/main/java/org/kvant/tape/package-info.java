/**
 * The binary form of a parsed file: tracks of delta-coded rows, one per file, date, contract and kind, followed by an
 * index. It lets the replay read one contract's day, in order, without parsing text again.
 */
package org.kvant.tape;
