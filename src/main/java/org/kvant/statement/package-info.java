/**
 * A firm's monthly statement as plain records, and its PDF and XLSX. The records are a stored format that later releases
 * must read, so they hold finished figures and texts, and nothing of the engine.
 */
package org.kvant.statement;
