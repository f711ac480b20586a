package dev.crcsmith.processor.emit;

/**
 * The name and place of a generated class.
 *
 * @param packageName empty for the default package
 */
public record Target(String packageName, String simpleName, boolean isPublic) {
  public String qualifiedName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
