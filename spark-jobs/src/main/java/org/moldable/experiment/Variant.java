package org.moldable.experiment;

import java.io.Serializable;

/** An algorithm with an ε. Each instance gets one row for each variant. */
public record Variant(String algorithm, double epsilon) implements Serializable {}
