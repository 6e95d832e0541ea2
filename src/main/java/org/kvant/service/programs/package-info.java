/** Reading programs and a date's obligations, and changing a program: drafts, their impact, publishing, withdrawal. */
package org.kvant.service.programs;
