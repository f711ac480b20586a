package dev.crcsmith.benchmarks;

import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One CRC of one array. Each point has a JVM of its own, so the call below is inlined. */
@State(Scope.Thread)
public class CrcBenchmark {
  @Param({"XMODEM", "BLE", "BZIP2", "NVME"})
  public Subject subject = Subject.XMODEM;

  @Param({"BITWISE", "TABLE", "COMPUTE", "SNKSOFT"})
  public Contestant contestant = Contestant.COMPUTE;

  @Param("1048576")
  public int size;

  private LongSupplier task = () -> 0;

  @Setup
  public void prepare() {
    Point point = new Point(subject, contestant, size);
    // Checked in the JVM that is measured, whose flags decide which kernel runs.
    if (point.value() != point.by(Contestant.SNKSOFT).value()) {
      throw new IllegalStateException(point + " disagrees with snksoft");
    }
    task = point.task();
  }

  @Benchmark
  public long crc() {
    return task.getAsLong();
  }
}
