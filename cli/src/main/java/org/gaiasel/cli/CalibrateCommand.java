package org.gaiasel.cli;

import picocli.CommandLine.Command;

@Command(
        name = "calibrate",
        description = "Fit a model of your own against a deeper survey, or check one.",
        subcommands = {CalibrateRatiosCommand.class, CalibrateFitCommand.class, CalibrateCheckCommand.class})
final class CalibrateCommand {}
