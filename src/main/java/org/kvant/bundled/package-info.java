/** What ships inside the jar, the programs and the calendar, and program files in a folder. */
package org.kvant.bundled;
