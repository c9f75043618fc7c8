package org.lifeline.model.paste;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TabSeparatedTest {
    @Test
    void readsWhatExcelPutsOnTheClipboard() {
        assertThat(TabSeparated.parse("a\t\"two\nlines, \"\"quoted\"\"\"\t\r\n12\" pipe\t\"half\" open\t1,30\r\n"))
                .containsExactly(
                        List.of("a", "two\nlines, \"quoted\"", ""), List.of("12\" pipe", "\"half\" open", "1,30"));
        assertThat(TabSeparated.parse("alone")).containsExactly(List.of("alone"));
        assertThat(TabSeparated.parse("")).isEmpty();
    }

    @Test
    void textCannotRunAsAFormulaWhereItIsPasted() {
        assertThat(TabSeparated.format(List.of(List.of("=1+1", "-5", "@x")))).isEqualTo("'=1+1\t-5\t'@x\n");
    }

    @Property(seed = "1", tries = 300)
    void whatIsCopiedPastesBackTheSame(
            @ForAll @Size(min = 1, max = 3)
                    List<
                                    @Size(min = 1, max = 3) List<
                                            @StringLength(max = 4) @Chars({'a', '"', '\t', '\n', '=', '\'', '-', '1'})
                                            String>>
                            block) {
        assertThat(TabSeparated.parse(TabSeparated.format(block))).isEqualTo(block);
    }
}
