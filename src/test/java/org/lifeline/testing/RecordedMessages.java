package org.lifeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lifeline.ui.service.Messages;

/** Keeps what a controller tells the user, and lets a test answer its questions. */
public final class RecordedMessages extends Messages {
    private final List<String> shown = new ArrayList<>();
    private final Deque<Map<String, Runnable>> open = new ArrayDeque<>();
    private Consumer<String> textWanted;

    /** Each dialog so far, as its heading and its text. */
    public List<String> shown() {
        return shown;
    }

    public String last() {
        return shown.isEmpty() ? "" : shown.get(shown.size() - 1);
    }

    /** Presses a button of the newest open dialog: a choice's label, Cancel or OK. */
    public void answer(String label) {
        assertThat(open.peekLast()).as(last()).containsKey(label);
        open.removeLast().get(label).run();
    }

    public void enter(String text) {
        textWanted.accept(text);
    }

    @Override
    public void error(String heading, String text) {
        inform(heading, text);
    }

    @Override
    public void inform(String heading, String text, Runnable closed) {
        shown.add(heading + "\n" + text);
        open.add(Map.of("OK", closed));
    }

    @Override
    public void ask(String heading, String text, Runnable cancelled, Choice... choices) {
        shown.add(heading + "\n" + text);
        Map<String, Runnable> buttons = new HashMap<>(Map.of("Cancel", cancelled));
        Arrays.stream(choices).forEach(choice -> buttons.put(choice.label(), choice.action()));
        open.add(buttons);
    }

    @Override
    public void askText(String heading, String initial, Consumer<String> entered) {
        shown.add(heading + "\n" + initial);
        textWanted = entered;
    }
}
