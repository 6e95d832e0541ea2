/** Firms, users and the ways they prove who they are. */
package org.kvant.service.access;
