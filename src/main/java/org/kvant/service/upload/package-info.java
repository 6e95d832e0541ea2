/** Takes a firm's or the exchange's files, from the first byte to the receipt. */
package org.kvant.service.upload;
