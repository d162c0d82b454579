/** Generated terms of the kinds that keyword fields often hold. */
package dev.lucenecpi.benchmarks.kinds;
