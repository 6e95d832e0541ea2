/** Who takes part in which program: the admin's enrolments, firms' applications, and the admission rules for both. */
package org.kvant.service.enrolment;
