/** Signing in, one's own account, and the admin's pages for firms, users and the audit log. */
package org.kvant.web.access;
