/** Use cases. Each takes the {@link org.kvant.service.Actor} who asks, and checks its permission here, below the web. */
package org.kvant.service;
