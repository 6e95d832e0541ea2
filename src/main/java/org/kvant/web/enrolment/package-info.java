/** The pages on which admins enrol participants and answer applications, and on which a firm applies. */
package org.kvant.web.enrolment;
