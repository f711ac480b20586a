package dev.crcsmith.processor.diagnose;

/**
 * The place of one value in a declaration.
 *
 * @param example the index of the example that holds it, or -1
 */
public record Site(Part part, int example) {
  public static Site of(Part part) {
    return new Site(part, -1);
  }

  @Override
  public String toString() {
    return example < 0 ? part.toString() : part + " of example " + (example + 1);
  }
}
