package org.moldable.knapsack;

/**
 * An item of a knapsack in which some items can be compressed. Equal items are of one type.
 *
 * @param size its size, which is positive
 * @param profit its profit
 * @param compressible whether it may take up slightly less than its size
 */
public record Item(int size, double profit, boolean compressible) {}
