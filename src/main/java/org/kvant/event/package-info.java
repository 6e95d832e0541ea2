/** What a firm's reports say, whatever their format: the boundary between the readers and the replay. */
package org.kvant.event;
