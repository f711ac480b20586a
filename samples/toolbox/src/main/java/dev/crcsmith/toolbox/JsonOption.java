package dev.crcsmith.toolbox;

import picocli.CommandLine.Option;

/** The option that every command with results shares. */
final class JsonOption {
  @Option(names = "--json", description = "Print JSON Lines in place of text.")
  boolean on;
}
