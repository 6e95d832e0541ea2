package org.kvant.program;

import java.math.BigDecimal;

/**
 * Only met instruments of met dates earn, and only in a met month.
 *
 * @param day the share of all the program's instruments that makes a date met
 * @param month the share of the participant's dates that makes the month rendered
 */
public record Quorum(String clause, BigDecimal day, BigDecimal month) {}
