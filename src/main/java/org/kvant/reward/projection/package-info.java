/**
 * Estimates where a running month will end, by playing its open obligations many times from the participant's own
 * record. The draws are seeded, so equal data gives an equal forecast. Estimates are doubles; nothing is paid by them.
 */
package org.kvant.reward.projection;
