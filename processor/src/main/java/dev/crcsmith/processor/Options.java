package dev.crcsmith.processor;

import dev.crcsmith.processor.model.Text;
import dev.crcsmith.processor.plan.Platform;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.tools.Diagnostic;

/** Reads the compiler's options. */
final class Options {
  static final String VECTOR = "crcsmith.vector";

  private Options() {}

  /** What generated code may use. A bad option is reported as an error. */
  static Platform platform(ProcessingEnvironment environment) {
    boolean java8 = environment.getSourceVersion().compareTo(SourceVersion.RELEASE_8) <= 0;
    Map<String, String> options = environment.getOptions();
    // A bare -Acrcsmith.vector has the value null.
    String vector =
        options.containsKey(VECTOR) ? Objects.toString(options.get(VECTOR), "true") : "false";
    if (vector.equalsIgnoreCase("true")) {
      if (!java8
          && environment.getElementUtils().getTypeElement("jdk.incubator.vector.ByteVector")
              != null) {
        return Platform.VECTOR_API;
      }
      error(
          environment,
          "=true needs the Vector API. Compile for release 17 or later with --add-modules"
              + " jdk.incubator.vector (in a named module, also write \"requires static"
              + " jdk.incubator.vector\"), or drop the option.");
    } else if (!vector.equalsIgnoreCase("false")) {
      error(environment, " is " + Text.quote(vector) + ", and must be true or false.");
    }
    return java8 ? Platform.JAVA_8 : Platform.JAVA_9;
  }

  private static void error(ProcessingEnvironment environment, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, "-A" + VECTOR + message);
  }
}
