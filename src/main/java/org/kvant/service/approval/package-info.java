/** A second admin's approval of publishing, adjusting and closing. */
package org.kvant.service.approval;
