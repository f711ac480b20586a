package dev.crcsmith.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH for a point the first time that it is asked for, so that rivals run back to back. */
final class Measurements {
  private static final TimeValue ITERATION = TimeValue.milliseconds(120);

  private final Map<Point, RunResult> results = new HashMap<>();

  /** The throughput of the best iteration, in GB/s: noise only ever slows one down. */
  double speed(Point point) {
    return callsPerSecond(result(point)) * point.size() / 1e9;
  }

  /** The bytes allocated by a call, on average. */
  double allocation(Point point) {
    return requireNonNull(result(point).getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }

  static double callsPerSecond(RunResult result) {
    return result.getPrimaryResult().getStatistics().getMax();
  }

  static ChainedOptionsBuilder options(String benchmark) {
    return new OptionsBuilder()
        .include(benchmark)
        .forks(1)
        .warmupIterations(6)
        .warmupTime(ITERATION)
        .measurementIterations(5)
        .measurementTime(ITERATION)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  private RunResult result(Point point) {
    return results.computeIfAbsent(point, Measurements::measure);
  }

  private static RunResult measure(Point point) {
    ChainedOptionsBuilder options =
        options(CrcBenchmark.class.getName())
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
    RunResult result = run(options);
    System.err.printf(
        Locale.ROOT, "%s: %.2f GB/s%n", point, callsPerSecond(result) * point.size() / 1e9);
    return result;
  }
}
