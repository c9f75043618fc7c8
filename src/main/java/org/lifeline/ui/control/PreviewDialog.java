package org.lifeline.ui.control;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;

/** A large dialog with a form and its preview, which a controller opens and closes. It is built when it is first shown. */
public abstract class PreviewDialog {
    private final Window owner;
    private final ObservableValue<Boolean> showing;
    private final Runnable close;
    private Optional<Region> content = Optional.empty();
    private Optional<Dialog<ButtonType>> dialog = Optional.empty();

    /** @param close tells the controller that the user has closed it */
    protected PreviewDialog(Window owner, ObservableValue<Boolean> showing, Runnable close) {
        this.owner = owner;
        this.showing = showing;
        this.close = close;
    }

    /** Gives a dialog's content most of the window, less what its heading and buttons need. */
    public static void fit(Region content, Window owner) {
        content.setPrefSize(Math.min(1150, owner.getWidth() - 80), owner.getHeight() - 190);
    }

    /** From now on the dialog shows whenever the controller is open. */
    public final void follow() {
        Observables.follow(
                () -> {
                    if (showing.getValue()) {
                        content = content.or(() -> Optional.of(build()));
                        content.ifPresent(this::show);
                    } else {
                        dialog.ifPresent(Dialog::close);
                    }
                },
                showing);
    }

    protected abstract Region build();

    /** Calls {@link #open}, and then sets the keys and the focus. */
    protected abstract void show(Region whole);

    protected final Dialog<ButtonType> open(String heading, Region whole, Messages.Choice... buttons) {
        fit(whole, owner);
        Dialog<ButtonType> shown = new DialogMessages(owner).panel(heading, whole, buttons);
        shown.setOnHidden(hidden -> close.run());
        dialog = Optional.of(shown);
        return shown;
    }
}
