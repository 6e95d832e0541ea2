/** Accounts for every row of a report: used, or ignored and why. The portal and the command line share it. */
package org.kvant.receipt;
