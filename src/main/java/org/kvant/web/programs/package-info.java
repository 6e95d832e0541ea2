/** Programs and their versions, a date's obligations, and the admin's drafts. */
package org.kvant.web.programs;
