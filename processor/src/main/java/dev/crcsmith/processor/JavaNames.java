package dev.crcsmith.processor;

import dev.crcsmith.processor.model.Text;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Checks names that go into generated source. */
public final class JavaNames {
  /** Legal identifiers that may not name a type, or that would hide the JDK's packages. */
  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits", "java", "jdk");

  private JavaNames() {}

  /** Why this cannot name a class, if it cannot. */
  public static Optional<String> classProblem(String name) {
    if (name.contains(".")) {
      return Optional.of(
          "name "
              + Text.quote(name)
              + " has a dot. Give the simple name alone: the package is not part of it.");
    }
    if (SourceVersion.isKeyword(name) || RESTRICTED.contains(name)) {
      return Optional.of(
          "name "
              + Text.quote(name)
              + " is reserved in Java. Choose another, such as \"FrameCrc\".");
    }
    return isPlainName(name)
        ? Optional.empty()
        : Optional.of(
            "name "
                + Text.quote(name)
                + " is not a Java identifier. Use letters and digits, as in \"FrameCrc\".");
  }

  /** Whether this is a name, with or without dots, that reads in source as it does here. */
  public static boolean isPlainName(String name) {
    return SourceVersion.isName(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }
}
