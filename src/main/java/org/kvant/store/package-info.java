/** Everything that outlives the process: the data folder and its SQLite database. Stores are in subpackages by feature. */
package org.kvant.store;
