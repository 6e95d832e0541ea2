/** Months calculated from the stored measurements, and kept until something under them changes. */
package org.kvant.service.result;
