package org.gaiasel.cli.calibrate;

import picocli.CommandLine.Command;

@Command(
        name = "calibrate",
        description = "Fit a model of your own against a deeper survey, or check one.",
        subcommands = {CalibrateRatiosCommand.class, CalibrateFitCommand.class, CalibrateCheckCommand.class})
public final class CalibrateCommand {}
