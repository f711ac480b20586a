package dev.crcsmith.processor.plan;

import dev.crcsmith.Crc;
import dev.crcsmith.processor.model.Model;
import dev.crcsmith.processor.model.Polynomial;
import dev.crcsmith.processor.model.Spec;
import dev.crcsmith.processor.plan.Plan.BlockFold;
import dev.crcsmith.processor.plan.Plan.ByteFold;
import dev.crcsmith.processor.plan.Plan.Folds;
import dev.crcsmith.processor.plan.Plan.Intrinsic;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Chooses kernels and thresholds. It remembers multiples, as many models share a polynomial. */
public final class Planner {
  /** What a call to a byte fold costs before any byte is read, in nanoseconds. */
  private static final double BYTE_FOLD_SETUP = 30;

  private static final double BLOCK_FOLD_SETUP = 120;

  /** Clearing and copying one byte of the window's history. */
  private static final double HISTORY_COST = 0.03;

  /** Bounds the byte folds' scratch arrays, which are as long as their input. */
  private static final int LATEST_BLOCK_FOLD = 32 * 1024;

  /** A stream that ends sooner would not repay the allocation of its window. */
  private static final int EARLIEST_STREAM_FOLD = 16 * 1024;

  private static final int WINDOW_ROOM_WORDS = 2048;
  private static final int STAGE_BYTES = 1024;

  private final Platform platform;
  private final Map<FoldKind, Map<Polynomial, Multiple>> multiples = new EnumMap<>(FoldKind.class);

  public Planner(Platform platform) {
    this.platform = platform;
  }

  public Plan plan(Spec spec) {
    if (spec.strategy() != Crc.Strategy.FASTEST) {
      return new Plan(spec, platform, Optional.empty(), Optional.empty());
    }
    Optional<Intrinsic> intrinsic = intrinsic(spec.model());
    // A CRC is the message times x^width, so factors of x in the polynomial divide it anyway.
    Polynomial polynomial = spec.model().polynomial().oddPart();
    return new Plan(
        spec,
        platform,
        intrinsic,
        intrinsic.isPresent() ? Optional.empty() : Optional.of(folds(polynomial)));
  }

  private Optional<Intrinsic> intrinsic(Model model) {
    if (model.width() != 32 || !model.reflect()) {
      return Optional.empty();
    }
    if (model.poly() == 0x04C11DB7) {
      return Optional.of(Intrinsic.CRC32);
    }
    return model.poly() == 0x1EDC6F41 && platform != Platform.JAVA_8
        ? Optional.of(Intrinsic.CRC32C)
        : Optional.empty();
  }

  private Folds folds(Polynomial polynomial) {
    Multiple blocks = multiple(polynomial, FoldKind.BLOCKS);
    Optional<ByteFold> bytes = Optional.empty();
    Optional<ByteFold> vectors = Optional.empty();
    int from = blockFoldFrom(Cost.SLICED, blocks);
    if (platform != Platform.JAVA_8) {
      ByteFold scalar = byteFold(polynomial, FoldKind.BYTES, Cost.SLICED, blocks);
      bytes = Optional.of(scalar);
      from = scalar.until();
      if (platform == Platform.VECTOR_API) {
        Cost rival = Cost.of(FoldKind.BYTES, scalar.multiple());
        vectors = Optional.of(byteFold(polynomial, FoldKind.VECTORS, rival, blocks));
      }
    }
    int depth = blocks.degree() * FoldKind.BLOCKS.unit / Long.BYTES;
    return new Folds(
        bytes,
        vectors,
        new BlockFold(
            blocks,
            from,
            Math.max(from, EARLIEST_STREAM_FOLD),
            depth,
            depth + Math.max(depth, WINDOW_ROOM_WORDS),
            STAGE_BYTES));
  }

  private ByteFold byteFold(Polynomial polynomial, FoldKind kind, Cost rival, Multiple blocks) {
    Multiple multiple = multiple(polynomial, kind);
    Cost cost = Cost.of(kind, multiple);
    int span = roundUp(multiple.degree(), kind.step);
    int from = Math.max(cost.overtakes(rival), roundUp(Math.max(Plan.SHORT, span) + kind.step, 64));
    return new ByteFold(multiple, from, kind.step, span, blockFoldFrom(cost, blocks));
  }

  /** The block fold hands its remainder to the very kernel that it competes with. */
  private static int blockFoldFrom(Cost rival, Multiple multiple) {
    int history = multiple.degree() * FoldKind.BLOCKS.unit;
    double perByte = FoldKind.BLOCKS.byteCost(multiple.taps(), multiple.smallestGap());
    double remainder =
        Math.min(rival.fixed() + history * rival.perByte(), history * FoldKind.SLICED_COST);
    double fixed = BLOCK_FOLD_SETUP + history * (perByte + HISTORY_COST) + remainder;
    return Math.max(new Cost(fixed, perByte).overtakes(rival), 2 * STAGE_BYTES);
  }

  private Multiple multiple(Polynomial polynomial, FoldKind kind) {
    Multiple multiple =
        multiples
            .computeIfAbsent(kind, StoredMultiples::read)
            .computeIfAbsent(polynomial, unknown -> MultipleSearch.find(unknown, kind, 1));
    if (!multiple.isMultipleOf(polynomial) || multiple.smallestGap() * kind.unit < kind.step) {
      throw new IllegalStateException(multiple + " cannot fold " + polynomial);
    }
    return multiple;
  }

  private static int roundUp(int value, int step) {
    return (value + step - 1) / step * step;
  }

  /** A kernel's time as a straight line over the length. */
  private record Cost(double fixed, double perByte) {
    static final Cost SLICED = new Cost(0, FoldKind.SLICED_COST);

    static Cost of(FoldKind kind, Multiple multiple) {
      return new Cost(
          BYTE_FOLD_SETUP + roundUp(multiple.degree(), kind.step) * FoldKind.SLICED_COST,
          kind.byteCost(multiple.taps(), multiple.smallestGap()));
    }

    /** The length from which this is the faster, at most {@link #LATEST_BLOCK_FOLD}. */
    int overtakes(Cost rival) {
      double gain = rival.perByte - perByte;
      double length = gain > 0 ? (fixed - rival.fixed) / gain : LATEST_BLOCK_FOLD;
      return roundUp((int) Math.max(0, Math.min(length, LATEST_BLOCK_FOLD)), 64);
    }
  }
}
