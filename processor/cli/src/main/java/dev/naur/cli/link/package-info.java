/**
 * A step of the build, which is left out of the jar. The JVM links each lambda and each method of a
 * record on first use, by writing classes for it, and that takes longer than a small parse. This
 * step puts plain calls in their place.
 */
package dev.naur.cli.link;
