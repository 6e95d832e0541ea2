/** Tables of typed cells, written as CSV or XLSX so that no user's text can act as a formula. */
package org.kvant.export;
