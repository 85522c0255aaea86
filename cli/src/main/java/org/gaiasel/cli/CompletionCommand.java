package org.gaiasel.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that makes bash or zsh complete gaiasel's commands.",
        footer = "%nPut this in ~/.bashrc or ~/.zshrc:%n  source <(gaiasel completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        System.out.print(AutoComplete.bash("gaiasel", command.root().commandLine()));
    }
}
