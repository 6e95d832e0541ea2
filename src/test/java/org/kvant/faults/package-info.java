/** The built jar as a process, killed or starved of disk. */
package org.kvant.faults;
