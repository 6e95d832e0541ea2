/** The command line. A command loads only what it needs, for {@code evaluate} is timed as a whole process. */
package org.kvant.cli;
