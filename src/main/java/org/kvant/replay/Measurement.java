package org.kvant.replay;

/**
 * What a participant did about one obligation.
 *
 * @param basis see {@link org.kvant.obligation.Obligation#basis()}
 * @param tightness the mean over the quantum of {@code (limit - effective spread) / limit}, with 0 while absent
 */
public record Measurement(String basis, long presentNanos, LostTime lost, double tightness, Trading trading) {}
