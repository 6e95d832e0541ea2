/** The checklist, the close that makes a month final, and the register of what it pays. */
package org.kvant.service.monthend.closing;
