package org.moldable.model;

/**
 * Adjacent machines, counted from 0.
 *
 * @param first the lowest machine
 * @param last the highest machine, inclusive
 */
public record MachineRange(int first, int last) {}
