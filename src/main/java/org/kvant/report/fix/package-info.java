/** FIX 4.4 message logs: the derivatives market's FIX Gate and Drop Copy, and the stock market's gateway. */
package org.kvant.report.fix;
