package dev.crcsmith.processor.plan;

/** What the generated code may use. */
public enum Platform {
  /** No {@code VarHandle} and no {@code CRC32C}. */
  JAVA_8,
  /** All of {@code java.base} since Java 9. */
  JAVA_9,
  /** Also the Vector API, where the running JVM has it. */
  VECTOR_API
}
