/** Keeps the stored measurements equal to what the accepted uploads and the exchange's data give. */
package org.kvant.service.measure;
