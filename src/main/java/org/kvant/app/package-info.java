/** The one place where services and features are put together. */
package org.kvant.app;
