package org.lifeline.report;

import java.util.List;
import org.lifeline.analysis.retrofit.RetrofitChoice;
import org.lifeline.analysis.retrofit.RetrofitStatements;
import org.lifeline.analysis.retrofit.RetrofitTables;
import org.lifeline.figure.chart.RetrofitFigures;
import org.lifeline.model.value.Names;
import org.lifeline.report.findings.Wording;

/** The best use of the study's budget, whether it pays, and what other budgets would buy. */
final class RetrofitChapter extends Chapter {
    static final String OPTIONS = "retrofit-options";

    private static final int MOST_OPTIONS = 30;

    RetrofitChapter(ReportContent content, ReportOutline outline) {
        super(content, outline);
    }

    /** For the first page. */
    static List<String> findings(ReportContent.PricedRetrofit found) {
        RetrofitStatements words = new RetrofitStatements(found.choice(), Wording::quoted);
        return List.of(Names.paragraph(words.recommendation(), words.effect(), words.worth(), words.limit()));
    }

    @Override
    void write() {
        content.retrofit.ifPresent(found -> {
            RetrofitChoice choice = found.choice();
            RetrofitStatements statements = new RetrofitStatements(choice, Wording::quoted);
            ReportFigure budgets = ReportFigure.of(content.pictures.styles, RetrofitFigures.frontier(choice));
            outline.text(Text.of(findings(found).get(0)).referring(" See ", List.of(OPTIONS, budgets.name()), "."));
            String doubts = Names.paragraph(
                    statements.breakEven(),
                    found.robustness().map(statements::robustness).orElse(""));
            if (!doubts.isEmpty()) {
                outline.text(doubts);
            }
            leading(OPTIONS, "The options, and what each is worth.", RetrofitTables.options(choice), MOST_OPTIONS);
            boolean strengthens = choice.sets().options().stream()
                    .anyMatch(option -> option.description().contains("medians"));
            outline.text(Names.paragraph(
                    strengthens
                            ? "A factor on the medians lets equipment withstand that many times the intensity."
                            : "",
                    RetrofitTables.optionsKey(choice),
                    statements.method()));
            picture(budgets);
        });
    }
}
