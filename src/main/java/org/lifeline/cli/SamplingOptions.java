package org.lifeline.cli;

import org.jspecify.annotations.Nullable;
import org.lifeline.model.config.Setting;
import org.lifeline.study.project.Study;
import picocli.CommandLine.Option;

/** The options that override how a config samples. */
final class SamplingOptions {
    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = OptionConverters.Count.class,
            description = "Samples at each intensity or event.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed.")
    @Nullable
    Long seed;

    Study applied(Study study) {
        return study.with(Setting.HAZARD_NUM_SAMPLES, samples).with(Setting.RANDOM_SEED, seed);
    }
}
