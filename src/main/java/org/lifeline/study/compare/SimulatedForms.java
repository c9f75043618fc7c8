package org.lifeline.study.compare;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lifeline.engine.Progress;
import org.lifeline.model.config.Setting;
import org.lifeline.study.project.Job;

/** Remembers the forms that were simulated last, so that comparing again simulates only those that have changed. */
public final class SimulatedForms {
    private static final int KEPT = 12;

    private record Known(Job job, CommonTerms terms, String siteFile, Responses responses) {}

    private final Deque<Known> newestFirst = new ArrayDeque<>();

    synchronized Responses of(Job job, CommonTerms terms, Progress progress) {
        Job base = terms.base();
        String siteFile = stampOfSiteFile(job);
        Known found = newestFirst.stream()
                .filter(known -> known.job().facility().equals(job.facility())
                        && hasSameSettings(known.job(), job)
                        && known.siteFile().equals(siteFile)
                        && known.terms().basis() == terms.basis()
                        && known.terms().outcomes() == terms.outcomes()
                        && hasSameSettings(known.terms().base(), base)
                        // The numbers of groups and of the risk's samples follow the size of the base.
                        && known.terms().base().facility().components().size()
                                == base.facility().components().size())
                .findFirst()
                .orElseGet(() -> new Known(job, terms, siteFile, new Responses(job, terms, progress)));
        newestFirst.remove(found);
        newestFirst.addFirst(found);
        if (newestFirst.size() > KEPT) {
            newestFirst.removeLast();
        }
        return found.responses();
    }

    private static boolean hasSameSettings(Job one, Job other) {
        return one.project().equals(other.project())
                && one.scenario().equals(other.scenario())
                && one.hazard().hasSameIntensities(other.hazard());
    }

    /** The site's hazard curve is in a file that another program may change. */
    private static String stampOfSiteFile(Job job) {
        return job.scenario()
                .text(Setting.RISK_HAZARD_CURVE_FILE)
                .flatMap(job.project()::inputFile)
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .orElse("");
    }
}
