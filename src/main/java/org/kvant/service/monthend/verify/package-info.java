/** Proves that the stored files are intact, and that they still give what the final statements say. */
package org.kvant.service.monthend.verify;
