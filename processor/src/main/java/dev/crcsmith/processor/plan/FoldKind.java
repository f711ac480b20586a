package dev.crcsmith.processor.plan;

/**
 * The three ways to run a fold, each with its limits and its cost. Costs are nanoseconds on the
 * machine of docs/performance.md; only their ratios matter.
 */
enum FoldKind {
  /** Exponents count bytes, and each step is one {@code long}. */
  BYTES(1, 8, 96, 1280, 0.020, 0.0125, 6.5),
  /** Exponents count bytes, and each step is one vector of the Vector API. */
  VECTORS(1, 64, 320, 1536, 0.005, 0.0050, 8.0),
  /** Exponents count 64-byte blocks, so the taps are aligned and the JIT vectorises the loop. */
  BLOCKS(64, 64, 4, 256, 0.008, 0.0023, 3.5);

  /** The cost of a byte in the sliced kernel, which finishes every remainder. */
  static final double SLICED_COST = 0.25;

  /** Bytes to one exponent. */
  final int unit;

  /** Bytes to one step, at most. */
  final int step;

  /** The smallest gap worth searching: a load must not wait for the store it reads. */
  final int minGap;

  /** The highest degree that keeps the fold's history in the first-level cache. */
  final int maxDegree;

  private final double baseCost;
  private final double tapCost;
  private final double storeLatency;

  FoldKind(
      int unit,
      int step,
      int minGap,
      int maxDegree,
      double baseCost,
      double tapCost,
      double storeLatency) {
    this.unit = unit;
    this.step = step;
    this.minGap = minGap;
    this.maxDegree = maxDegree;
    this.baseCost = baseCost;
    this.tapCost = tapCost;
    this.storeLatency = storeLatency;
  }

  /** The cost of folding a byte: bound by the loads, or by the wait for the nearest tap. */
  double byteCost(int taps, int smallestGap) {
    return Math.max(baseCost + tapCost * taps, storeLatency / (smallestGap * unit));
  }

  /** The cost of an input of the length that this kind is for, its remainder included. */
  double typicalCost(int taps, int degree, int smallestGap) {
    double perByte = byteCost(taps, smallestGap);
    return this == BLOCKS
        ? 256 * 1024 * perByte + degree * unit * (2 * perByte + BYTES.byteCost(taps, degree * unit))
        : 4 * 1024 * perByte + degree * SLICED_COST;
  }

  double typicalCost(Multiple multiple) {
    return typicalCost(multiple.taps(), multiple.degree(), multiple.smallestGap());
  }
}
