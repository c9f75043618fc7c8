package org.lifeline.ui.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.lifeline.model.problem.InputException;
import org.lifeline.testing.ControllerTest;

class BackgroundTasksTest extends ControllerTest {
    @Test
    void aSaveDoesNotWaitBehindAnExport() {
        CountDownLatch saved = new CountDownLatch(1);
        List<String> order = new ArrayList<>();

        services.background()
                .export(
                        () -> saved.await(60, TimeUnit.SECONDS),
                        done -> order.add("export"),
                        messages.failure("export"));
        services.background()
                .save(
                        () -> "save",
                        done -> {
                            order.add(done);
                            saved.countDown();
                        },
                        messages.failure("save"));
        settle();

        assertThat(order).containsExactly("save", "export");
    }

    @Test
    void anUnexpectedFailureKeepsItsStackTraceAndARefusalIsNotLogged() {
        services.background()
                .compute(
                        () -> {
                            throw new InputException("a.csv", "Refused.", "Mend it.");
                        },
                        done -> {},
                        messages.failure("one"));
        services.background().compute(() -> List.of().get(3), done -> {}, messages.failure("two"));
        settle();

        assertThat(messages.shown()).hasSize(2);
        assertThat(home.resolve(".lifeline/last-failure.txt"))
                .content()
                .contains("IndexOutOfBounds", "\tat org.lifeline.ui.service.BackgroundTasksTest")
                .doesNotContain("Refused");
    }
}
