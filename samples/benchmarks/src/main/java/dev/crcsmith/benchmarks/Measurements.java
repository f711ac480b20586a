package dev.crcsmith.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs JMH for a point the first time in a round that it is asked for, so that rivals run back to
 * back. It keeps the best iteration of all rounds: noise only ever slows one down.
 */
final class Measurements {
  private static final TimeValue WARM_UP = TimeValue.milliseconds(120);

  private final Map<Object, RunResult> best = new HashMap<>();
  private final Set<Object> inThisRound = new HashSet<>();

  /** A shared machine is slow for seconds on end, so every point gets a later chance too. */
  void startRound() {
    inThisRound.clear();
  }

  /** The throughput in GB/s. */
  double speed(Point point) {
    return callsPerSecond(result(point)) * point.size() / 1e9;
  }

  /** The bytes allocated by a call, on average. */
  double allocation(Point point) {
    return requireNonNull(result(point).getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }

  /** The nRF24 frames decoded in a second. */
  double frames(int payload) {
    return callsPerSecond(
        result(
            "nRF24 payload " + payload,
            options(EsbBenchmark.class)
                .param("payload", Integer.toString(payload))
                .warmupIterations(15)));
  }

  private RunResult result(Point point) {
    ChainedOptionsBuilder options =
        options(CrcBenchmark.class)
            .param("subject", point.subject().name())
            .param("contestant", point.contestant().name())
            .param("size", Integer.toString(point.size()))
            .addProfiler(GCProfiler.class);
    if (point.contestant() == Contestant.VECTOR) {
      // Vector code takes the JIT longer.
      options.jvmArgsAppend("--add-modules=jdk.incubator.vector").warmupIterations(30);
    } else if (point.size() >= 4 * Point.KIB && point.contestant() != Contestant.SNKSOFT) {
      options.warmupIterations(9);
    }
    return result(point, options);
  }

  private RunResult result(Object key, ChainedOptionsBuilder options) {
    if (inThisRound.add(key)) {
      RunResult result = run(options);
      System.err.printf(Locale.ROOT, "%s: %.0f calls/s%n", key, callsPerSecond(result));
      best.merge(
          key,
          result,
          BinaryOperator.maxBy(Comparator.comparingDouble(Measurements::callsPerSecond)));
    }
    return requireNonNull(best.get(key));
  }

  private static double callsPerSecond(RunResult result) {
    return result.getPrimaryResult().getStatistics().getMax();
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .forks(1)
        .warmupIterations(6)
        .warmupTime(WARM_UP)
        .measurementIterations(15)
        .measurementTime(TimeValue.milliseconds(40))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
