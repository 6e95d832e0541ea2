/** Makes one whole of a firm's tapes: merges tracks, drops repeated rows, and joins what only two files can tell. */
package org.kvant.tape.merge;
