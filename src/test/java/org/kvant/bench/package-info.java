/** Measurements for docs/performance.md and docs/projection.md. These are programs, not tests: see scripts/bench. */
package org.kvant.bench;
