package dev.crcsmith.xmodem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crcsmith.serial.Line;
import dev.crcsmith.testing.Mutations;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our sender against our receiver, in real time. */
@Execution(ExecutionMode.CONCURRENT)
class NoisyLineTest {
  private static final Xmodem XMODEM =
      new Xmodem().withTimeout(Duration.ofMillis(150)).withCheck(Xmodem.Check.CRC);

  /** One end of a line that drops, corrupts and repeats one byte in {@code odds}. */
  private record Noisy(
      BlockingQueue<Integer> in, BlockingQueue<Integer> out, Random random, int odds)
      implements Line {
    @Override
    public int read(Duration timeout) throws IOException {
      try {
        return Objects.requireNonNullElse(
            in.poll(timeout.toNanos(), TimeUnit.NANOSECONDS), TIMED_OUT);
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
    }

    @Override
    public void write(byte[] bytes) {
      for (byte b : bytes) {
        switch (odds == 0 ? -1 : random.nextInt(3 * odds)) {
          case 0 -> {}
          case 1 -> out.add(random.nextInt(256));
          case 2 -> out.addAll(List.of(b & 0xFF, b & 0xFF));
          default -> out.add(b & 0xFF);
        }
      }
    }

    @Override
    public void close() {}
  }

  /** Whether both ends reported success; asserts that an end which did was right to. */
  private static boolean transfer(
      int seed, int dataOdds, int answerOdds, LongConsumer whileReceiving) throws Exception {
    byte[] data = Mutations.randomBytes(new Random(seed), 3000);
    BlockingQueue<Integer> forth = new LinkedBlockingQueue<>();
    BlockingQueue<Integer> back = new LinkedBlockingQueue<>();
    Line senders = new Noisy(back, forth, new Random(seed), dataOdds);
    FutureTask<Long> sending =
        new FutureTask<>(
            () -> XMODEM.with1k(seed % 4 == 0).send(senders, new ByteArrayInputStream(data)));
    new Thread(sending).start();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      XMODEM
          .withProgress(whileReceiving)
          .receive(new Noisy(forth, back, new Random(~seed), answerOdds), file);
      assertThat(file.toByteArray()).hasSize(3072).startsWith(data);
      sending.get();
      return true;
    } catch (XmodemException | ExecutionException failure) {
      assertThat(failure instanceof XmodemException ? failure : failure.getCause())
          .isInstanceOf(XmodemException.class);
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aTransferIsIntactOrReportsFailure(int group) throws Exception {
    int intact = 0;
    for (int seed = 6 * group; seed < 6 * group + 6; seed++) {
      intact +=
          transfer(seed, seed % 3 == 0 ? 150 : 1500, seed % 2 == 0 ? 8 : 40, bytes -> {}) ? 1 : 0;
    }
    assertThat(intact).as("giving up every time would be too easy").isPositive();
  }

  @Test
  void aReceiverMayBeSlowWhileItWritesFlash() throws Exception {
    assertThat(transfer(1, 0, 0, bytes -> LockSupport.parkNanos(bytes == 256 ? 200_000_000 : 0)))
        .isTrue();
  }

  @Test
  void interruptionCancels() {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    Thread.currentThread().interrupt();
    assertThatThrownBy(
            () ->
                XMODEM.send(
                    Line.of(InputStream.nullInputStream(), sent), InputStream.nullInputStream()))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(sent.toByteArray()).startsWith(Wire.CAN, Wire.CAN);
  }
}
