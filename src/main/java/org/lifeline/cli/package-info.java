/**
 * The {@code lifeline} command. Each subcommand is a picocli class that reads its options, calls a use case in
 * {@code study} and prints the result. Read {@link org.lifeline.cli.LifelineCommand} first.
 */
package org.lifeline.cli;
